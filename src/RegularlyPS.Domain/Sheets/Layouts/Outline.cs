using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>Tells chores from the other rows that any list may have, and gives each the room of the heading above it.</summary>
internal static class Outline
{
    public static void Classify(SourceRow row, Action<string> warn)
    {
        var hasId = Cells.Plain(row[ChoreField.Id]) is { } id && Scalars.WholeNumber(id) is not null;
        row.Kind =
            row[ChoreField.Name] is null ? WithoutName(row, hasId, warn)
            : !hasId && (RepeatsHeader(row) || IsRule(row)) ? RowKind.Other
            : RowKind.Chore;
    }

    /// <summary>Returns the room that still holds below the last row.</summary>
    public static string? PassRoomsDown(IEnumerable<SourceRow> rows)
    {
        string? room = null;
        foreach (var row in rows)
        {
            room = row.Kind == RowKind.RoomHeading ? row.HeadingRoom : room;
            row.HeadingRoom = room;
        }

        return room;
    }

    /// <summary>A room written once for each group, as a merged cell is saved to CSV, looks the same as rooms left blank.</summary>
    public static void CheckRooms(IReadOnlyList<SourceRow> rows, Action<string> warn)
    {
        if (
            rows is not [{ Kind: RowKind.Chore } top, ..]
            || top[ChoreField.Room] is null
            || top.Map[ChoreField.Id] is not null
            || rows.Any(row => row.Kind == RowKind.RoomHeading)
        )
        {
            return;
        }

        var rooms = rows.Where(row => row.Kind == RowKind.Chore).Select(row => row[ChoreField.Room]).ToList();
        var named = rooms.OfType<string>().ToList();
        if (named.Count > 1 && named.Count * 2 <= rooms.Count && named.Distinct().Count() == named.Count)
        {
            warn(
                $"{top.Place}: Each room is named once, and the rows below it are read as having no room. If they are in that room, fill it down, merge the cells, or give the room a row of its own."
            );
        }
    }

    /// <summary>What people write for "none" in a column of rooms or people. A star means anyone.</summary>
    public static bool MeansNone(object? cell) =>
        cell is string text
        && text.AsSpan().Trim()
            is "-"
                or "–"
                or "—"
                or "*"
                or "?"
                or "n/a"
                or "N/A"
                or "none"
                or "None"
                or "nobody"
                or "Nobody"
                or "unassigned"
                or "Unassigned"
                or "TBD";

    /// <summary>The fields that the row says something about. Formulas copied down below a list give errors, zeros and due dates.</summary>
    public static IEnumerable<ChoreField> Stated(SourceRow row) =>
        row.Map.Fields.Where(field =>
            field is not (ChoreField.Due or ChoreField.AddTag)
            && !MeansNone(row[field])
            && Cells.Plain(row[field]) is not (null or CellError or false or 0.0 or "0" or DateTime { Year: < 1905 })
        );

    private static RowKind WithoutName(SourceRow row, bool hasId, Action<string> warn)
    {
        if (hasId)
        {
            // A list may be numbered further down than it is filled.
            return
                row.Map[ChoreField.Name] is null
                || row.Place.File is null
                || Stated(row).Any(field => field != ChoreField.Id)
                ? RowKind.Chore
                : RowKind.Other;
        }

        var stated = Stated(row).ToList();
        if (
            row.Cells.Any(Totals.IsLabel)
            || (stated.Count == 0 && (row.Map.Fields.Length > 0 || row.Cells.All(cell => cell is null)))
        )
        {
            return RowKind.Other;
        }

        if (stated is [ChoreField.Room])
        {
            row.HeadingRoom = CellText.Of(row[ChoreField.Room]!).Trim().TrimEnd(':').TrimEnd();
            return RowKind.RoomHeading;
        }

        if (row.Place.File is null || stated.Contains(ChoreField.Period) || stated.Contains(ChoreField.LastPerformed))
        {
            return RowKind.Nameless;
        }

        warn($"{row.Place}: {CellText.Quote(row[stated[0]]!)} is left out, because its row has no name.");
        return RowKind.Other;
    }

    private static bool RepeatsHeader(SourceRow row) =>
        IsHeader(row, ChoreField.Name)
        && (
            row.Map.Fields.Length == 1
            || row.Map.Fields.Count(field => IsHeader(row, field)) > 1
            || (row.Place.File is not null && Stated(row).Count() == 1)
        );

    // A line of dashes, or the fence around a table that was copied from Markdown.
    private static bool IsRule(SourceRow row) =>
        row.Place.File is not null
        && row.Cells.All(cell =>
            cell is null || (cell is string text && text.All(mark => mark is '-' or '=' or '_' or ':' or '`' or ' '))
        );

    private static bool IsHeader(SourceRow row, ChoreField field) =>
        row[field] is string text
        && text.AsSpan().Trim().Equals(row.Map[field]!.Header, StringComparison.OrdinalIgnoreCase);
}
