using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Knows the rows of Get-ChorePlan in any form. Read as a chore list's, they would store guessed minutes and old rooms.
/// </summary>
internal static class PlannedRows
{
    public const string Date = nameof(RegularlyPlannedChore.Date);
    public const string Turn = nameof(RegularlyPlannedChore.Turn);

    private const string Id = nameof(RegularlyPlannedChore.Id);
    private const string Name = nameof(RegularlyPlannedChore.Name);
    private const string Room = nameof(RegularlyPlannedChore.Room);
    private const string Minutes = nameof(RegularlyPlannedChore.Minutes);
    private const string Due = nameof(RegularlyPlannedChore.Due);

    private static readonly string[] Properties = [Date, Id, Name, Turn, Room, Minutes, Due];

    /// <summary>Columns may have been dropped from a plan's file, or added to it, but not both.</summary>
    public static bool HasShapeOfPlan(Piped row)
    {
        if (row.Origin is not null || !row.Has(Date))
        {
            return false;
        }

        // Without these columns, a row with a Date and a Name may as well be a completion.
        var hasSignOfPlan = row.Has(Turn) || row.Has(Due) || (row.Has(Id) && row.Has(Minutes));
        var names = PropertyBag.Of(row.Source).Names.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return hasSignOfPlan && (names.IsSubsetOf(Properties) || names.IsSupersetOf(Properties));
    }

    /// <summary>The day of each row that has a Date. A Date that is blank or cannot be read is an error.</summary>
    public static List<(Piped Row, DateOnly Day)> Days(IEnumerable<Piped> rows, CultureInfo? culture, Remarks remarks)
    {
        var dated = rows.Where(row => row.Has(Date)).ToList();
        var parse = DateOrders.Parser(dated.Select(row => row.Get(Date)), culture, guess =>
            remarks.Warn(guess.Message)
        );
        var days = new List<(Piped, DateOnly)>(dated.Count);
        foreach (var row in dated)
        {
            remarks.Try(row.Place, () =>
                days.Add((row, parse(row.Get(Date)) ?? throw Problems.DateRequired(Date).ToException()))
            );
        }

        return days;
    }

    /// <summary>The earliest row of each task. Its day is null if Select-Object has left the Date out.</summary>
    public static Dictionary<Piped, DateOnly?> FirstOfEachTask(
        IEnumerable<Piped> input,
        CultureInfo? culture,
        Remarks remarks
    )
    {
        var rows = input.Where(item => item.IsPlanned).ToList();
        return Days(rows, culture, remarks)
            .OrderBy(dated => dated.Day)
            .Select(dated => (dated.Row, Day: (DateOnly?)dated.Day))
            .Concat(rows.Where(row => !row.Has(Date)).Select(row => (Row: row, Day: (DateOnly?)null)))
            .DistinctBy(first => (first.Row.GetText(Id), first.Row.GetText(Name), first.Row.GetText(Room)))
            .ToDictionary();
    }
}
