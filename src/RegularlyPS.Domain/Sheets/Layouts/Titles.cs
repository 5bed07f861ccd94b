using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>
/// Reads titles among the chores: "Weekly tasks" gives a period to rows that have none, and "Kitchen" a room. Either could be a chore
/// whose period is missing, so it takes the layout to make it a title: it is set apart, or the list opens with one like it.
/// </summary>
internal sealed partial class Titles(Grid grid, IReadOnlyList<SourceRow> rows, Remarks remarks)
{
    private static readonly HashSet<string> Rooms =
    [
        .. Words.Of(
            """
            kitchen bathroom bathrooms bath bedroom bedrooms room rooms lounge hall hallway halls entry entryway entrance office study garage garden yard backyard basement cellar attic
            outside outdoor outdoors exterior interior indoors upstairs downstairs patio balcony porch nursery pantry playroom mudroom house general area areas
            kuche bad badezimmer schlafzimmer wohnzimmer kinderzimmer flur keller garten cuisine salon chambre bain jardin cocina bano dormitorio cucina bagno keuken badkamer slaapkamer woonkamer tuin
            """
        ),
    ];

    private static readonly HashSet<string> RoomQualifiers =
    [
        .. Words.Of(
            "living dining laundry family utility master main guest kids kid s spare second whole all front back home common and salle de"
        ),
    ];

    private static readonly HashSet<string> Verbs =
    [
        .. Words.Of(
            "change check clean clear descale dust empty feed hoover mop mow polish replace scrub sweep take test tidy vacuum wash water wipe"
        ),
    ];

    /// <returns>The numbers of the rows that give a period or a room.</returns>
    public HashSet<int> Read()
    {
        var lines = Lines();
        if (lines.Count == 0)
        {
            return [];
        }

        var periods = Accepted(lines, line => line.Period is not null && line.Next is not null).ToHashSet();
        var rooms = RoomsAmong(lines.FindAll(line => !periods.Contains(line) && line.Row.Kind != RowKind.RoomHeading));
        var changes = new Dictionary<int, int?>();
        foreach (var line in lines)
        {
            var (row, quoted) = (line.Row, CellText.Quote(line.Text));
            if (periods.Contains(line))
            {
                (row.Kind, changes[row.Place.Row]) = (RowKind.Other, line.Period);
                remarks.Warn(
                    $"{row.Place}: {quoted} is read as a title: the rows below it that have no period get {line.Period}. If it is a chore, give it a period."
                );
            }
            else if (rooms.Contains(line))
            {
                (row.Kind, row.HeadingRoom) = (RowKind.RoomHeading, line.Text.TrimEnd(':', ' '));
                remarks.Warn(
                    $"{row.Place}: {quoted} is read as the room of the rows below it. If it is a chore, give it a period."
                );
            }
            else if (row.Kind == RowKind.Chore && line.IsStyled)
            {
                (row.Kind, changes[row.Place.Row]) = (RowKind.Other, null);
                remarks.Warn(
                    $"{row.Place}: {quoted} is taken for a title, and left out. If it is a chore, give it a period."
                );
            }
        }

        PassPeriodsDown(changes);
        return [.. periods.Concat(rooms).Select(line => line.Row.Place.Row)];
    }

    private List<Line> Lines()
    {
        var banners = grid
            .Merges.Where(merge =>
                merge.LastColumn > merge.FirstColumn
                && Covers(merge, ChoreField.Name)
                && Covers(merge, ChoreField.Period)
            )
            .Select(merge => merge.FirstRow)
            .ToHashSet();
        var hasCapitals = new Lazy<bool>(() => MostNames(IsInCapitals));
        var lines = new List<Line>();
        for (var i = 0; i < rows.Count; i++)
        {
            var (row, next, isBanner) = (
                rows[i],
                i + 1 < rows.Count ? rows[i + 1] : null,
                banners.Contains(rows[i].Place.Row)
            );
            if (
                LoneText(row) is { } text
                && (row.PeriodCell is null || HeadsGroup(row, next))
                && (row.Kind != RowKind.RoomHeading || isBanner)
            )
            {
                var isStyled =
                    isBanner
                    || (next is not null && (text.EndsWith(':') || (IsInCapitals(text) && !hasCapitals.Value)));
                lines.Add(
                    new(row, next, text)
                    {
                        IsStyled = isStyled,
                        IsApart = isStyled || row.Kind != RowKind.Chore || (i > 0 && row.FollowsGap(rows[i - 1])),
                    }
                );
            }
        }

        return lines;
    }

    private List<Line> Accepted(List<Line> lines, Predicate<Line> isOfKind) =>
        lines.FindAll(isOfKind) is var found
        && found is [var first, ..]
        && !rows.TakeWhile(row => row != first.Row).Any(row => row.Kind == RowKind.Chore)
            ? found
            : found.FindAll(line => line.IsApart);

    private HashSet<Line> RoomsAmong(List<Line> lines)
    {
        var heads = lines.FindAll(line =>
            line.Next is { Kind: RowKind.Chore } next
            && (line.IsStyled || next.PeriodCell is not null)
            && (next[ChoreField.Room] is not string room || Words.Key(room) == Words.Key(line.Text))
        );
        var known = Accepted(heads, line => IsRoom(line.Text));

        // Some households call each chore by its room.
        if (known.Count == 0 || (!known.Exists(line => line.IsStyled) && MostNames(IsRoom)))
        {
            return [];
        }

        // Among "Kitchen" and "Bathroom", "Hobby corner" is a room too, but "Clean the oven" is not.
        var others = heads.FindAll(line =>
            !IsRoom(line.Text)
            && line.Slot == known[0].Slot
            && !Verbs.Contains(Headers.WordsOf(line.Text).FirstOrDefault(""))
        );
        return
        [
            .. known,
            .. others.Where(line => line.IsApart ? known.Count >= others.Count : known.Count > others.Count),
        ];
    }

    private void PassPeriodsDown(Dictionary<int, int?> changes)
    {
        int? period = null;
        foreach (var row in rows)
        {
            row.HeadingPeriod = period = changes.GetValueOrDefault(row.Place.Row, period);
        }
    }

    private bool MostNames(Func<string, bool> test) =>
        rows.Where(row => row.Map.Period is null || row.PeriodCell is not null)
            .Select(row => row[ChoreField.Name])
            .OfType<string>()
            .Take(200)
            .ToList()
            is var names
        && names.Count(test) * 2 > names.Count;

    private bool Covers(CellRange merge, ChoreField field) =>
        rows is [var row, ..] && (row.Map[field]?.Number is not { } column || merge.Contains(merge.FirstRow, column));

    private static string? LoneText(SourceRow row) =>
        (row.PeriodCell is null || row.Kind == RowKind.Nameless)
        && row.Cells.Count(cell => cell is not (null or CellError)) == 1
        && Array.Find(row.Cells, cell => cell is string) is string text
        && !Totals.IsLabel(text)
        && !text.Trim().Equals(row.Map[ChoreField.Name]?.Header, StringComparison.OrdinalIgnoreCase)
            ? text.Trim()
            : null;

    // "Weekly" alone in the column of periods, above chores that have none.
    private static bool HeadsGroup(SourceRow row, SourceRow? next) =>
        next is { Kind: RowKind.Chore, PeriodCell: null } && Periods.InWords(row.PeriodCell) is not null;

    private static bool IsRoom(string text) =>
        Headers.WordsOf(text).Where(word => char.IsLetter(word[0])).ToList() is var words
        && words.Exists(Rooms.Contains)
        && words.TrueForAll(word => Rooms.Contains(word) || RoomQualifiers.Contains(word));

    private static bool IsInCapitals(string text) => text.Count(char.IsUpper) > 3 && !text.Any(char.IsLower);

    [GeneratedRegex(
        @"\b(tasks?|chores?|jobs?|routines?|(?<!spring )cleaning|checklist|list|maintenance|aufgaben)\b|[^\p{L}\p{N}/ -]|^[ -]+|[ -]+$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TitleWords();

    /// <summary>A row that holds one text and nothing else.</summary>
    private sealed class Line(SourceRow row, SourceRow? next, string text)
    {
        public SourceRow Row => row;

        public SourceRow? Next => next;

        public string Text => text;

        /// <summary>It is in capitals, ends in a colon or is merged across the list.</summary>
        public bool IsStyled { get; init; }

        /// <summary>It is styled, follows an empty row, or stands outside the column of names.</summary>
        public bool IsApart { get; init; }

        public int Slot => Array.FindIndex(Row.Cells, cell => cell is string);

        public int? Period =>
            TitleWords().Replace(Text, " ") is var words
            && Periods.InWords(words) is { Days: 0 or (>= 1 and <= Periods.Longest) } cadence
            && (cadence.Days > 0 || cadence.Doubt is null)
                ? Periods.Parse(words).Days
                : null;
    }
}
