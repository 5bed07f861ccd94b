using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Sheets.Layouts.Reshaping;
using RegularlyPS.Files.Sheets.Formats;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>Chooses the list among a file's sheets and Tables.</summary>
internal sealed class ListChoice(string path, Workbook workbook, ReadingOptions options)
{
    // Enough for a person to recognise a row in an error.
    private const int HeadersShown = 8;

    private readonly LayoutChoice _layouts = new(options.Rules, options.Culture, options.Layout);
    private readonly Dictionary<Worksheet, List<FoundList>> _found = [];
    private readonly List<Grid> _seen = [];
    private ProblemException? _tooLarge;

    /// <summary>One sheet called Weekly is just a name. Two such make a layout.</summary>
    private bool HasSheetForEachFrequency =>
        options.Layout == ChoreLayout.Worksheets
        || (
            options.Layout is null
            && workbook.Sheets.Count(sheet => !sheet.IsHidden && IsCalledByFrequency(sheet.Name)) > 1
        );

    public List<FoundList> Choose()
    {
        var lists = AsAsked();
        foreach (var list in lists)
        {
            if (list.Blocks.FirstOrDefault(block => block.Rival is not null) is { Rival: { } rival } block)
            {
                var place = list.Grid.PlaceOf(block.Header.Number).ToString();
                throw Problems.AmbiguousLayout(place, Named(block.Layout), Named(rival)).ToException();
            }
        }

        return lists;

        static (string, string) Named(ChoreLayout layout) => (layout.ToString(), layout.Describe());
    }

    private List<FoundList> AsAsked()
    {
        if (options.Table is { Length: > 0 } tables)
        {
            return [.. tables.SelectMany(InTables).Distinct()];
        }

        if (options.Worksheet is { Length: > 0 } sheets)
        {
            return [.. sheets.SelectMany(OnSheets).Distinct()];
        }

        var visible = workbook.Sheets.Where(sheet => !sheet.IsHidden).ToList();
        var lists = ListsOn(visible);
        var byFrequency = lists.FindAll(list => HasSheetForEachFrequency && IsCalledByFrequency(list.Grid.Sheet));

        // A list of all the chores, with their periods, is the one that the others were made from.
        var hasWholeList = lists.Except(byFrequency).Any(list => list.Fit >= HeaderFit.FallbackNameAndPeriod);
        if (byFrequency.Count == 0 || hasWholeList)
        {
            return Best([.. lists.Except(byFrequency)], takesSeveral: false);
        }

        var best = byFrequency
            .GroupBy(list => list.Grid.Sheet)
            .SelectMany(sheet => Best([.. sheet], takesSeveral: true))
            .ToList();
        return best.Count == 1 ? best : WorksheetsLayout.Together(best);
    }

    private static bool IsCalledByFrequency(string? sheet) => WorksheetsLayout.FrequencyOf(sheet) is not null;

    private static bool MatchesWildcard(string pattern, string name)
    {
        var expression = Regex
            .Escape(pattern)
            .Replace(@"\*", ".*", StringComparison.Ordinal)
            .Replace(@"\?", ".", StringComparison.Ordinal)
            .Replace(@"\[", "[", StringComparison.Ordinal);
        try
        {
            return Regex.IsMatch(name, $"^{expression}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        }
        catch (RegexParseException)
        {
            return false;
        }
    }

    private List<FoundList> OnSheets(string name)
    {
        var isWildcard = !workbook.Sheets.Any(sheet => Names.Same(sheet.Name, name));
        return Best(ListsOn(SheetsCalled(name)), takesSeveral: isWildcard);
    }

    // An exact name wins, and is the only way to a hidden sheet.
    private List<Worksheet> SheetsCalled(string name)
    {
        var all = workbook.Sheets.ToList();
        var chosen = all.FindAll(sheet => Names.Same(sheet.Name, name));
        if (chosen.Count == 0)
        {
            chosen = all.FindAll(sheet => !sheet.IsHidden && MatchesWildcard(name, sheet.Name ?? ""));
        }

        if (chosen.Count == 0)
        {
            var names = all.Select(sheet => sheet.Name).OfType<string>().ToList();
            throw Problems.WorksheetNotFound(path, name, names).ToException();
        }

        return chosen;
    }

    private List<FoundList> InTables(string name)
    {
        var chosen = TablesCalled(name);
        var lists = ListsOn([.. chosen.Select(entry => entry.Sheet).Distinct()]);
        return Best(lists.FindAll(list => chosen.Exists(entry => entry.Table == list.Table)), takesSeveral: true);
    }

    // As with sheets, a wildcard reaches a hidden sheet only if -Worksheet names it.
    private List<(Worksheet Sheet, SheetTable Table)> TablesCalled(string name)
    {
        var sheets = options.Worksheet is { Length: > 0 } names
            ? names.SelectMany(SheetsCalled).Distinct()
            : workbook.Sheets;
        var all = sheets.SelectMany(sheet => sheet.Tables, (sheet, table) => (Sheet: sheet, Table: table)).ToList();
        var chosen = all.FindAll(entry => Names.Same(entry.Table.Name, name));
        if (chosen.Count == 0)
        {
            chosen = all.FindAll(entry => !entry.Sheet.IsHidden || options.Worksheet is not null)
                .FindAll(entry => MatchesWildcard(name, entry.Table.Name));
        }

        if (chosen.Count == 0)
        {
            throw Problems.TableNotFound(path, name, all.ConvertAll(entry => entry.Table.Name)).ToException();
        }

        return chosen;
    }

    private List<FoundList> Best(List<FoundList> lists, bool takesSeveral)
    {
        if (lists.Count == 0)
        {
            throw _tooLarge ?? NoList().ToException();
        }

        var bestFit = lists.Max(list => list.Fit);
        var best = lists.FindAll(list => list.Fit == bestFit);
        if (best.Count > 1 && !takesSeveral)
        {
            throw Problems.SeveralChoreLists(path, best.Select(list => list.ToString())).ToException();
        }

        return best;
    }

    private List<FoundList> ListsOn(List<Worksheet> sheets)
    {
        foreach (var sheet in sheets.Where(sheet => !_found.ContainsKey(sheet)))
        {
            var isWorthReading = sheets.Count == 1 || MayHoldList(sheet);
            _found[sheet] = isWorthReading ? Find(sheet, sheet.Read(int.MaxValue)) : [];
        }

        return [.. sheets.SelectMany(sheet => _found[sheet])];
    }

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
        var lists = _layouts.ListsOn(grid, sheet.Tables);
        if (HasSheetForEachFrequency && IsCalledByFrequency(sheet.Name))
        {
            return WorksheetsLayout.ListsOn(grid, lists);
        }

        return options.Layout == ChoreLayout.Worksheets ? [] : lists;
    }

    private Problem NoList()
    {
        var topRows = _seen
            .SelectMany(grid => grid.Rows.Take(ListFinder.RowsSearched).Select(grid.ColumnsUnder))
            .ToList();
        var seen = DescribeWidest(topRows) + DescribeHiddenSheets();
        foreach (var (field, header) in options.Rules.Map)
        {
            if (topRows.TrueForAll(columns => options.Rules.Mapped(field, columns) is null))
            {
                return Problems.ColumnNotFound(path, header, seen);
            }
        }

        return options.Layout is null or ChoreLayout.List
            ? Problems.NoChoreList(path, seen)
            : Problems.LayoutDoesNotFit(path, options.Layout.Value.Describe(), seen);
    }

    private static string DescribeWidest(IEnumerable<IEnumerable<Column>> rows)
    {
        var widest = rows.Select(columns => columns.Where(column => column.Header != "").Take(HeadersShown).ToList())
            .MaxBy(columns => columns.Count);
        var headers = widest?.Select(column => Wording.Quote(column.Header));
        return headers is null ? "" : $"Its widest row starts {string.Join(", ", headers)}. ";
    }

    private string DescribeHiddenSheets()
    {
        var unread = workbook.Sheets.Where(sheet => sheet.IsHidden && !_found.ContainsKey(sheet));
        var names = string.Join(", ", unread.Select(sheet => $"'{sheet.Name}'"));
        return names == "" ? "" : $"Hidden sheets ({names}) are read only with -Worksheet. ";
    }
}
