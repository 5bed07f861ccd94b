using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>One time that a chore comes up in a rota or a log.</summary>
/// <param name="Chore">Its owners are those whose turn it is.</param>
/// <param name="When">Its position on the <see cref="Timeline"/>, if that could be read.</param>
internal sealed record RotaOccurrence(ChoreRow Chore, int? When)
{
    /// <summary>
    /// The period that the row states, if it does. Namesakes with different periods are different chores.
    /// </summary>
    public string? OwnPeriod { get; init; }

    /// <summary>Only in a log.</summary>
    public LoggedDay? Done { get; init; }

    public string Key => $"{FoundChores.KeyOf(Chore.Name!, Chore.Room)}\n{OwnPeriod}";
}
