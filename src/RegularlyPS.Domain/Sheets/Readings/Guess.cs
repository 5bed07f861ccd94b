using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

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
/// <param name="Advice">What to change in the file if the choice is wrong, as a sentence.</param>
internal sealed record Guess(GuessKind Kind, string Text, string? Advice = null)
{
    public RowPlace? Place { get; init; }

    public Column? Column { get; init; }

    /// <summary>The guess is about the cell where <see cref="Column"/> crosses <see cref="Place"/>.</summary>
    public bool IsAboutCell { get; init; }

    /// <summary>The correction that settles it, as parameters: <c>-FillDown Room</c>.</summary>
    public string? Answer { get; init; }

    /// <summary>When the <see cref="Answer"/> is needed: "If those are the chores".</summary>
    public string? Condition { get; init; }

    public string Message
    {
        get
        {
            var where = IsAboutCell ? Column!.Describe(Place!) : Place?.ToString();
            var remedy = Condition is null ? null : $"{Condition}, use {Answer}.";
            string?[] parts = [where is null ? null : $"{where}:", Text, Advice, remedy];
            return string.Join(' ', parts.OfType<string>());
        }
    }

    /// <summary>The doubt about the period that was read from this value, if there is one.</summary>
    public static Guess? AboutPeriod(PeriodReading period, object value)
    {
        if (period.Warning is null)
        {
            return null;
        }

        var text = ScriptText.Literal(CellText.Of(value).Trim());
        var days = period.Days == 0 ? "as needed" : Wording.Count(period.Days, "day");
        return new(GuessKind.Period, period.Warning) { Answer = $"-Value @{{ {text} = '{days}' }}" };
    }

    /// <summary>This guess, to be settled by giving the column to the field.</summary>
    public Guess OrMap(string condition, ChoreField field, Column column) =>
        Or(condition, $"-Map @{{ {field} = {ScriptText.Literal(column.Title)} }}") with
        {
            Column = column,
        };

    public Guess OrExclude(string condition, Column column) =>
        Or(condition, $"-Exclude {ScriptText.Literal(column.Title)}") with
        {
            Column = column,
        };

    public Guess Or(string condition, string answer) => this with { Condition = condition, Answer = answer };

    public Guess At(RowPlace place) => this with { Place = place };
}
