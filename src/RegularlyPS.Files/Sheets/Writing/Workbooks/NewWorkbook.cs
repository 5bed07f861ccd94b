using System.Drawing;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files.Sheets.Writing.Memory;
using SpreadCheetah;
using SpreadCheetah.ConditionalFormatting;
using SpreadCheetah.Styling;
using SpreadCheetah.Tables;
using SpreadCheetah.Worksheets;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Streams a new workbook: the list as an Excel Table, and its memory.</summary>
internal sealed class NewWorkbook(NewList list, string sheetName, string tableName)
{
    private const int WidestColumn = 60;

    // Room for a header's filter button.
    private const int HeaderMargin = 4;

    // Into memory every write completes at once. Into a file each would wait for another thread.
    public void Write(Stream stream)
    {
        using var packed = new MemoryStream();
        WriteAsync(packed).GetAwaiter().GetResult();
        packed.WriteTo(stream);
    }

    private static Style DateStyle() => new() { Format = NumberFormat.Standard(StandardNumberFormat.ShortDate) };

    private static StyledCell Cell(object? value, StyleId? date = null) =>
        value switch
        {
            string text => new(WorkbookText.Escape(text), null),
            long number => new(number, date),
            DateOnly day => Cell(WorkbookText.Serial(day, from1904: false), date),
            _ => new((string?)null, date),
        };

    private async Task WriteAsync(Stream stream)
    {
        // Packing the memory takes about as long as writing the rows, and needs nothing from them.
        var memory = Task.Run(() => MemorySheet.Cells([new ListMemory(sheetName, tableName, list.Rows)]));
        var options = new SpreadCheetahOptions { PreserveStringWhitespace = true, WriteCellReferenceAttributes = true };
        await using var book = await Spreadsheet.CreateNewAsync(stream, options);
        await StartList(book);
        await book.AddHeaderRowAsync(
            list.Fields.Select(field => field.ToString()).ToArray(),
            book.AddStyle(new Style { Font = { Bold = true } })
        );
        await WriteRows(book);
        MarkOverdue(book);

        await book.StartWorksheetAsync(
            MemorySheet.Name,
            new WorksheetOptions { Visibility = WorksheetVisibility.Hidden }
        );
        foreach (var value in await memory.ConfigureAwait(false))
        {
            await book.AddRowAsync(new[] { Cell(value) });
        }

        await book.FinishAsync();
    }

    private async Task StartList(Spreadsheet book)
    {
        var (name, rule) = (
            sheetName,
            $"a sheet's name has up to 31 characters, none of / \\ * ? [ ] :, and is not '{MemorySheet.Name}'."
        );
        try
        {
            if (
                sheetName.Contains(':', StringComparison.Ordinal)
                || sheetName.Equals(MemorySheet.Name, StringComparison.OrdinalIgnoreCase)
            )
            {
                throw Problems.InvalidSheetName(name, rule).ToException();
            }

            await book.StartWorksheetAsync(sheetName, Layout());
            (name, rule) = (
                tableName,
                "a Table's name is letters, digits and underscores, starts with a letter, and is not a cell's address."
            );
            book.StartTable(new Table(TableStyle.Medium2, tableName));
        }
        catch (ArgumentException exception)
        {
            throw Problems.InvalidSheetName(name, rule).ToException(exception);
        }
    }

    private WorksheetOptions Layout()
    {
        var layout = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (index, field) in list.Fields.Index())
        {
            var longest = list.Rows.Select(row => row.Agreed[field]!.Length).DefaultIfEmpty().Max();
            var column = layout.Column(index + 1);
            column.Width = Math.Min(Math.Max(longest + 2, field.ToString().Length + HeaderMargin), WidestColumn);
            if (FieldValues.IsDate(field))
            {
                (column.DefaultStyle, column.Width) = (
                    DateStyle(),
                    Math.Max(column.Width.Value, "2000-12-31".Length + 2)
                );
            }
        }

        return layout;
    }

    private async Task WriteRows(Spreadsheet book)
    {
        var date = book.AddStyle(DateStyle());
        var cells = new StyledCell[list.Fields.Count];
        foreach (var row in list.Rows)
        {
            for (var i = 0; i < cells.Length; i++)
            {
                var field = list.Fields[i];
                cells[i] = Cell(FieldValues.Typed(field, row.Agreed[field]), FieldValues.IsDate(field) ? date : null);
            }

            await book.AddRowAsync(cells);
        }
    }

    // A rule rather than a colour, so that it is still right next week.
    private void MarkOverdue(Spreadsheet book)
    {
        var due = new Corner(2, list.Fields.ToList().IndexOf(ChoreField.Due) + 1, ColumnIsFixed: true);
        var look = new ConditionalFormatStyle
        {
            Fill = { Color = Color.FromArgb(0xFF, 0xC7, 0xCE) },
            Font = { Color = Color.FromArgb(0x9C, 0x00, 0x06) },
        };
        book.AddConditionalFormatRule(
            new CellRange(2, 1, Math.Max(list.Rows.Count, 1) + 1, list.Fields.Count).ToString(),
            ConditionalFormatRule.MatchesFormula(new Formula($"AND(ISNUMBER({due}),{due}<TODAY())")).WithStyle(look)
        );
    }
}
