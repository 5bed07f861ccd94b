using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Rows;

/// <summary>Tells chores from the other rows that any list may have, and gives each the room of its heading.</summary>
internal static class RowClassifier
{
    // A formula that adds a period to an empty date lands in the first years of either date system.
    private const int FirstRealYear = 1905;

    public static void Classify(SourceRow row, Action<Guess> guess) =>
        row.Kind = (HasName: row[ChoreField.Name] is not null, row.HasId) switch
        {
            (true, true) => RowKind.Chore,
            (true, false) => RepeatsHeader(row) || IsRuledLine(row) ? RowKind.Other : RowKind.Chore,
            (false, true) => IsOnlyNumbered(row) ? RowKind.Other : RowKind.Chore,
            (false, false) => WithoutNameOrId(row, guess),
        };

    public static void PassRoomsDown(IEnumerable<SourceRow> rows)
    {
        string? room = null;
        foreach (var row in rows)
        {
            if (row.Kind == RowKind.RoomHeading)
            {
                room = row.HeadingRoom;
            }

            row.HeadingRoom = room;
        }
    }

    /// <summary>
    /// A room written once for each group, as a merged cell is saved to CSV, looks like rooms left blank.
    /// </summary>
    public static void CheckRooms(IReadOnlyList<SourceRow> rows, Action<Guess> guess)
    {
        if (rows is not [{ Kind: RowKind.Chore } top, ..] || top[ChoreField.Room] is null)
        {
            return;
        }

        var isExport = top.Map[ChoreField.Id] is not null;
        if (isExport || rows.Any(row => row.Kind == RowKind.RoomHeading))
        {
            return;
        }

        var cells = rows.Where(row => row.Kind == RowKind.Chore).Select(row => row[ChoreField.Room]).ToList();
        var rooms = cells.OfType<string>().ToList();
        var areMostlyBlank = rooms.Count * 2 <= cells.Count;
        var isEachNamedOnce = rooms.Distinct().Count() == rooms.Count;
        if (rooms.Count > 1 && areMostlyBlank && isEachNamedOnce)
        {
            const string Text = "Each room is named once, and the rows below it are read as having no room.";
            guess(new Guess(GuessKind.Row, Text).At(top.Place).Or("If they are in that room", "-FillDown Room"));
        }
    }

    /// <summary>
    /// A period that is written once, to the left of the first chore of its group, holds for the whole group.
    /// </summary>
    public static void PassGroupPeriodsDown(IReadOnlyList<SourceRow> rows, Action<Guess> guess)
    {
        var chores = rows.Where(row => row.Kind == RowKind.Chore).ToList();
        if (chores is not [{ PeriodCell: not null } top, ..] || top.Map[ChoreField.Id] is not null)
        {
            return;
        }

        var standsLeft = top.Map[ChoreField.Period]?.Slot < top.Map[ChoreField.Name]?.Slot;
        var written = chores.Select(row => row.PeriodCell).OfType<object>().ToList();
        var areManyBlank = written.Count * 3 <= chores.Count * 2;
        var isEachNamedOnce = written.Count > 1 && written.Distinct().Count() == written.Count;
        if (!standsLeft || !areManyBlank || !isEachNamedOnce || !written.TrueForAll(IsFrequency))
        {
            return;
        }

        int? period = null;
        foreach (var row in chores)
        {
            period = row.PeriodCell is string text ? TitleText.Frequency(text)!.Days : period;
            row.HeadingPeriod ??= period;
        }

        const string Text = "Each period is named once, and is read as that of the rows below it that have none.";
        guess(new Guess(GuessKind.Period, Text).At(top.Place).Or("To confirm it", "-FillDown Period"));

        static bool IsFrequency(object cell) => cell is string text && TitleText.Frequency(text) is not null;
    }

    /// <summary>The fields that the row says something about.</summary>
    public static IEnumerable<ChoreField> Stated(SourceRow row) =>
        row
            .Map.Fields.Where(field => field is not (ChoreField.Due or ChoreField.AddTag) && SaysSomething(row[field]))
            .Concat(row.Given?.Period is null ? [] : [ChoreField.Period]);

    // Formulas that are copied down below a list give errors, zeros and early dates.
    private static bool SaysSomething(object? cell) =>
        !Scalars.MeansNone(cell)
        && Cells.Plain(cell) is not (null or CellError or false or 0.0 or "0" or DateTime { Year: < FirstRealYear });

    // A list may be numbered further down than it is filled.
    private static bool IsOnlyNumbered(SourceRow row) =>
        row.Map[ChoreField.Name] is not null && !row.IsPiped && Stated(row).All(field => field == ChoreField.Id);

    private static RowKind WithoutNameOrId(SourceRow row, Action<Guess> guess)
    {
        var stated = Stated(row).ToList();

        // An object with none of our properties was meant as a task, and is not blank.
        var hasOnlyStrangeColumns = row.Map.Fields.Length == 0 && row.Cells.Any(cell => cell is not null);
        var isBlank = stated.Count == 0 && !hasOnlyStrangeColumns;
        if (row.Cells.Any(TotalLabel.IsIn))
        {
            return RowKind.Total;
        }

        if (isBlank)
        {
            return RowKind.Other;
        }

        if (stated is [ChoreField.Room])
        {
            row.HeadingRoom = CellText.Of(row[ChoreField.Room]!).Trim().TrimEnd(':').TrimEnd();
            return RowKind.RoomHeading;
        }

        if (row.IsPiped || stated.Contains(ChoreField.Period) || stated.Contains(ChoreField.LastPerformed))
        {
            return RowKind.Nameless;
        }

        var text = $"{Wording.Quote(row[stated[0]]!)} is left out, because its row has no name.";
        guess(new Guess(GuessKind.LeftOut, text).At(row.Place));
        return RowKind.Other;
    }

    // A chore may be called "Task", so the name alone proves it only if the row has nothing else to say.
    private static bool RepeatsHeader(SourceRow row)
    {
        if (!HoldsOwnHeader(row, ChoreField.Name))
        {
            return false;
        }

        var repeatsSeveral = row.Map.Fields.Count(field => HoldsOwnHeader(row, field)) > 1;
        var hasNameAlone = row.Map.Fields.Length == 1 || (!row.IsPiped && Stated(row).Count() == 1);
        return repeatsSeveral || hasNameAlone;
    }

    // A line of dashes, or the fence around a table that was copied from Markdown.
    private static bool IsRuledLine(SourceRow row)
    {
        return !row.IsPiped && row.Cells.All(cell => cell is null || (cell is string text && text.All(IsMark)));

        static bool IsMark(char letter) => letter is '-' or '=' or '_' or ':' or '`' or ' ';
    }

    private static bool HoldsOwnHeader(SourceRow row, ChoreField field) =>
        row[field] is string text
        && text.AsSpan().Trim().Equals(row.Map[field]!.Header, StringComparison.OrdinalIgnoreCase);
}
