using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>
/// Whoever wrote periods or owners in a column expects them to count, so passing one over is a warning.
/// </summary>
internal static class UnusedColumns
{
    public static void Warn(ColumnMap map, IEnumerable<Column> unused, Sample chores, Action<string> warn)
    {
        foreach (var column in unused)
        {
            if (map.Period is { } periods && !periods.Involves(column) && HoldsPeriods(column, chores))
            {
                warn(
                    $"Column '{column.Title}' holds periods too, and is not used: a task has one, which is "
                        + $"read from '{periods.Column.Title}'. To use it instead, add -Map @{{ Period = "
                        + $"'{column.Title}' }}."
                );
            }
            else if (MayBeOwners(column, map) && HoldsPeople(column, map, chores))
            {
                warn(
                    $"Column '{column.Title}' holds people, and is not used. "
                        + $"If they are the owners, add -Map @{{ Owner = '{column.Title}' }}."
                );
            }
            else if (Resembles.FirstName(column.Header) && chores.Share(column, Resembles.Tick) > 0)
            {
                warn(
                    $"Column '{column.Title}' is not used. "
                        + "If its ticks say whose each chore is, write the names in a column headed Who."
                );
            }
        }
    }

    private static bool HoldsPeriods(Column column, Sample chores)
    {
        if (PeriodHeader.NamesSomethingElse(column.Header) || Headers.Match(column.Header)?.Field == ChoreField.Due)
        {
            return false;
        }

        var isHeadedSo = (PeriodHeader.Read(column.Header) ?? PeriodHeader.Compound(column.Header)) is not null;
        var holdsCounts = isHeadedSo && chores.Most(column, value => Periods.BareNumber(value) > 0);
        return holdsCounts || chores.Most(column, Sample.StatesRhythm);
    }

    // Beside an empty column of owners, a header such as "Who can do it" is enough, whatever the names.
    private static bool HoldsPeople(Column column, ColumnMap map, Sample chores)
    {
        if (chores.HoldsKnownPeople(column))
        {
            return true;
        }

        var hasEmptyOwners = map[ChoreField.Owner] is { } owners && chores.Share(owners, _ => true) == 0;
        return hasEmptyOwners && Headers.SpeaksOfOwner(column.Header) && chores.MayHoldPeople(column);
    }

    // Who did it last is no owner, and nor is whose turn it is among those in the column of owners.
    private static bool MayBeOwners(Column column, ColumnMap map)
    {
        var repeatsOwners = map[ChoreField.Owner] is not null && column.Header is "Turn" or "PreviousOwner";
        var words = Headers.WordsOf(column.Header);
        return !repeatsOwners && !Headers.IsDoneBy(column.Header) && !words.Contains("last");
    }
}
