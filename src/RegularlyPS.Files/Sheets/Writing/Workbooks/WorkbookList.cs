using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Memory;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>A list in a workbook, edited cell by cell. The SDK opens it only once something is to be written.</summary>
internal sealed class WorkbookList(ChoreFile file, ChoreList list) : IListFile
{
    private OpenWorkbook? _book;
    private IEnumerable<int>? _freeColumns;

    private OpenWorkbook Book => _book ??= new OpenWorkbook(file.Path, file.Content);

    private ListArea Area => field ??= FindArea();

    public IEnumerable<int> FreeColumns() => _freeColumns ??= Guard(() => Area.FreeColumns());

    public bool IsLocked(int row, int column) => Guard(() => Area.IsLocked(row, column));

    public void Save(ListEdit edit, IReadOnlyList<ListMemory> memories, Stream destination) =>
        destination.Write(Guard(() => Edited(edit, memories)));

    public void Dispose() => _book?.Dispose();

    private ListArea FindArea()
    {
        var sheet = Book.FindSheet(list.Grid.Sheet!) ?? throw new InvalidDataException("The list's sheet is missing.");
        return new ListArea(list, Book.CellsOf(sheet));
    }

    private byte[] Edited(ListEdit edit, IReadOnlyList<ListMemory> memories)
    {
        if (!edit.IsEmpty)
        {
            Apply(edit);
        }

        Remember(memories);
        return Book.Save();
    }

    private void Apply(ListEdit edit)
    {
        new NewColumns(Book, Area).Add(edit.NewColumns);
        foreach (var (row, column, value) in edit.Cells)
        {
            Book.Write(Area.EnsureCell(row, column), value);
        }

        new NewRows(Book, Area, edit, file.Path).Add();
        FitRowHeights(edit);
        new StaleResults(Book, Area, edit).Drop();
        Area.Cells.UpdateUsedRange();
        Book.Touch(Area.Cells.Root);
        Book.RecalculateOnOpening();
    }

    private void FitRowHeights(ListEdit edit)
    {
        var appended = edit.NewRows.SelectMany(
            (values, index) => values.Select(cell => new CellEdit(list.LastRow + 1 + index, cell.Key, cell.Value))
        );
        foreach (var (row, column, value) in edit.Cells.Concat(appended))
        {
            if (value is string text)
            {
                FitRowHeight(row, column, text);
            }
        }
    }

    // A spreadsheet program goes by a row's stored height until someone types in it, and would cut wrapped text off.
    private void FitRowHeight(int number, int column, string text)
    {
        var width = Area.Cells.ColumnFormat(column)?.Width?.Value;
        var lines = width is null ? 1 : ColumnLook.LinesOf(text, width.Value);
        var row = Area.Cells.EnsureRow(number);
        var isChosenByHand = row.CustomHeight?.Value == true;
        if (lines > 1 && !isChosenByHand && Area.Cells.Find(number, column) is { } cell && Book.WrapsText(cell))
        {
            row.Height = Math.Max(row.Height?.Value ?? 0, ColumnLook.RowHeight(lines));
        }
    }

    private void Remember(IReadOnlyList<ListMemory> memories)
    {
        var part = Book.FindSheet(MemorySheet.Name) ?? Book.AddHiddenSheet(MemorySheet.Name);
        part.Worksheet = new(new SheetData());
        var cells = new SheetCells(part);
        foreach (var (row, values) in MemorySheet.RowsFor(memories).Index())
        {
            foreach (var (column, value) in values.Index())
            {
                Book.Write(cells.Ensure(row + 1, column + 1), value);
            }
        }

        Book.Touch(cells.Root);
    }

    // The SDK is stricter than the reader, and has many ways to say so.
    private T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (OutOfMemoryException exception)
        {
            throw Problems.WorkbookTooLargeToEdit(file.Path).ToException(exception);
        }
        catch (Exception exception) when (exception is OpenXmlPackageException || Damage.IsSignOfDamage(exception))
        {
            throw Problems.WorkbookNotEditable(file.Path, Damage.Describe(exception)).ToException(exception);
        }
    }
}
