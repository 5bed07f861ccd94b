using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Syncing;
using Column = DocumentFormat.OpenXml.Spreadsheet.Column;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Adds columns at the right of a list.</summary>
internal sealed class NewColumns(OpenWorkbook book, ListArea list)
{
    // A date in a column of the usual width shows as ####.
    private const double DateWidth = 16;

    public void Add(IReadOnlyList<NewColumn> columns)
    {
        var style = list.Cells.Find(list.List.HeaderRow, list.List.LastColumn)?.StyleIndex?.Value;
        foreach (var (column, field, header) in columns)
        {
            var cell = list.Cells.Ensure(list.List.HeaderRow, column);
            cell.StyleIndex = style;
            book.Write(cell, header);
            AddToTable(header);
            Widen(column);
            if (FieldValues.IsDate(field) && list.Cells.ColumnFormat(column) is null)
            {
                SetWidth((uint)column);
            }
        }
    }

    private void AddToTable(string header)
    {
        if (list.Table?.TableColumns is { } all)
        {
            all.AppendChild(
                new TableColumn { Id = all.Elements<TableColumn>().Max(column => column.Id!.Value) + 1, Name = header }
            );
            all.Count = (uint)all.Elements<TableColumn>().Count();
            book.Touch(list.Table);
        }
    }

    // Sorting by a filter that left the new column out would part the ids from their rows.
    private void Widen(int column)
    {
        var before = list.Bounds;
        list.Bounds = before with { LastColumn = column };
        list.Table?.Reference = list.Bounds.ToString();
        var filter = list.Table is null ? list.Cells.Root.GetFirstChild<AutoFilter>() : list.Table.AutoFilter;
        if (
            filter?.Reference?.Value is not { } range
            || !CellRange.Parse(range).Overlaps(before)
            || CellRange.Parse(range).LastColumn >= column
        )
        {
            return;
        }

        filter.Reference = (CellRange.Parse(range) with { LastColumn = column }).ToString();
        foreach (var name in book.Root.Descendants<DefinedName>().Where(name => name.Name == "_xlnm._FilterDatabase"))
        {
            name.Text = Formulas.Rewrite(name.Text, reference =>
                reference.Sheet == list.List.Grid.Sheet && reference.Range == CellRange.Parse(range)
                    ? reference with
                    {
                        To = reference.To with { Column = column },
                    }
                    : reference
            );
        }
    }

    private void SetWidth(uint column)
    {
        var root = list.Cells.Root;
        var all = root.GetFirstChild<Columns>() ?? root.InsertBefore(new Columns(), root.GetFirstChild<SheetData>());
        all.InsertAfter(
            new Column
            {
                Min = column,
                Max = column,
                Width = DateWidth,
                CustomWidth = true,
            },
            all.Elements<Column>().LastOrDefault(other => other.Max?.Value < column)
        );
    }
}
