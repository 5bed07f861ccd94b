using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>A list gaining rows at its end, and what that does to every reference to its sheet.</summary>
/// <param name="Rows">The list's rows before it grows, without header and totals.</param>
/// <param name="Pushed">The cells that move down to make room, if any have to.</param>
internal sealed record Growth(string Sheet, CellRange Rows, int Count, CellRange? Pushed)
{
    /// <summary>The row that a cell ends up in.</summary>
    public int RowOf(int row, int column) => Pushed?.Contains(row, column) == true ? row + Count : row;

    /// <summary>Follows cells that move.</summary>
    public Reference Move(Reference reference)
    {
        if (Pushed is not { } pushed || !pushed.SpansColumnsOf(reference.Range))
        {
            return reference;
        }

        return reference with
        {
            From = Push(reference.From),
            To = Push(reference.To),
        };

        Corner Push(Corner corner) =>
            corner.Row >= pushed.FirstRow ? corner with { Row = Math.Min(corner.Row + Count, Ranges.MaxRow) } : corner;
    }

    /// <summary>As <see cref="Move"/>, and a range over all the list's rows takes in the new ones.</summary>
    public Reference Widen(Reference reference) => StartsWithList(reference) ? Continue(reference) : Move(reference);

    /// <summary>For a formula repeated down the list, where an end without a <c>$</c> means "this row".</summary>
    public Reference WidenFixed(Reference reference) => reference.To.RowIsFixed ? Widen(reference) : Move(reference);

    /// <summary>As <see cref="Move"/>, and what ends with the list goes on over the new rows, as formats do.</summary>
    public Reference Continue(Reference reference)
    {
        if (!EndsWithList(reference))
        {
            return Move(reference);
        }

        var end = reference.To with { Row = Rows.LastRow + Count };
        return reference with { To = end, IsRange = true };
    }

    public bool EndsWithList(Reference reference) =>
        reference.To.Row == Rows.LastRow && Rows.SharesColumns(reference.Range);

    /// <summary>Applies one of the rules above to a formula's references to this sheet.</summary>
    /// <param name="home">The sheet that the formula stands on.</param>
    public string Rewrite(string formula, string? home, Func<Reference, Reference> rule) =>
        Formulas.Rewrite(formula, reference => IsSheet(reference.Sheet ?? home) ? rule(reference) : reference);

    public bool IsSheet(string? name) => string.Equals(name, Sheet, StringComparison.OrdinalIgnoreCase);

    // A range may leave out the first row, which can be a heading, as long as more than one row remains.
    private bool StartsWithList(Reference reference)
    {
        var start = reference.From.Row;
        var skipsFirstRow = start == Rows.FirstRow + 1 && start < Rows.LastRow;
        return reference.IsRange && (start <= Rows.FirstRow || skipsFirstRow);
    }
}
