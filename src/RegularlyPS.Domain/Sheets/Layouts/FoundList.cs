using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>How well a header fits a chore list, the worst first.</summary>
internal enum HeaderFit
{
    None,

    /// <summary>Its names are periods: it says what "Weekly" means, for the formulas of another list.</summary>
    Lookup,
    NameOrId,

    /// <summary>
    /// It has names and periods, though not under headers that say so: they come from its layout or its values.
    /// </summary>
    Reshaped,

    /// <summary>It has periods, and a column such as Description that may hold the names.</summary>
    FallbackNameAndPeriod,
    NameAndPeriod,
}

/// <summary>A header and the rows below it.</summary>
internal sealed record Block(HeaderFit Fit, GridRow Header, IReadOnlyList<Column> Columns, IReadOnlyList<GridRow> Rows)
{
    public ChoreLayout Layout { get; init; }

    /// <summary>Another layout that the cells fit as well. The block must then not be read.</summary>
    public ChoreLayout? Rival { get; init; }

    /// <summary>The header or the rows are not those of the file, so nothing can be written back.</summary>
    public bool IsReshaped { get; init; }

    /// <summary>Its layout has already left out titles, totals and notes.</summary>
    public bool HoldsOnlyChores { get; init; }

    /// <summary>Stands in for the user's rules, which the layout has already followed.</summary>
    public ColumnRules? Rules { get; init; }

    /// <summary>From the heading or the worksheet, for rows that have no period of their own.</summary>
    public Frequency? Frequency { get; init; }

    /// <summary>From the heading, for rows that have no room of their own.</summary>
    public string? Room { get; init; }

    /// <summary>What there is to say about the reshaping, if this block is the one that gets read.</summary>
    public Remarks Remarks { get; init; } = new();

    public bool HasPeriodsInWords()
    {
        var sample = new Sample([.. Rows.Take(ListFinder.RowsSearched).Select(row => row.Cells)]);
        return Columns.Any(column =>
            !PeriodHeader.NamesSomethingElse(column.Header) && sample.Most(column, Sample.StatesPeriod)
        );
    }

    /// <summary>The same cells, where what was taken for the header is the first chore.</summary>
    public Block WithHeaderAsChore() =>
        new(
            Fit,
            Header with
            {
                Cells = [],
            },
            [.. Columns.Select(column => column with { Header = "" })],
            [Header, .. Rows]
        )
        {
            IsReshaped = true,
        };
}

/// <summary>One choice of list in a file: a Table, or the blocks of a sheet that lie outside its Tables.</summary>
internal sealed record FoundList(Grid Grid, SheetTable? Table, IReadOnlyList<Block> Blocks)
{
    public HeaderFit Fit => Blocks[0].Fit;

    public override string ToString() =>
        Table is null ? $"sheet '{Grid.Sheet}'" : $"Table '{Table.Name}' on sheet '{Grid.Sheet}'";
}
