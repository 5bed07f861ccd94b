using System.Drawing;
using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Memory;
using SpreadCheetah;
using SpreadCheetah.ConditionalFormatting;
using SpreadCheetah.Styling;
using SpreadCheetah.Tables;
using SpreadCheetah.Worksheets;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Streams a new workbook: the list as an Excel Table that prints well, and its memory.</summary>
internal sealed class NewWorkbook(NewList list, string sheetName, string tableName)
{
    private const string SheetNameRule =
        "a sheet's name has up to 31 characters, "
        + $"none of / \\ * ? [ ] : and no control character, and is not '{MemorySheet.Name}'.";
    private const string TableNameRule =
        "a Table's name is letters, digits and underscores, starts with a letter, and is not a cell's address.";

    // Names and notes are typed in later, so their columns are roomy even while they hold little.
    private const int RoomToType = 24;

    private readonly ChoreField[] _fields = [.. list.Fields];

    // Into memory every write completes at once. Into a file each would wait for another thread.
    public void Write(Stream stream)
    {
        using var packed = new MemoryStream();
        WriteAsync(packed).GetAwaiter().GetResult();
        PrintSetup.CopyWithSetup(packed, sheetName, stream, tableName);
    }

    // Dates show in the form that is usual where the workbook is opened.
    private static ColumnLook LookOf(ChoreField field) =>
        new(FieldValues.IsDate(field) ? NumberFormat.Standard(StandardNumberFormat.ShortDate) : null);

    // Excel takes the letters of any script in a Table's name, and SpreadCheetah only ASCII. PrintSetup puts them back.
    private static string InAscii(string name) =>
        string.Concat(
            name.Select((letter, index) => !char.IsAscii(letter) && IsNameLetter(letter, index) ? '_' : letter)
        );

    private static bool IsNameLetter(char letter, int index) =>
        char.IsLetter(letter)
        || (
            index > 0
            && char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        );

    private static StyledCell Cell(object? value, StyleId? style) =>
        value switch
        {
            string text => new(WorkbookText.Escape(text), style),
            long number => new(number, style),
            DateOnly day => Cell(WorkbookText.Serial(day, from1904: false), style),
            _ => new((string?)null, style),
        };

    private static async Task WriteMemory(Spreadsheet book, List<object[]> memory)
    {
        var hidden = new WorksheetOptions { Visibility = WorksheetVisibility.Hidden };
        await book.StartWorksheetAsync(MemorySheet.Name, hidden);
        foreach (var row in memory)
        {
            await book.AddRowAsync(Array.ConvertAll(row, value => Cell(value, style: null)));
        }
    }

    private async Task WriteAsync(Stream stream)
    {
        // Packing the memory takes about as long as writing the rows, and needs nothing from them.
        var memory = Task.Run(() => MemorySheet.RowsFor([list.MemoryOn(sheetName, tableName)]));
        var options = new SpreadCheetahOptions { PreserveStringWhitespace = true, WriteCellReferenceAttributes = true };
        await using var book = await Spreadsheet.CreateNewAsync(stream, options);
        await StartSheet(book);
        StartTable(book);
        await WriteHeader(book);
        await WriteRows(book);
        MarkOverdue(book);
        await WriteMemory(book, await memory.ConfigureAwait(false));
        await book.FinishAsync();
    }

    private async Task StartSheet(Spreadsheet book)
    {
        // The library knows the rest of the rule.
        var isWritable = !sheetName.Any(char.IsControl) && WorkbookText.Escape(sheetName) == sheetName;
        if (
            !isWritable
            || sheetName.Contains(':')
            || sheetName.Equals(MemorySheet.Name, StringComparison.OrdinalIgnoreCase)
        )
        {
            throw Problems.InvalidSheetName(sheetName, SheetNameRule).ToException();
        }

        var layout = Layout();
        try
        {
            await book.StartWorksheetAsync(sheetName, layout);
        }
        catch (ArgumentException exception)
        {
            throw Problems.InvalidSheetName(sheetName, SheetNameRule).ToException(exception);
        }
    }

    private void StartTable(Spreadsheet book)
    {
        try
        {
            book.StartTable(new Table(TableStyle.Light1, InAscii(tableName)) { BandedRows = false });
        }
        catch (ArgumentException exception)
        {
            throw Problems.InvalidSheetName(tableName, TableNameRule).ToException(exception);
        }
    }

    // A column's own style is what a row gets that is typed below the last.
    private WorksheetOptions Layout()
    {
        var layout = new WorksheetOptions { FrozenRows = 1, ShowGridlines = false };
        foreach (var (index, field) in _fields.Index())
        {
            var column = layout.Column(index + 1);
            column.Width = ColumnLook.Width(field.ToString(), LongestValue(field));
            column.DefaultStyle = LookOf(field).CellStyle();
        }

        return layout;
    }

    private int LongestValue(ChoreField field)
    {
        var longest = field switch
        {
            ChoreField.Name or ChoreField.Details => RoomToType,
            _ when FieldValues.IsDate(field) => "2000-12-31".Length,
            _ => 0,
        };
        foreach (var row in list.Rows)
        {
            longest = Math.Max(longest, row.Agreed[field]?.Length ?? 0);
        }

        return longest;
    }

    private async Task WriteHeader(Spreadsheet book)
    {
        var style = book.AddStyle(ColumnLook.HeaderStyle());
        await book.AddHeaderRowAsync(Array.ConvertAll(_fields, field => field.ToString()), style);
    }

    private async Task WriteRows(Spreadsheet book)
    {
        var styles = Array.ConvertAll(_fields, field => book.AddStyle(LookOf(field).CellStyle()));
        var cells = new StyledCell[_fields.Length];
        foreach (var row in list.Rows)
        {
            var lines = 1;
            for (var i = 0; i < cells.Length; i++)
            {
                var value = FieldValues.Typed(_fields[i], row.Agreed[_fields[i]]);
                cells[i] = Cell(value, styles[i]);
                lines = value is string text ? Math.Max(lines, ColumnLook.LinesOf(text)) : lines;
            }

            await book.AddRowAsync(cells, new RowOptions { Height = ColumnLook.RowHeight(lines) });
        }
    }

    // A rule rather than a colour, so that it is still right next week.
    private void MarkOverdue(Spreadsheet book)
    {
        var due = new Corner(Row: 2, Array.IndexOf(_fields, ChoreField.Due) + 1, ColumnIsFixed: true);
        var isOverdue = new Formula($"AND(ISNUMBER({due}),{due}<TODAY())");
        var look = new ConditionalFormatStyle
        {
            Fill = { Color = Color.FromArgb(0xFD, 0xEC, 0xEA) },
            Font = { Color = Color.FromArgb(0x9C, 0x00, 0x06) },
        };
        var rows = new CellRange(2, 1, Math.Max(list.Rows.Count, 1) + 1, _fields.Length);
        book.AddConditionalFormatRule(rows.ToString(), ConditionalFormatRule.MatchesFormula(isOverdue).WithStyle(look));
    }
}
