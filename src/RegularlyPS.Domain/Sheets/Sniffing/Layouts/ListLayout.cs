using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts;

/// <summary>One way to read cells as chores. SheetSniffer ranks all that it knows.</summary>
internal abstract class ListLayout
{
    public abstract ChoreLayout Kind { get; }

    public abstract Fit Fit { get; }

    /// <summary>What in the cells speaks for this layout, if it fits.</summary>
    public abstract string Evidence { get; }

    public abstract ListReading ToReading();

    /// <summary>The role of a column that the layout reads itself, if there is such a column.</summary>
    protected static ColumnRole[] RoleOf(Column? column, ChoreField? field, string reason) =>
        column is null ? [] : [new(column, ColumnUse.Layout, field, reason)];
}
