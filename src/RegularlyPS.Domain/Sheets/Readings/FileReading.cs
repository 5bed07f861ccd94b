using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Readings;

internal sealed record SniffedList(Grid Grid, ListReading Reading)
{
    /// <summary>Some row is a chore, or is meant as one and lacks its name.</summary>
    public bool HasChores => Reading.Chores is { } chores ? chores.Count > 0 : Reading.Bounds.RowsIn(Grid).Any(IsChore);

    private bool IsChore(GridRow row) =>
        Reading.Rows.GetValueOrDefault(row.Number)?.Kind is null or RowKind.Chore or RowKind.Nameless;
}

/// <summary>How a whole file is read.</summary>
/// <param name="PassedOver">The lists that were found and not chosen.</param>
/// <param name="Seen">The sheets that were looked at. Of one that holds no list, there may be only the top.</param>
/// <param name="Refusal">Why the file cannot be read before the user has said more.</param>
internal sealed record FileReading(
    IReadOnlyList<SniffedList> Lists,
    IReadOnlyList<SniffedList> PassedOver,
    IReadOnlyList<Grid> Seen,
    Problem? Refusal
)
{
    /// <summary>What to say if the file gives no chore at all.</summary>
    public IEnumerable<Guess> AboutMissingChores()
    {
        if (Lists.Count > 0 && !Lists.Any(list => list.HasChores))
        {
            var guess = new Guess(GuessKind.LeftOut, "This is taken for the header, and no chore is read below it.");
            yield return guess
                .At(Lists[0].Reading.Bounds.Place)
                .Or("If the chores stand elsewhere", "-Map @{ Name = '...' }");
        }
    }
}
