using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>Says why a file cannot be read as the user asks, and what it has instead.</summary>
internal sealed class FileRefusals(string path, ColumnRules rules)
{
    // Enough for a person to find a column in an error.
    private const int HeadersShown = 20;

    private IEnumerable<string> MappedColumns => rules.MappedFields.SelectMany(each => rules.Corrections.Map[each]);

    public Problem NoList(IEnumerable<Grid> seen, IEnumerable<WorkbookSheet> unread)
    {
        var topRows = seen.SelectMany(grid => grid.Rows.Take(HeaderFinder.RowsSearched).Select(grid.ColumnsUnder))
            .ToList();
        var description = DescribeWidest(topRows) + DescribeHidden(unread);
        if (MissingFrom(topRows) is { } header)
        {
            return Problems.ColumnNotFound(path, header, description);
        }

        return rules.Corrections.Layout is { } layout and not ChoreLayout.List
            ? Problems.LayoutDoesNotFit(path, layout.Describe(), description)
            : Problems.NoChoreList(path, description);
    }

    /// <summary>A layout that needs no header may fit, though the user names a column that is not there.</summary>
    public Problem? MissingColumn(List<SniffedList> lists)
    {
        var maps = lists.ConvertAll(list => list.Reading.Columns);
        var columns = maps.ConvertAll(map => map.Roles.Select(role => role.Column).Distinct().ToList());
        var description = columns.Exists(each => each.Count > 0)
            ? DescribeWidest(columns)
            : "Its list has no columns. ";
        if (MissingFrom(columns) is { } header)
        {
            return Problems.ColumnNotFound(path, header, description);
        }

        var toFill = rules.Corrections.FillDown.FirstOrDefault(given =>
            maps.TrueForAll(map => ColumnRules.ToFillDown(given, map) is null)
        );
        return toFill is null ? null : Problems.ColumnNotFound(path, toFill, description, "-FillDown");
    }

    private static string DescribeWidest(List<List<Column>> rows)
    {
        var headers = rows.Select(columns => columns.Where(column => column.Header != "").Take(HeadersShown).ToList())
            .MaxBy(columns => columns.Count);
        return headers is null or []
            ? ""
            : $"Its widest row starts {string.Join(", ", headers.Select(column => Wording.Quote(column.Header)))}. ";
    }

    private static string DescribeHidden(IEnumerable<WorkbookSheet> unread)
    {
        var names = string.Join(", ", unread.Where(sheet => sheet.IsHidden).Select(sheet => $"'{sheet.Name}'"));
        return names == "" ? "" : $"Hidden sheets ({names}) are read only with -Worksheet. ";
    }

    private string? MissingFrom(List<List<Column>> rows) =>
        MappedColumns.FirstOrDefault(given => rows.TrueForAll(columns => ColumnRules.Find(given, columns) is null));
}
