using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Rows;

/// <summary>Rows that only the layout of a sheet shows to be no chores: section titles, and what stands below the list. Each guess is a warning.</summary>
internal sealed partial class Sections(Grid grid, IReadOnlyList<SourceRow> rows, Remarks remarks)
{
    private static readonly HashSet<string> Rooms = [.. Words.Of("""
        kitchen bathroom bathrooms bath bedroom bedrooms room rooms lounge hall hallway halls entry entryway entrance office study garage garden yard backyard basement cellar attic
        outside outdoor outdoors exterior interior indoors upstairs downstairs patio balcony porch nursery pantry playroom mudroom house general area areas
        kuche bad badezimmer schlafzimmer wohnzimmer kinderzimmer flur keller garten cuisine salon chambre bain jardin cocina bano dormitorio cucina bagno keuken badkamer slaapkamer woonkamer tuin
        """)];

    private static readonly HashSet<string> RoomQualifiers = [.. Words.Of("living dining laundry family utility master main guest kids kid s spare second whole all front back home common and salle de")];

    private static readonly HashSet<string> OtherHeaders = [.. Words.Of("qty quantity amount count total totals points score minutes hours cost price meaning chores tasks number phone stock")];

    /// <summary>Reads titles among the chores: "Weekly tasks" gives a period to rows that have none, and "Kitchen" a room.</summary>
    /// <returns>The numbers of the rows that give either.</returns>
    public HashSet<int> ReadTitles()
    {
        var banners = grid.Merges.Where(merge => merge.LastColumn > merge.FirstColumn && Covers(merge, ChoreField.Name) && Covers(merge, ChoreField.Period)).Select(merge => merge.FirstRow).ToHashSet();
        var titles = new List<(SourceRow Row, string Text)>();
        var used = new HashSet<int>();
        int? period = null;
        for (var i = 0; i < rows.Count; i++)
        {
            var (row, isBanner) = (rows[i], banners.Contains(rows[i].Place.Row));
            row.HeadingPeriod = period;
            if (LoneText(row) is not { } text || (row.Kind == RowKind.RoomHeading && !isBanner))
            {
                continue;
            }

            if (i + 1 < rows.Count && PeriodOfTitle(text) is { } days)
            {
                (period, row.Kind) = (days, RowKind.Other);
                used.Add(row.Place.Row);
            }
            else if (row.Kind != RowKind.RoomHeading && (isBanner || (i + 1 < rows.Count && rows[i + 1] is { Kind: RowKind.Chore, PeriodCell: not null })))
            {
                titles.Add((row, text));
            }
        }

        ReadOtherTitles(titles, banners);
        return [.. used, .. titles.Where(title => title.Row.Kind == RowKind.RoomHeading).Select(title => title.Row.Place.Row)];
    }

    /// <summary>Leaves out notes, legends and summaries that a blank row parts from the list.</summary>
    public void EndList()
    {
        if (rows is not [{ Map.Period: not null }, ..])
        {
            return;
        }

        var last = rows.Count - 1;
        var owners = rows.SelectMany(row => new[] { row[ChoreField.Owner], row[ChoreField.Room] }).OfType<string>().ToHashSet(StringComparer.OrdinalIgnoreCase);
        while (last >= 0 && (rows[last].Kind != RowKind.Chore || IsAside(rows[last], owners)))
        {
            last--;
        }

        var end = Enumerable.Range(1, rows.Count - 1).FirstOrDefault(i => (FollowsGap(i) && StartsOtherTable(rows[i])) || (last >= 0 && i > last && (FollowsGap(i) || IsNote(rows[i]))), rows.Count);
        var below = rows.Skip(end).ToList();
        if (below.Find(row => row.Kind is RowKind.Chore or RowKind.Nameless) is { } first)
        {
            remarks.Warn($"{first.Place}: {CellText.Quote(first[ChoreField.Name] ?? first.Cells.First(cell => cell is not null)!)} and any rows below it are taken for notes, and left out. If they are chores, give them periods and close the gap above.");
        }

        below.ForEach(row => row.Kind = RowKind.Other);
    }

    /// <summary>A room written once for each group, as a merged cell is saved to CSV, looks the same as rooms left blank.</summary>
    public void CheckRooms()
    {
        if (rows is not [{ Kind: RowKind.Chore } top, ..] || top[ChoreField.Room] is null || top.Map[ChoreField.Id] is not null || rows.Any(row => row.Kind == RowKind.RoomHeading))
        {
            return;
        }

        var rooms = rows.Where(row => row.Kind == RowKind.Chore).Select(row => row[ChoreField.Room]).ToList();
        var named = rooms.OfType<string>().ToList();
        if (named.Count > 1 && named.Count * 2 <= rooms.Count && named.Distinct().Count() == named.Count)
        {
            remarks.Warn($"{top.Place}: Each room is named once, and the rows below it are read as having no room. If they are in that room, fill it down, merge the cells, or give the room a row of its own.");
        }
    }

    private void ReadOtherTitles(List<(SourceRow Row, string Text)> titles, HashSet<int> banners)
    {
        // Among "Kitchen" and "Bathroom", "Hobby corner" is a room too.
        var areRooms = titles.Count(title => IsRoom(title.Text)) * 2 >= titles.Count;
        var hasCapitals = rows.Any(row => row.PeriodCell is not null && row[ChoreField.Name] is string name && IsInCapitals(name));
        foreach (var (row, text) in titles)
        {
            if (areRooms && row != rows[^1])
            {
                (row.Kind, row.HeadingRoom) = (RowKind.RoomHeading, text.TrimEnd(':', ' '));
                remarks.Warn($"{row.Place}: {CellText.Quote(text)} is read as the room of the rows below it. If it is a chore, give it a period.");
            }
            else if (row.Kind == RowKind.Chore && (banners.Contains(row.Place.Row) || text.EndsWith(':') || (IsInCapitals(text) && !hasCapitals)))
            {
                row.Kind = RowKind.Other;
                remarks.Warn($"{row.Place}: {CellText.Quote(text)} is taken for a title, and left out.");
            }
        }
    }

    private static string? LoneText(SourceRow row) =>
        row.PeriodCell is null && row.Cells.Count(cell => cell is not (null or CellError)) == 1 && Array.Find(row.Cells, cell => cell is string) is string text && !Totals.IsLabel(text) && !text.Trim().Equals(row.Map[ChoreField.Name]?.Header, StringComparison.OrdinalIgnoreCase)
            ? text.Trim()
            : null;

    private static int? PeriodOfTitle(string text) =>
        Periods.InWords(TitleWords().Replace(text, " ")) is { Doubt: null, Days: 0 or (>= 1 and <= Periods.Longest) } cadence && !text.Contains("spring", StringComparison.OrdinalIgnoreCase) ? (int)cadence.Days : null;

    private static bool IsRoom(string text) =>
        Headers.WordsOf(text).Where(word => char.IsLetter(word[0])).ToList() is var words && words.Exists(Rooms.Contains) && words.TrueForAll(word => Rooms.Contains(word) || RoomQualifiers.Contains(word));

    private static bool IsInCapitals(string text) => text.Count(char.IsUpper) > 3 && !text.Any(char.IsLower);

    // A line of text, or a summary such as "Alex | 5" or "Weekly | 12".
    private static bool IsAside(SourceRow row, HashSet<string> owners) =>
        row[ChoreField.Id] is null && row[ChoreField.Name] is string name && row.HeadingPeriod is null && Outline.Stated(row).All(field => field is ChoreField.Name or ChoreField.Period)
        && (row.PeriodCell is null || owners.Contains(name) || Periods.InWords(name) is not null || (IsNote(row) && Periods.Read(Cells.Plain(row.PeriodCell)!, PeriodUnit.Day) is null));

    private static bool IsNote(SourceRow row) => row[ChoreField.Name] is string text && NoteStart().IsMatch(text);

    private static bool StartsOtherTable(SourceRow row) => row.PeriodCell is string text && OtherHeaders.Contains(Words.Key(text));

    private bool FollowsGap(int index) => rows[index].Place.Row > rows[index - 1].Place.Row + 1;

    private bool Covers(CellRange merge, ChoreField field) => rows is [var row, ..] && (row.Map[field]?.Number is not { } column || merge.Contains(merge.FirstRow, column));

    [GeneratedRegex(@"\b(tasks?|chores?|jobs?|routines?|cleaning|checklist|list|maintenance|aufgaben)\b|[^\p{L}\p{N}/ ]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TitleWords();

    [GeneratedRegex(@"^\s*(\*|(notes?|nb|tips?|legend|key|source)\s*(:|$)|(last )?updated\b|printed\b|generated\b|exported\b)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NoteStart();
}
