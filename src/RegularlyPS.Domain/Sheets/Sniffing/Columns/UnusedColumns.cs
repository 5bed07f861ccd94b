using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>
/// Whoever wrote periods or owners in a column expects them to count, so passing one over is a warning.
/// </summary>
internal static class UnusedColumns
{
    public static IEnumerable<Guess> Among(
        List<Column> unused,
        ColumnMap map,
        ColumnProfiles chores,
        Corrections corrections
    )
    {
        // A user who has named the column of periods or of owners has chosen among the columns.
        var mapsPeriod = corrections.Map.ContainsKey(ChoreField.Period);
        var mapsOwner = corrections.Map.ContainsKey(ChoreField.Owner);
        foreach (var column in unused)
        {
            if (!mapsPeriod && map.Period is { } periods && HoldsPeriods(column, chores[column]))
            {
                var text =
                    $"Column '{column.Title}' holds periods too, and is not used: a task has one, which is "
                    + $"read from '{periods.Column.Title}'.";
                yield return new Guess(GuessKind.LeftOut, text).OrMap("To read it instead", ChoreField.Period, column);
            }
            else if (!mapsOwner && MayBeOwners(column, map) && HoldsPeople(column, map, chores))
            {
                var text = $"Column '{column.Title}' holds people, and is not used.";
                yield return new Guess(GuessKind.LeftOut, text).OrMap(
                    "If they are the owners",
                    ChoreField.Owner,
                    column
                );
            }
            else if (Resembles.FirstName(column.Header) && chores[column].Any(cell => cell.IsTick))
            {
                const string Advice = "If its ticks say whose each chore is, write the names in a column headed Who.";
                yield return new(GuessKind.LeftOut, $"Column '{column.Title}' is not used.", Advice)
                {
                    Column = column,
                };
            }
        }
    }

    private static bool HoldsPeriods(Column column, ColumnProfile values) =>
        Headers.FieldOf(column) != ChoreField.Due
        && values.Periods switch
        {
            PeriodEvidence.Header => values.Most(cell => cell.Number > 0 || cell.StatesRhythm),
            var evidence => evidence == PeriodEvidence.Rhythms,
        };

    // Beside an empty column of owners, a header such as "Who can do it" is enough, whatever the names.
    private static bool HoldsPeople(Column column, ColumnMap map, ColumnProfiles chores)
    {
        if (chores[column].HoldsKnownPeople)
        {
            return true;
        }

        var hasEmptyOwners = map[ChoreField.Owner] is { } owners && chores[owners].IsEmpty;
        return hasEmptyOwners && Headers.SpeaksOfOwner(column.Header) && chores[column].MayHoldPeople;
    }

    // Who did it last is no owner, and nor is whose turn it is among those in the column of owners.
    private static bool MayBeOwners(Column column, ColumnMap map)
    {
        var repeatsOwners = map[ChoreField.Owner] is not null && column.Header is "Turn" or "PreviousOwner";

        return !repeatsOwners && !Headers.IsDoneBy(column.Header) && !Headers.SaysLast(column.Header);
    }
}
