using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Memory;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>
/// In a new process, loading and compiling the Open XML SDK takes longer than a household's whole sync. So while the
/// list and the database are being read, another core edits a copy of the workbook in memory, and throws it away.
/// </summary>
internal static class WorkbookRehearsal
{
    // With a larger workbook the start is a small part of the time, and a second copy would cost more than it saves.
    private const long LargestWorkbook = 1024 * 1024;

    public static void Edit(string path)
    {
        // A pipe has no length, and must not be read twice.
        var length = new FileInfo(path).Length;
        if (length == 0 || length > LargestWorkbook)
        {
            return;
        }

        var content = SheetFiles.Load(path, throwIfCancelled: () => { });
        if (ZipPackage.IsZip(content) && new ZipPackage(path, content).UnpackedLength <= LargestWorkbook)
        {
            Edit(path, content);
        }
    }

    private static void Edit(string path, byte[] content)
    {
        using var book = new OpenWorkbook(path, content);
        var cells = book.CellsOf(book.Part.WorksheetParts.First());
        foreach (var table in cells.Part.TableDefinitionParts)
        {
            book.Touch(table.Table!);
        }

        foreach (var value in MemorySheet.RowsFor([]).SelectMany(row => row).Append(DateOnly.MaxValue))
        {
            book.Write(cells.Ensure(row: 1, column: 1), value);
        }

        cells.BesideCells().ForEach(element => element.GetAttributes());
        Formulas.Copy("A1:B2", rows: 1);
        book.Touch(cells.Root);
        book.RecalculateOnOpening();
        book.Save();
    }
}
