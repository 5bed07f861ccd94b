using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>A row of cells, from a file or a piped object, and the columns that explain it.</summary>
internal sealed record SourceRow(RowPlace Place, ColumnMap Map, object?[] Cells)
{
    /// <summary>What the row is. It is a chore until shown otherwise.</summary>
    public RowKind Kind { get; set; }

    /// <summary>The room of the heading above.</summary>
    public string? HeadingRoom { get; set; }

    /// <summary>The period of the heading above, such as "Weekly tasks".</summary>
    public int? HeadingPeriod { get; set; }

    /// <summary>The text of that heading, or the row's own if it is one.</summary>
    public string? Heading { get; set; }

    /// <summary>What the layout says of the chore, where its cells say nothing.</summary>
    public ChoreRow? Given { get; init; }

    public object? this[ChoreField field] => Cells.At(Map[field]);

    /// <summary>The cell that gives the period, which may be the words beside a blank number.</summary>
    public object? PeriodCell => Cells.At(Map.Period?.Source(Cells)) ?? Given?.Period;

    /// <summary>The row is a piped object, and stands in no file.</summary>
    public bool IsPiped => Place.File is null;

    /// <summary>Its id is a whole number, as a task's is.</summary>
    public bool HasId => Grids.Cells.Plain(this[ChoreField.Id]) is { } id && Scalars.WholeNumber(id) is not null;

    public bool FollowsGapAfter(SourceRow above) => Place.Row > above.Place.Row + 1;
}
