using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>How well a header fits a chore list, the worst first.</summary>
internal enum HeaderFit
{
    None,

    /// <summary>Its names are periods: it says what "Weekly" means, for the formulas of another list.</summary>
    Lookup,
    NameOrId,

    /// <summary>It has periods, and a column such as Description that may hold the names.</summary>
    Likely,
    NameAndPeriod,
}

/// <summary>A header and the rows below it.</summary>
internal sealed record Block(HeaderFit Fit, GridRow Header, IReadOnlyList<Column> Columns, IReadOnlyList<GridRow> Rows);

/// <summary>One choice of list in a file: a Table, or the blocks of a sheet that lie outside its Tables.</summary>
internal sealed record FoundList(Grid Grid, SheetTable? Table, IReadOnlyList<Block> Blocks)
{
    public HeaderFit Fit => Blocks[0].Fit;

    public override string ToString() =>
        Table is null ? $"sheet '{Grid.Sheet}'" : $"Table '{Table.Name}' on sheet '{Grid.Sheet}'";
}
