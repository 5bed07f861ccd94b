using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>Chooses the list among a file's sheets and Tables.</summary>
internal sealed class ListChoice(string path, Workbook workbook, ReadingOptions options)
{
    private readonly ListFinder _finder = new(options.Rules);
    private readonly Dictionary<Worksheet, List<FoundList>> _found = [];
    private readonly List<Grid> _seen = [];
    private ProblemException? _tooLarge;

    public List<FoundList> Choose()
    {
        var visible = workbook.Sheets.Where(sheet => !sheet.IsHidden).ToList();
        var lists =
            options.Table is { Length: > 0 } tables ? tables.SelectMany(InTables)
            : options.Worksheet is { Length: > 0 } sheets
                ? sheets.SelectMany(name =>
                    Best(
                        ListsOn(Sheets(name)),
                        takesSeveral: !workbook.Sheets.Any(sheet => Names.Same(sheet.Name, name))
                    )
                )
            : Best(ListsOn(visible), takesSeveral: false);
        return [.. lists.Distinct()];
    }

    private static bool Matches(string pattern, string? name)
    {
        var expression = Regex
            .Escape(pattern)
            .Replace(@"\*", ".*", StringComparison.Ordinal)
            .Replace(@"\?", ".", StringComparison.Ordinal)
            .Replace(@"\[", "[", StringComparison.Ordinal);
        try
        {
            return name is not null
                && Regex.IsMatch(name, $"^{expression}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        }
        catch (RegexParseException)
        {
            return false;
        }
    }

    // An exact name wins, and is the only way to a hidden sheet.
    private List<Worksheet> Sheets(string name) =>
        workbook.Sheets.Where(sheet => Names.Same(sheet.Name, name)).ToList() is [_, ..] named ? named
        : workbook.Sheets.Where(sheet => !sheet.IsHidden && Matches(name, sheet.Name ?? "")).ToList() is [_, ..] matched
            ? matched
        : throw Problems
            .WorksheetNotFound(path, name, [.. workbook.Sheets.Select(sheet => sheet.Name).OfType<string>()])
            .ToException();

    private List<FoundList> InTables(string name)
    {
        var sheets = options.Worksheet is { Length: > 0 } names ? names.SelectMany(Sheets).Distinct() : workbook.Sheets;
        var all = sheets.SelectMany(sheet => sheet.Tables.Select(table => (Sheet: sheet, Table: table))).ToList();
        var chosen =
            all.FindAll(entry => Names.Same(entry.Table.Name, name)) is [_, ..] named ? named
            : all.FindAll(entry =>
                (!entry.Sheet.IsHidden || options.Worksheet is not null) && Matches(name, entry.Table.Name)
            )
                is [_, ..] matched
                ? matched
            : throw Problems.TableNotFound(path, name, all.ConvertAll(entry => entry.Table.Name)).ToException();
        return Best(
            ListsOn([.. chosen.Select(entry => entry.Sheet).Distinct()])
                .FindAll(list => chosen.Exists(entry => entry.Table == list.Table)),
            takesSeveral: true
        );
    }

    private List<FoundList> Best(List<FoundList> lists, bool takesSeveral)
    {
        var fit = lists.Count > 0 ? lists.Max(list => list.Fit) : throw _tooLarge ?? NoList().ToException();
        var best = lists.FindAll(list => list.Fit == fit);
        return best.Count == 1 || takesSeveral
            ? best
            : throw Problems.SeveralChoreLists(path, best.Select(list => list.ToString())).ToException();
    }

    private List<FoundList> ListsOn(List<Worksheet> sheets) =>
        [
            .. sheets.SelectMany(sheet =>
                _found.TryGetValue(sheet, out var known)
                    ? known
                    : _found[sheet] =
                        sheets.Count > 1 && !MayHoldList(sheet) ? [] : Find(sheet, sheet.Read(int.MaxValue))
            ),
        ];

    // A look at the top spares reading a large sheet of something else, and its size is then no concern of ours.
    private bool MayHoldList(Worksheet sheet)
    {
        try
        {
            return Find(sheet, sheet.Read(ListFinder.RowsSearched)).Count > 0
                || sheet.Tables.Any(table => table.Range.FirstRow > ListFinder.RowsSearched);
        }
        catch (ProblemException exception)
            when (exception.Problem.Kind == ProblemKind.LimitsExceeded && sheet.Tables.Count == 0)
        {
            _tooLarge = exception;
            return false;
        }
    }

    private List<FoundList> Find(Worksheet sheet, Grid grid)
    {
        _seen.Add(grid);
        return
        [
            .. sheet
                .Tables.Select(table => _finder.InTable(grid, table))
                .Append(_finder.OutsideTables(grid, sheet.Tables))
                .OfType<FoundList>(),
        ];
    }

    private Problem NoList()
    {
        var tops = _seen
            .SelectMany(grid => grid.Rows.Take(ListFinder.RowsSearched).Select(row => ListFinder.ColumnsOf(grid, row)))
            .ToList();
        var widest = tops.Select(columns => columns.Where(column => column.Header != "").Take(8).ToList())
            .MaxBy(columns => columns.Count);
        var hidden = workbook
            .Sheets.Where(sheet => sheet.IsHidden && !_found.ContainsKey(sheet))
            .Select(sheet => $"'{sheet.Name}'")
            .ToList();
        var seen =
            (
                widest is null
                    ? ""
                    : $"Its widest row starts {string.Join(", ", widest.Select(column => CellText.Quote(column.Header)))}. "
            )
            + (hidden.Count == 0 ? "" : $"Hidden sheets ({string.Join(", ", hidden)}) are read only with -Worksheet. ");
        var missing = options
            .Rules.Map.Where(entry => tops.TrueForAll(columns => options.Rules.Mapped(entry.Key, columns) is null))
            .Select(entry => entry.Value)
            .FirstOrDefault();
        return missing is null ? Problems.NoChoreList(path, seen) : Problems.ColumnNotFound(path, missing, seen);
    }
}
