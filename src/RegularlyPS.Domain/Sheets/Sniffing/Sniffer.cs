using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>
/// Does all the guessing about a file. It chooses the list among the sheets and Tables, and returns how to read it.
/// </summary>
internal sealed class Sniffer(
    string path,
    IReadOnlyList<WorkbookSheet> allSheets,
    Corrections corrections,
    IReadOnlyList<RememberedReading> remembered
)
{
    // Enough for a person to find a column in an error.
    private const int HeadersShown = 20;

    private readonly ColumnRules _rules = new(corrections);
    private readonly Dictionary<WorkbookSheet, List<FoundList>> _found = [];
    private readonly Dictionary<WorkbookSheet, Grid> _seen = [];
    private ProblemException? _tooLarge;
    private Problem? _refusal;

    /// <summary>One sheet called Weekly is just a name. Two such make a layout.</summary>
    private bool HasSheetForEachFrequency =>
        corrections.Layout == ChoreLayout.Worksheets
        || (
            corrections.Layout is null
            && allSheets.Count(sheet => !sheet.IsHidden && IsCalledByFrequency(sheet.Name)) > 1
        );

    public static FileReading Sniff(
        string path,
        IReadOnlyList<WorkbookSheet> sheets,
        Corrections corrections,
        IReadOnlyList<RememberedReading>? remembered = null
    ) => new Sniffer(path, sheets, corrections, remembered ?? []).Choose();

    private FileReading Choose()
    {
        var chosen = AsAsked();
        var passedOver = _found
            .Values.SelectMany(lists => lists)
            .Where(list => !chosen.Exists(other => ReferenceEquals(other.Grid, list.Grid) && other.Table == list.Table))
            .ToList();
        var lists = new UnusedCells([.. chosen.SelectMany(list => list.Lists)], passedOver, _rules).Account(
            _seen.Values
        );
        var refusal = _refusal
            ?? MissingColumn(lists)
            ?? lists.Select(list => list.Reading.Refusal).FirstOrDefault(problem => problem is not null);
        return new(lists, [.. passedOver.SelectMany(list => list.Lists)], [.. _seen.Values], refusal);
    }

    /// <summary>A layout that needs no header may fit, though the user names a column that is not there.</summary>
    private Problem? MissingColumn(List<SniffedList> lists)
    {
        var columns = lists.ConvertAll(list =>
            list.Reading.Columns.Roles.Select(role => role.Column).Distinct().ToList()
        );
        var seen = columns.Exists(each => each.Count > 0) ? DescribeWidest(columns) : "Its list has no columns. ";
        if (
            MappedColumns()
                .FirstOrDefault(given => columns.TrueForAll(each => ColumnRules.Find(given, each) is null)) is
            { } mapped
        )
        {
            return Problems.ColumnNotFound(path, mapped, seen);
        }

        var filled = corrections.FillDown.FirstOrDefault(given =>
            lists.TrueForAll(list => ColumnRules.ToFillDown(given, list.Reading.Columns) is null)
        );
        return filled is null ? null : Problems.ColumnNotFound(path, filled, seen, "-FillDown");
    }

    private IEnumerable<string> MappedColumns() => _rules.MappedFields.SelectMany(field => corrections.Map[field]);

    private List<FoundList> AsAsked()
    {
        if (corrections.Table is { Length: > 0 } tables)
        {
            return [.. tables.SelectMany(InTables).Distinct()];
        }

        if (corrections.Worksheet is { Length: > 0 } sheets)
        {
            return [.. sheets.SelectMany(OnSheets).Distinct()];
        }

        var visible = allSheets.Where(IsOffered).ToList();
        var lists = ListsOn(visible);
        var byFrequency = lists.FindAll(list => HasSheetForEachFrequency && IsCalledByFrequency(list.Grid.Sheet));

        // A list of all the chores, with their periods, is the one that the others were made from.
        var hasWholeList = lists.Except(byFrequency).Any(list => list.Fit >= Fit.HeadedPeriods);
        if (byFrequency.Count == 0 || hasWholeList)
        {
            return Best([.. lists.Except(byFrequency)], takesSeveral: false);
        }

        var best = byFrequency
            .GroupBy(list => list.Grid.Sheet)
            .SelectMany(sheet => Best([.. sheet], takesSeveral: true))
            .ToList();
        // Read together, they are no one list that could be written to.
        return best.Count == 1
            ? best
            : best.ConvertAll(list => list.Select(reading => reading with { IsReadOnly = true }));
    }

    private bool IsOffered(WorkbookSheet sheet) => !sheet.IsHidden && !corrections.Excludes(sheet.Name);

    private bool IsCalledByFrequency(string? sheet) => FrequencyOf(sheet) is not null;

    private Frequency? FrequencyOf(string? sheet) =>
        sheet is null ? null : FrequencySheets.FrequencyOf(new CellMeanings(corrections).Of(sheet));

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
        var isWildcard = !allSheets.Any(sheet => Names.Same(sheet.Name, name));
        return Best(ListsOn(SheetsCalled(name)), takesSeveral: isWildcard);
    }

    // An exact name wins, and is the only way to a hidden sheet.
    private List<WorkbookSheet> SheetsCalled(string name)
    {
        var all = allSheets.ToList();
        var chosen = all.FindAll(sheet => Names.Same(sheet.Name, name));
        if (chosen.Count == 0)
        {
            chosen = all.FindAll(sheet => IsOffered(sheet) && MatchesWildcard(name, sheet.Name ?? ""));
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
    private List<(WorkbookSheet Sheet, SheetTable Table)> TablesCalled(string name)
    {
        var sheets = corrections.Worksheet is { Length: > 0 } names
            ? names.SelectMany(SheetsCalled).Distinct()
            : allSheets;
        var all = sheets.SelectMany(sheet => sheet.Tables, (sheet, table) => (Sheet: sheet, Table: table)).ToList();
        var chosen = all.FindAll(entry => Names.Same(entry.Table.Name, name));
        if (chosen.Count == 0)
        {
            chosen = all.FindAll(entry => !entry.Sheet.IsHidden || corrections.Worksheet is not null)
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
            _refusal ??= _tooLarge is null ? NoList() : throw _tooLarge;
            return [];
        }

        var bestFit = lists.Max(list => list.Fit);

        // A wildcard takes a list whose names are headed Item along with one whose names are headed Task.
        var leastFit = takesSeveral && bestFit > Fit.HeadedPeriods ? Fit.HeadedPeriods : bestFit;
        var best = lists.FindAll(list => list.Fit >= leastFit);
        if (best.Count > 1 && !takesSeveral)
        {
            _refusal ??= Problems.SeveralChoreLists(path, best.Select(list => list.ToString()));
            return [];
        }

        return best;
    }

    private List<FoundList> ListsOn(List<WorkbookSheet> sheets)
    {
        foreach (var sheet in sheets.Where(sheet => !_found.ContainsKey(sheet)))
        {
            var isWorthReading = sheets.Count == 1 || MayHoldList(sheet);
            _found[sheet] = isWorthReading ? Find(sheet, sheet.Read(int.MaxValue)) : [];
        }

        return [.. sheets.SelectMany(sheet => _found[sheet])];
    }

    // A look at the top spares reading a large sheet of something else, and its size is then no concern of ours.
    private bool MayHoldList(WorkbookSheet sheet)
    {
        try
        {
            return Find(sheet, sheet.Read(HeaderFinder.RowsSearched)).Count > 0
                || sheet.Tables.Any(table => table.Range.FirstRow > HeaderFinder.RowsSearched);
        }
        catch (ProblemException exception)
            when (exception.Problem.Kind == ProblemKind.LimitsExceeded && sheet.Tables.Count == 0)
        {
            _tooLarge = exception;
            return false;
        }
    }

    private List<FoundList> Find(WorkbookSheet sheet, Grid grid)
    {
        _seen[sheet] = grid;
        var frequency = HasSheetForEachFrequency ? FrequencyOf(sheet.Name) : null;
        return corrections.Layout == ChoreLayout.Worksheets && frequency is null
            ? []
            : FoundList.On(
                grid,
                sheet.Tables,
                table => _rules with { Remembered = RememberedFor(sheet, table) },
                frequency
            );
    }

    // A Table's name is unique in its workbook. A sheet may have been renamed, and its list made a Table since.
    private RememberedReading? RememberedFor(WorkbookSheet sheet, SheetTable? table)
    {
        var (grid, tables) = (_seen[sheet], allSheets.SelectMany(each => each.Tables).Select(each => each.Name));
        return remembered.FirstOrDefault(known => known.Table is not null && Names.Same(known.Table, table?.Name))
            ?? remembered.FirstOrDefault(known => !tables.Any(name => Names.Same(name, known.Table)) && IsHere(known));

        bool IsHere(RememberedReading known)
        {
            var isOnSheet = Names.Same(known.Sheet, sheet.Name);
            if (isOnSheet && sheet.Tables.Count == 0)
            {
                return true;
            }

            var headers = table is null
                ? grid.Rows.Take(HeaderFinder.RowsSearched)
                : grid.Rows.Where(row => row.Number == table.Range.FirstRow);
            var mayBeHere = isOnSheet || !allSheets.Any(other => Names.Same(known.Sheet, other.Name));
            return mayBeHere
                && headers.Any(row =>
                    RecalledColumns.AreAmong(known, grid.ColumnsUnder(row).FindAll(column => IsInArea(row, column)))
                );
        }

        bool IsInArea(GridRow row, Column column) =>
            sheet.Tables.FirstOrDefault(each => each.Range.Contains(row.Number, column.Number!.Value)) == table;
    }

    private Problem NoList()
    {
        var topRows = _seen
            .Values.SelectMany(grid => grid.Rows.Take(HeaderFinder.RowsSearched).Select(grid.ColumnsUnder))
            .ToList();
        var seen = DescribeWidest(topRows) + DescribeHiddenSheets();
        foreach (var header in MappedColumns())
        {
            if (topRows.TrueForAll(columns => ColumnRules.Find(header, columns) is null))
            {
                return Problems.ColumnNotFound(path, header, seen);
            }
        }

        return corrections.Layout is null or ChoreLayout.List
            ? Problems.NoChoreList(path, seen)
            : Problems.LayoutDoesNotFit(path, corrections.Layout.Value.Describe(), seen);
    }

    private static string DescribeWidest(IEnumerable<IEnumerable<Column>> rows)
    {
        var widest = rows.Select(columns => columns.Where(column => column.Header != "").Take(HeadersShown).ToList())
            .MaxBy(columns => columns.Count);
        var headers = (widest ?? []).Select(column => Wording.Quote(column.Header));
        return widest is null or [] ? "" : $"Its widest row starts {string.Join(", ", headers)}. ";
    }

    private string DescribeHiddenSheets()
    {
        var unread = allSheets.Where(sheet => sheet.IsHidden && !_found.ContainsKey(sheet));
        var names = string.Join(", ", unread.Select(sheet => $"'{sheet.Name}'"));
        return names == "" ? "" : $"Hidden sheets ({names}) are read only with -Worksheet. ";
    }
}
