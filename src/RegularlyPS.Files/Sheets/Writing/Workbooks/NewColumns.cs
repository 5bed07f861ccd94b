using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Sheets.Syncing;
using Column = DocumentFormat.OpenXml.Spreadsheet.Column;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Adds columns at the right of a list.</summary>
internal sealed class NewColumns(OpenWorkbook book, ListArea list)
{
    // A date in a column of the usual width shows as ####.
    private const double DateWidth = 16;

    // Excel notes a filter's range a second time, under this name.
    private const string FilterName = "_xlnm._FilterDatabase";

    public void Add(IReadOnlyList<NewColumn> columns)
    {
        var style = list.Cells.Find(list.List.HeaderRow, list.List.LastColumn)?.StyleIndex?.Value;
        foreach (var (column, field, header) in columns)
        {
            var cell = list.Cells.Ensure(list.List.HeaderRow, column);
            cell.StyleIndex = style;
            book.Write(cell, header);
            AddToTable(column, header);
            Widen(column);
            if (FieldValues.IsDate(field) && list.Cells.ColumnFormat(column) is null)
            {
                SetWidth((uint)column);
            }
        }
    }

    private void AddToTable(int column, string header)
    {
        if (list.Table?.TableColumns is not { } all)
        {
            return;
        }

        var name = header;
        if (list.TableHeaderRow != list.List.HeaderRow)
        {
            // The Table goes by made-up names, and the list's header is one of its rows, or stands above it.
            var taken = all.Elements<TableColumn>().Select(other => other.Name?.Value).ToList();
            var names = Enumerable.Range(taken.Count + 1, taken.Count + 1).Select(number => $"Column{number}");
            name = names.First(made => !taken.Contains(made, StringComparer.OrdinalIgnoreCase));
            if (list.TableHeaderRow is { } row)
            {
                book.Write(list.Cells.Ensure(row, column), name);
            }
        }

        var highestId = all.Elements<TableColumn>().Max(column => column.Id!.Value);
        all.AppendChild(new TableColumn { Id = highestId + 1, Name = name });
        all.Count = (uint)all.Elements<TableColumn>().Count();
        book.Touch(list.Table);
    }

    private void Widen(int column)
    {
        WidenFilter(column);
        list.Bounds = list.Bounds with { LastColumn = column };
        list.Table?.Reference = (Ranges.Of(list.Table.Reference) with { LastColumn = column }).ToString();
    }

    // Sorting by a filter that left the new column out would part the ids from their rows.
    private void WidenFilter(int column)
    {
        var filter = list.Table is null ? list.Cells.Root.GetFirstChild<AutoFilter>() : list.Table.AutoFilter;
        if (filter?.Reference?.Value is null)
        {
            return;
        }

        var filtered = Ranges.Of(filter.Reference);
        if (!filtered.Overlaps(list.Bounds) || filtered.LastColumn >= column)
        {
            return;
        }

        filter.Reference = (filtered with { LastColumn = column }).ToString();
        foreach (var name in book.Root.Descendants<DefinedName>().Where(name => name.Name == FilterName))
        {
            name.Text = Formulas.Rewrite(name.Text, WidenName);
        }

        Reference WidenName(Reference reference)
        {
            var isThisFilter = reference.Sheet == list.List.Grid.Sheet && reference.Range == filtered;
            return isThisFilter ? reference with { To = reference.To with { Column = column } } : reference;
        }
    }

    private void SetWidth(uint column)
    {
        var root = list.Cells.Root;
        var all = root.GetFirstChild<Columns>() ?? root.InsertBefore(new Columns(), root.GetFirstChild<SheetData>());
        var format = new Column
        {
            Min = column,
            Max = column,
            Width = DateWidth,
            CustomWidth = true,
        };
        all.InsertAfter(format, all.Elements<Column>().LastOrDefault(other => other.Max?.Value < column));
    }
}
