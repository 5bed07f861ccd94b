using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Rows;

/// <summary>
/// Reads titles among the chores: "Weekly tasks" gives a period to rows that have none, and "Kitchen" a room. Either
/// could be a chore whose period is missing, so it is a title only if it is set apart, or the list opens with one like
/// it.
/// </summary>
internal sealed class TitleRows(Grid grid, IReadOnlyList<SourceRow> rows, Action<Guess> guess)
{
    private const int NamesSampled = 200;

    private bool? _areNamesInCapitals;

    /// <returns>The numbers of the rows that are titles.</returns>
    /// <param name="areAllHeadings">The user maps the headings to a field, so each lone line is one.</param>
    public HashSet<int> Read(bool areAllHeadings)
    {
        var lines = LoneLines();
        if (lines.Count == 0)
        {
            return [];
        }

        var periods = Accepted(lines.FindAll(line => line.Period is not null && line.Next is not null)).ToHashSet();
        var rooms = RoomsAmong(lines.FindAll(line => !periods.Contains(line) && line.Row.Kind != RowKind.RoomHeading));
        var periodFromRow = new Dictionary<SourceRow, int?>(ReferenceEqualityComparer.Instance);
        foreach (var line in lines)
        {
            var row = line.Row;
            if (periods.Contains(line))
            {
                row.Kind = RowKind.Title;
                periodFromRow[row] = line.Period;
                Report(
                    GuessKind.Period,
                    line,
                    $"is read as a title: the rows below it that have no period get {line.Period}"
                );
            }
            else if (areAllHeadings && line.Next is not null)
            {
                row.Kind = RowKind.Title;
            }
            else if (rooms.Contains(line))
            {
                row.Kind = RowKind.RoomHeading;
                row.HeadingRoom = line.Text.TrimEnd(':', ' ');
                Report(GuessKind.Row, line, "is read as the room of the rows below it");
            }
            else if (row.Kind == RowKind.Chore && line.IsStyled)
            {
                row.Kind = RowKind.Title;
                periodFromRow[row] = null;
                Report(GuessKind.LeftOut, line, "is taken for a title, and left out");
            }

            row.Heading = row.Kind is RowKind.Title or RowKind.RoomHeading ? line.Text : null;
        }

        PassPeriodsDown(periodFromRow);
        return [.. lines.Where(line => line.Row.Heading is not null).Select(line => line.Row.Place.Row)];
    }

    private void Report(GuessKind kind, LoneLine line, string reading) =>
        guess(
            new Guess(kind, $"{Wording.Quote(line.Text)} {reading}.", "If it is a chore, give it a period.").At(
                line.Row.Place
            )
        );

    private List<LoneLine> LoneLines()
    {
        var banners = grid.Merges.Where(SpansList).Select(merge => merge.FirstRow).ToHashSet();
        var lines = new List<LoneLine>();
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            var next = i + 1 < rows.Count ? rows[i + 1] : null;
            var isBanner = banners.Contains(row.Place.Row);
            var isKnownAsRoom = row.Kind == RowKind.RoomHeading && !isBanner;
            if (isKnownAsRoom || LoneText(row, next) is not { } text)
            {
                continue;
            }

            var isStyled = isBanner || (next is not null && LooksLikeTitle(text));
            var followsGap = i > 0 && row.FollowsGapAfter(rows[i - 1]);
            var isApart = isStyled || followsGap || row.Kind != RowKind.Chore;
            lines.Add(new(row, next, text) { IsStyled = isStyled, IsApart = isApart });
        }

        return lines;
    }

    private bool LooksLikeTitle(string text)
    {
        if (text.EndsWith(':'))
        {
            return true;
        }

        return TitleText.IsInCapitals(text) && !(_areNamesInCapitals ??= MostNames(TitleText.IsInCapitals));
    }

    /// <summary>All of these lines if the list opens with one of them, else those that are set apart.</summary>
    private List<LoneLine> Accepted(List<LoneLine> lines)
    {
        var opensList =
            lines.Count > 0 && !rows.TakeWhile(row => row != lines[0].Row).Any(row => row.Kind == RowKind.Chore);
        return opensList ? lines : lines.FindAll(line => line.IsApart);
    }

    private HashSet<LoneLine> RoomsAmong(List<LoneLine> lines)
    {
        var heads = lines.FindAll(MayHeadRoom);
        var known = Accepted(heads.FindAll(line => TitleText.IsRoom(line.Text)));
        if (known.Count == 0)
        {
            return [];
        }

        // Some households call each chore by its room.
        if (!known.Exists(line => line.IsStyled) && MostNames(TitleText.IsRoom))
        {
            return [];
        }

        // Among "Kitchen" and "Bathroom", "Hobby corner" is a room too, but "Clean the oven" is not.
        var others = heads.FindAll(line =>
            line.Slot == known[0].Slot && !TitleText.IsRoom(line.Text) && !TitleText.StartsWithVerb(line.Text)
        );
        var likely = others.Where(line => line.IsApart ? known.Count >= others.Count : known.Count > others.Count);
        return [.. known, .. likely];
    }

    private static bool MayHeadRoom(LoneLine line)
    {
        if (line.Next is not { Kind: RowKind.Chore } next)
        {
            return false;
        }

        var isNextInOtherRoom = next[ChoreField.Room] is string room && Words.Key(room) != Words.Key(line.Text);
        return (line.IsStyled || next.PeriodCell is not null) && !isNextInOtherRoom;
    }

    private void PassPeriodsDown(Dictionary<SourceRow, int?> periodFromRow)
    {
        int? period = null;
        foreach (var row in rows)
        {
            period = periodFromRow.GetValueOrDefault(row, period);
            row.HeadingPeriod = period;
        }
    }

    private bool MostNames(Func<string, bool> test)
    {
        var hasPeriods = rows.Any(row => row.Map.Period is not null || row.Given is not null);
        var chores = rows.Where(row => !hasPeriods || row.PeriodCell is not null);
        var names = chores.Select(row => row[ChoreField.Name]).OfType<string>().Take(NamesSampled);
        return names.Most(test);
    }

    private bool SpansList(CellRange merge)
    {
        return rows.Count > 0
            && merge.LastColumn > merge.FirstColumn
            && Covers(ChoreField.Name)
            && Covers(ChoreField.Period);

        bool Covers(ChoreField field) =>
            rows[0].Map[field]?.Number is not { } column || merge.Contains(merge.FirstRow, column);
    }

    /// <summary>The text of a row that holds nothing else, and is neither a total nor the header again.</summary>
    private static string? LoneText(SourceRow row, SourceRow? next)
    {
        if (row.PeriodCell is not null && !HeadsGroup(row, next))
        {
            return null;
        }

        if (
            row.Given is not null
            || row.Cells.Where(cell => cell is not (null or CellError)).ToList() is not [string text]
        )
        {
            return null;
        }

        var isHeader = text.Trim().Equals(row.Map[ChoreField.Name]?.Header, StringComparison.OrdinalIgnoreCase);
        return isHeader || TotalLabel.IsIn(text) ? null : text.Trim();
    }

    // "Weekly" alone in the column of periods, above chores that have none.
    private static bool HeadsGroup(SourceRow row, SourceRow? next) =>
        row.Kind == RowKind.Nameless
        && next is { Kind: RowKind.Chore, PeriodCell: null }
        && Periods.InWords(row.PeriodCell) is not null;

    /// <summary>A row that holds one text and nothing else.</summary>
    private sealed class LoneLine(SourceRow row, SourceRow? next, string text)
    {
        public SourceRow Row => row;

        public SourceRow? Next => next;

        public string Text { get; } = text;

        public int? Period { get; } = TitleText.Period(text);

        /// <summary>It is in capitals, ends in a colon or is merged across the list.</summary>
        public bool IsStyled { get; init; }

        /// <summary>It is styled, follows an empty row, or stands outside the column of names.</summary>
        public bool IsApart { get; init; }

        public int Slot => Array.FindIndex(Row.Cells, cell => cell is string);
    }
}
