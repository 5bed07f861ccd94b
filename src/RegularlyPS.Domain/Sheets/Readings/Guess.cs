using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts.Reshaping;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>What a guess is about, the most important first.</summary>
internal enum GuessKind
{
    /// <summary>Cells that look like chores, periods or people are not used.</summary>
    LeftOut,
    Period,
    Layout,
    Column,
    Row,
    Date,
    Value,
}

/// <summary>A choice in reading a list that could have gone another way.</summary>
/// <param name="Text">What was chosen. It names no place, so it stays the same when rows move.</param>
/// <param name="Advice">What to do if the choice is wrong, as a sentence.</param>
internal sealed record Guess(GuessKind Kind, string Text, string? Advice = null)
{
    public RowPlace? Place { get; init; }

    public Column? Column { get; init; }

    /// <summary>The guess is about the cell where <see cref="Column"/> crosses <see cref="Place"/>.</summary>
    public bool IsAboutCell { get; init; }

    /// <summary>The correction that settles it, as parameters: <c>-FillDown Room</c>.</summary>
    public string? Answer { get; init; }

    public string Message
    {
        get
        {
            var where = IsAboutCell ? Column!.Describe(Place!) : Place?.ToString();
            return (where is null ? "" : $"{where}: ") + Text + (Advice is null ? "" : $" {Advice}");
        }
    }
}
