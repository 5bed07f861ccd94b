using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>A row of cells, from a file or a piped object, and the columns that explain it.</summary>
internal sealed record SourceRow(RowPlace Place, ColumnMap Map, object?[] Cells)
{
    /// <summary>What the row is. It is a chore until shown otherwise.</summary>
    public RowKind Kind { get; set; }

    /// <summary>The room of the heading above.</summary>
    public string? HeadingRoom { get; set; }

    /// <summary>The period of the heading above, such as "Weekly tasks".</summary>
    public int? HeadingPeriod { get; set; }

    public object? this[ChoreField field] => Cells.At(Map[field]);

    /// <summary>The cell that gives the period, which may be the words beside a blank number.</summary>
    public object? PeriodCell => Cells.At(Map.Period?.Source(Cells));

    /// <summary>The row is a piped object, and stands in no file.</summary>
    public bool IsPiped => Place.File is null;

    /// <summary>Its id is a whole number, as a task's is.</summary>
    public bool HasId => Grids.Cells.Plain(this[ChoreField.Id]) is { } id && Scalars.WholeNumber(id) is not null;

    public bool FollowsGapAfter(SourceRow above) => Place.Row > above.Place.Row + 1;

    public string Describe(Column column) => column.Describe(Place);
}

internal enum RowKind
{
    Chore,

    /// <summary>It has a period or a date, but says nothing of which task.</summary>
    Nameless,

    RoomHeading,

    /// <summary>A blank row, a total, a note or the header again.</summary>
    Other,
}
