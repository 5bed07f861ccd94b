using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>Says why a file cannot be read as the user asks, and what it has instead.</summary>
internal sealed class FileRefusals(string path, ColumnRules rules)
{
    // Enough for a person to find a column in an error.
    private const int HeadersShown = 20;

    private IEnumerable<string> MappedColumns => rules.MappedFields.SelectMany(each => rules.Corrections.Map[each]);

    public Problem NoList(List<Grid> seen, IEnumerable<WorkbookSheet> unread)
    {
        var topRows = seen.SelectMany(grid => grid.Rows.Take(HeaderFinder.RowsSearched).Select(grid.ColumnsUnder))
            .ToList();
        var description = DescribeWidest(topRows) + DescribeHidden(unread);
        if (MissingFrom(topRows) is { } header)
        {
            return Problems.ColumnNotFound(path, header, description);
        }

        if (rules.Corrections.Layout is { } layout and not ChoreLayout.List)
        {
            return Problems.LayoutDoesNotFit(path, layout.Describe(), description);
        }

        var filled = seen.FindAll(grid => grid.Rows.Count > 0);
        var sheet = filled is [var one] ? one.Sheet : null;
        return filled is [{ Lines: null } only] && HowToNameChores(only) is { } advice
            ? Problems.NoChoreList(path, DescribeHidden(unread), sheet, advice)
            : Problems.NoChoreList(path, description, sheet);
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

    /// <summary>The whole correction for a sheet whose first column of words reads as chores. Else null.</summary>
    private string? HowToNameChores(Grid grid)
    {
        var profiles = new ColumnProfiles([.. grid.Rows.Select(row => row.Cells)], rules.Types);
        var columns = grid.ColumnsUnder(grid.Rows.Take(HeaderFinder.RowsSearched).MaxBy(row => row.FilledCount)!);
        var names = columns.Find(column => profiles[column].HoldsText);

        // A map holds for every sheet that is read, and a letter would make a chore of a header.
        var needsOtherAdvice =
            rules.Maps(ChoreField.Name)
            || rules.Corrections.Worksheet is { Length: > 1 }
            || columns.Exists(column => Headers.Match(column.Header) is { IsLoose: false });
        if (needsOtherAdvice || grid.Rows.Count < 2 || names is null || !profiles[names].HoldsChores)
        {
            return null;
        }

        var sample = Wording.Quote(grid.Rows.Select(row => row.Cells.At(names)).OfType<object>().First());
        var numbers = columns.Find(column =>
            profiles[column].NearlyAll(cell => cell is { Number: >= 1, IsWords: false, IsDay: false })
        );
        var name = $"Name = '{names.Letter}'";
        var (condition, answer) = numbers switch
        {
            _ when rules.Corrections.Supplies(ChoreField.Period) => ("To read them", $"-Map @{{ {name} }}"),
            null => ("To read them, with no rhythm", $"-Map @{{ {name} }} -Default @{{ Period = 'as needed' }}"),
            _ => ($"If column {numbers.Letter} holds their days", $"-Map @{{ {name}; Period = '{numbers.Letter}' }}"),
        };
        return $"Column {names.Letter} seems to hold chores, such as {sample}. "
            + $"{condition}, run {ScriptText.SetLayout(path, answer)}";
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
