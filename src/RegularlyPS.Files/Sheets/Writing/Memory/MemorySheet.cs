using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Files.Sheets.Writing.Memory;

/// <summary>
/// The hidden sheet that holds the memory in column A: a note for whoever finds it, the format's version, then the
/// text in pieces.
/// </summary>
internal static class MemorySheet
{
    public const string Name = "RegularlyPS";
    private const string Note =
        "RegularlyPS remembers the last export or sync here. Do not edit this sheet. Delete it to start afresh.";
    private const int VersionRow = 2;

    // Well within a cell of any spreadsheet program.
    private const int PieceLength = 8000;

    public static IEnumerable<object> Cells(IEnumerable<ListMemory> lists) =>
        [
            Note,
            (long)MemoryFormat.Version,
            .. MemoryFormat.Write(lists).Chunk(PieceLength).Select(piece => new string(piece)),
        ];

    public static IReadOnlyList<ListMemory> Read(ChoreFile file)
    {
        if (file.ReadSheet(Name) is not { Rows.Count: > 0 } sheet)
        {
            return [];
        }

        var version = Scalars.WholeNumber(sheet.Value(VersionRow, 1) ?? "");
        if (version > MemoryFormat.Version)
        {
            throw Problems.SheetMemoryTooNew(file.Path, version.Value).ToException();
        }

        var lists = version >= MemoryFormat.OldestVersion ? MemoryFormat.Read(Text(sheet)) : null;
        return lists ?? throw Problems.SheetMemoryDamaged(file.Path, Name).ToException();
    }

    private static string Text(Grid sheet) =>
        string.Concat(sheet.Rows.Where(row => row.Number > VersionRow).Select(row => sheet.Value(row.Number, 1)));
}
