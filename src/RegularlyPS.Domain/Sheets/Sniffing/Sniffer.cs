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
    private readonly ColumnRules _rules = new(corrections);
    private readonly SheetNames _names = new(path, allSheets, corrections);
    private readonly Dictionary<WorkbookSheet, List<FoundList>> _found = [];
    private readonly Dictionary<WorkbookSheet, Grid> _seen = [];
    private ProblemException? _tooLarge;
    private Problem? _refusal;

    /// <summary>One sheet called Weekly is just a name. Two such make a layout.</summary>
    private bool HasSheetForEachFrequency =>
        corrections.Layout == ChoreLayout.Worksheets
        || (
            corrections.Layout is null
            && allSheets.Where(sheet => !sheet.IsHidden).ToList() is { Count: > 1 } visible
            && visible.Count(sheet => IsCalledByFrequency(sheet.Name)) > 1
        );

    private FileRefusals Refusals => new(path, _rules);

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
        var unused = new UnusedCells([.. chosen.SelectMany(list => list.Lists)], passedOver, _rules);
        var lists = unused.Account(_seen.Values);
        var refusal = _refusal
            ?? Refusals.MissingColumn(lists)
            ?? lists.Select(list => list.Reading.Refusal).FirstOrDefault(problem => problem is not null);
        return new(lists, [.. passedOver.SelectMany(list => list.Lists)], [.. _seen.Values], refusal);
    }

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

        var visible = allSheets.Where(_names.IsOffered).ToList();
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

    private bool IsCalledByFrequency(string? sheet) => FrequencyOf(sheet) is not null;

    private Frequency? FrequencyOf(string? sheet) =>
        sheet is null ? null : FrequencySheets.FrequencyOf(new CellMeanings(corrections).Of(sheet));

    private List<FoundList> OnSheets(string name)
    {
        var isWildcard = !allSheets.Any(sheet => Names.Same(sheet.Name, name));
        var sheets = _names.SheetsCalled(name);
        return Best(ListsOn(sheets), takesSeveral: isWildcard, sheets);
    }

    private List<FoundList> InTables(string name)
    {
        var chosen = _names.TablesCalled(name);
        var lists = ListsOn([.. chosen.Select(entry => entry.Sheet).Distinct()]);
        return Best(lists.FindAll(list => chosen.Exists(entry => entry.Table == list.Table)), takesSeveral: true);
    }

    /// <param name="searched">The sheets that a refusal speaks of, unless it is all that were seen.</param>
    private List<FoundList> Best(List<FoundList> lists, bool takesSeveral, List<WorkbookSheet>? searched = null)
    {
        if (lists.Count == 0)
        {
            var seen = _seen.Where(entry => searched?.Contains(entry.Key) != false).Select(entry => entry.Value);
            _refusal ??= _tooLarge is null
                ? Refusals.NoList([.. seen], allSheets.Except(_found.Keys))
                : throw _tooLarge;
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
                table => _rules with { Remembered = RememberedLists.For(sheet, table, grid, allSheets, remembered) },
                frequency
            );
    }
}
