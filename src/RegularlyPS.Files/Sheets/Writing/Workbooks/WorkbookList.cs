using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Reading;
using RegularlyPS.Files.Sheets.Writing.Memory;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>A list in a workbook, edited cell by cell. The workbook is opened only once something is to be written.</summary>
internal sealed class WorkbookList(ChoreFile file, ChoreList list) : IListFile
{
    private OpenWorkbook? _book;
    private IEnumerable<int>? _freeColumns;

    private OpenWorkbook Book => _book ??= new OpenWorkbook(file.Content);

    private ListArea Place =>
        field ??= new ListArea(
            list,
            Book.CellsOf(
                Book.FindSheet(list.Grid.Sheet!) ?? throw new InvalidDataException("The list's sheet is missing.")
            )
        );

    public IEnumerable<int> FreeColumns() => _freeColumns ??= Explain(() => Place.FreeColumns());

    public bool IsLocked(int row, int column) => Explain(() => Place.IsLocked(row, column));

    public void Save(ListEdit edit, IReadOnlyList<ListMemory> memories, Stream destination) =>
        destination.Write(
            Explain(() =>
            {
                if (!edit.IsEmpty)
                {
                    Apply(edit);
                }

                Remember(memories);
                return Book.Save();
            })
        );

    public void Dispose() => _book?.Dispose();

    private void Apply(ListEdit edit)
    {
        new NewColumns(Book, Place).Add(edit.NewColumns);
        foreach (var (row, column, value) in edit.Cells)
        {
            Book.Write(Place.EnsureCell(row, column), value);
        }

        new NewRows(Book, Place, edit, file.Path).Add();
        new StaleResults(Book, Place, edit).Drop();
        Place.Cells.Measure();
        Book.Touch(Place.Cells.Root);
        Book.RecalculateOnOpening();
    }

    private void Remember(IReadOnlyList<ListMemory> memories)
    {
        var part = Book.FindSheet(MemorySheet.Name) ?? Book.AddHiddenSheet(MemorySheet.Name);
        part.Worksheet = new(new SheetData());
        var cells = new SheetCells(part);
        foreach (var (index, value) in MemorySheet.Cells(memories).Index())
        {
            Book.Write(cells.Ensure(index + 1, 1), value);
        }

        Book.Touch(cells.Root);
    }

    // The SDK is stricter than the reader, and has many ways to say so.
    private T Explain<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception)
            when (exception
                    is OpenXmlPackageException
                        or InvalidDataException
                        or XmlException
                        or FormatException
                        or InvalidOperationException
                        or ArgumentException
                        or OverflowException
            )
        {
            throw Problems.WorkbookNotEditable(file.Path, exception.Message).ToException(exception);
        }
    }
}
