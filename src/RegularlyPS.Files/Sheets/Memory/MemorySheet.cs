using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Memory;

/// <summary>
/// A workbook's hidden sheet. Column A has a note for whoever finds it, the format's version, and then the tasks' text
/// in pieces. The readings' text stands apart, beside the note, since an import needs nothing else.
/// </summary>
/// <param name="cells">Null if the workbook has no such sheet.</param>
internal sealed class MemorySheet(string path, Grid? cells)
{
    public const string Name = "RegularlyPS";
    private const string Note =
        "RegularlyPS remembers the last export or sync here. Do not edit this sheet. Delete it to start afresh.";
    private const int NoteRow = 1;
    private const int VersionRow = 2;

    // Well within a cell of any spreadsheet program.
    private const int PieceLength = 8000;

    /// <summary>How each list was read. Null if that has been damaged.</summary>
    public IReadOnlyList<RememberedReading>? Readings { get; } = ReadingsIn(cells);

    public static MemorySheet Among(string path, IEnumerable<WorkbookSheet> sheets) =>
        new(
            path,
            sheets
                .FirstOrDefault(sheet => Name.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase))
                ?.Read(int.MaxValue)
        );

    /// <summary>The sheet's rows, from the first.</summary>
    public static List<object[]> RowsFor(IReadOnlyList<ListMemory> lists) =>
        [
            [Note, .. InPieces(ReadingFormat.Write(lists.Select(list => list.Reading).OfType<RememberedReading>()))],
            [(long)MemoryFormat.VersionFor(lists)],
            .. InPieces(MemoryFormat.Write(lists)).Select(piece => new object[] { piece }),
        ];

    /// <summary>All that is remembered. Throws if it is damaged, or of a newer version.</summary>
    public IReadOnlyList<ListMemory> Lists()
    {
        if (cells is not { Rows.Count: > 0 })
        {
            return [];
        }

        var version = VersionOf(cells);
        if (version > MemoryFormat.Version)
        {
            throw Problems.SheetMemoryTooNew(path, version.Value).ToException();
        }

        var text = string.Concat(
            cells.Rows.Where(row => row.Number > VersionRow).Select(row => cells.Value(row.Number, 1))
        );
        var hasKnownVersion = version >= MemoryFormat.OldestVersion;
        if (!hasKnownVersion || MemoryFormat.Read(text) is not { } lists || Readings is null)
        {
            throw Problems.SheetMemoryDamaged(path, Name).ToException();
        }

        return
        [
            .. lists.Select(list =>
                list with
                {
                    Reading = Readings.FirstOrDefault(reading =>
                        (reading.Sheet, reading.Table) == (list.Sheet, list.Table)
                    ),
                }
            ),
        ];
    }

    private static long? VersionOf(Grid cells) => Scalars.WholeNumber(cells.Value(VersionRow, 1) ?? "");

    private static IEnumerable<string> InPieces(string text) =>
        text.Chunk(PieceLength).Select(piece => new string(piece));

    private static IReadOnlyList<RememberedReading>? ReadingsIn(Grid? cells)
    {
        if (cells?.Value(NoteRow, 1) is not Note || VersionOf(cells) > MemoryFormat.Version)
        {
            return [];
        }

        var text = string.Concat(cells.Columns.Skip(1).Select(column => cells.Value(NoteRow, column)));
        return text == "" ? [] : ReadingFormat.Read(text);
    }
}
