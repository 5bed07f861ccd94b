using System.Globalization;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// The stage between the cells and the chore list. It asks each layout how well the cells fit it, and has the best
/// turn them into a plain list. Cells that fit none are a plain list already, or no list at all.
/// </summary>
/// <param name="chosen">The user's -Layout, which is then the only one tried.</param>
internal sealed class LayoutChoice(ColumnRules rules, CultureInfo? culture, ChoreLayout? chosen)
{
    // A rota's header has no word that we know, and is looked for just below any titles.
    private const int HeadersTried = 4;

    private readonly ListFinder _finder = new(rules);

    /// <summary>The lists of a sheet: one in each of its Tables, and one outside them.</summary>
    public List<FoundList> ListsOn(Grid grid, IReadOnlyList<SheetTable> tables)
    {
        if (grid.Lines is not null)
        {
            return new Document(grid, this).Read(chosen) is { } document ? [document] : [];
        }

        var lists = new List<FoundList?>();
        foreach (var table in tables)
        {
            var inside = ListFinder.Inside(table, grid);
            lists.Add(In(inside, table, _finder.InTable(inside, table)));
        }

        var outside = ListFinder.Outside(tables, grid);
        lists.Add(In(outside, null, _finder.OutsideTables(outside, [])));
        return [.. lists.OfType<FoundList>().Select(list => list with { Grid = grid })];
    }

    /// <summary>
    /// The list in a table of a document, whose first row is a header even if we do not know its words.
    /// </summary>
    /// <param name="title">The frequency of its heading. Under one, the first column of words holds chores.</param>
    public FoundList? InTableOfDocument(Grid grid, Frequency? title)
    {
        var found = In(grid, null, _finder.OutsideTables(grid, []));
        if (found is not null || title is not { IsExact: true } || grid.Rows.Count == 0)
        {
            return found;
        }

        var table = TableUnder(grid.Rows[0], grid);
        var names = table.Columns.FirstOrDefault(table.Sample.HoldsText);
        if (names is null)
        {
            return null;
        }

        var block = table.Block with { Fit = HeaderFit.NameOrId, Rules = rules.With(ChoreField.Name, names) };
        block.Remarks.Warn($"{table.Place}: The chores' names are read from column '{names.Title}'.");
        return new(grid, null, [block]);
    }

    /// <summary>The rota or the log that these turns make, if they make one.</summary>
    public Block? OfTurns(HeadedTurns turns)
    {
        var table = new Table(turns.Titles, turns.ToBlock(), new(), culture);
        var rota = new RotaLayout(table);
        var startsOver = chosen is null && turns.AreUnderWeeks && rota.Fit != LayoutFit.None;
        return startsOver ? rota.ToPlainList() : Best([rota, new LogLayout(table)]);
    }

    /// <param name="plain">What the area gives as a plain list.</param>
    private FoundList? In(Grid area, SheetTable? table, FoundList? plain)
    {
        var isPlainWanted = chosen is ChoreLayout.List or ChoreLayout.Sections or ChoreLayout.Worksheets;
        var blocks = plain?.Blocks.Select(block => Reshape(area, block)).ToList() ?? [];
        if (blocks.Exists(block => block is not null))
        {
            return plain! with { Blocks = [.. blocks.Zip(plain!.Blocks, (reshaped, block) => reshaped ?? block)] };
        }

        // A header with names alone may be a title, or a chore that happens to be called "Garden jobs".
        var isWeak = plain is null || !IsConvincing(plain, area);
        if (isWeak && WithoutKnownHeader(area) is { } found)
        {
            return new(area, table, [found]);
        }

        return chosen is null || isPlainWanted ? plain : null;
    }

    private static bool IsConvincing(FoundList plain, Grid area)
    {
        var block = plain.Blocks[0];
        var matches = block.Columns.Select(column => Headers.Match(column.Header)).OfType<HeaderMatch>().ToList();
        var isAtTop = area.Rows.TakeWhile(row => row.Number < block.Header.Number).All(IsTitle);
        var hasKnownHeader = matches.Count > 1 || (isAtTop && matches is [{ IsLoose: false }]);
        return plain.Fit != HeaderFit.NameOrId || (hasKnownHeader && !HasOnlyForeignIds(block));
    }

    // Another program's ids, such as "mop-hall", say nothing of which task a row is.
    private static bool HasOnlyForeignIds(Block block)
    {
        var fields = block.Columns.ToLookup(column => Headers.Match(column.Header)?.Field);
        var ids = fields[ChoreField.Id]
            .SelectMany(column => block.Rows.Select(row => Cells.Plain(row.Cells.At(column))));
        var hasNames = fields[ChoreField.Name].Any() || block.Columns.Any(MayHoldNames);
        return !hasNames && ids.Any() && ids.All(id => id is string text && text.Any(char.IsLetter));

        static bool MayHoldNames(Column column) => Headers.FallbackNameRank(column.Header) is not null;
    }

    private static bool IsTitle(GridRow row) => row.FilledCount == 1;

    private Block? WithoutKnownHeader(Grid area)
    {
        var tables = PossibleHeaders(area)
            .Select(header => TableUnder(header, area))
            .Where(table => table.Columns.Count > 0)
            .ToList();
        if (tables.Count > 0 && Headerless.Turns(tables[0]) is { } turns)
        {
            tables = [turns];
        }

        var reshaped = tables.Select(table => Best(LayoutsOf(table))).FirstOrDefault(block => block is not null);
        if (reshaped is not null || rules.Map.ContainsKey(ChoreField.Name))
        {
            return reshaped;
        }

        var byValues = tables
            .Select(table => Best([new ListByValues(table)]))
            .FirstOrDefault(block => block is not null);
        return byValues ?? (MayBeOutline(area) ? Best([SectionsLayout.OfRows(area)]) : null);
    }

    /// <summary>
    /// The first row of several cells. That may be a title too, if one below it is wider.
    /// </summary>
    private static IEnumerable<GridRow> PossibleHeaders(Grid area)
    {
        var rows = area.Rows.Take(ListFinder.RowsSearched).Where(row => !IsTitle(row)).Take(HeadersTried).ToList();
        return rows.Where((row, i) => i == 0 || StandsBelowTitle(row, rows[i - 1]));

        static bool StandsBelowTitle(GridRow row, GridRow above) =>
            row.FilledCount > above.FilledCount + (row.FollowsGapAfter(above) ? 0 : 1);
    }

    private static bool MayBeOutline(Grid area)
    {
        var rows = area.Rows.Take(ListFinder.RowsSearched).ToList();
        var opensWithFrequency =
            rows is [var top, ..]
            && IsTitle(top)
            && top.Cells.OfType<string>().Any(text => TitleText.Period(text) is not null);
        return opensWithFrequency
            || rows.Count(row => row.Cells.OfType<string>().Count(Chart.IsNoTick) == 1) * 2 > rows.Count;
    }

    private Table TableUnder(GridRow header, Grid area)
    {
        var rows = area.Rows.Skip(area.IndexFrom(header.Number + 1)).ToList();
        var columns = area.ColumnsUnder(header)
            .FindAll(column => column.Header != "" || rows.Exists(row => row.Cells.At(column) is not null));
        return new(area, new(HeaderFit.None, header, columns, rows), rules, culture);
    }

    private Block? Reshape(Grid area, Block block)
    {
        if (block.Fit == HeaderFit.Lookup)
        {
            return null;
        }

        // Most lists have periods and no dates to make them a rota. Those can only have several chores in a cell.
        var table = new Table(area, block, rules, culture);
        var isPlain = chosen is null && table.HasPeriodColumn && !block.Columns.Any(RotaLayout.IsHeadedAsTimes);
        return Best(isPlain ? [new GroupedRows(table)] : LayoutsOf(table));
    }

    private static IEnumerable<Layout> LayoutsOf(Table table)
    {
        var chart = Chart.In(table);
        return
        [
            new RotaLayout(table),
            new RotaByPersonLayout(chart),
            new RotaByChoreLayout(chart),
            new LogLayout(table),
            new TicksLayout(table),
            new ColumnsLayout(table),
            new GroupedRows(table),
            new SidewaysList(table),
        ];
    }

    private Block? Best(IEnumerable<Layout> layouts)
    {
        var least = chosen is null ? LayoutFit.Likely : LayoutFit.Possible;
        var fitting = layouts
            .Where(layout => chosen is null || layout.Kind == chosen)
            .Select(layout => (Layout: layout, layout.Fit))
            .Where(each => each.Fit >= least)
            .OrderByDescending(each => each.Fit)
            .ToList();
        if (fitting is not [var best, ..])
        {
            return null;
        }

        var rival = fitting.Skip(1).Where(each => each.Fit == best.Fit).Select(each => each.Layout).FirstOrDefault();
        return best.Layout.ToPlainList() with { Rival = rival?.Kind };
    }
}
