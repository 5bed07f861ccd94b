using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts;

/// <summary>One way to read cells as chores. <see cref="LayoutRanking"/> chooses among the layouts.</summary>
internal abstract class ListLayout
{
    public abstract ChoreLayout Kind { get; }

    public abstract Fit Fit { get; }

    /// <summary>What in the cells speaks for this layout, if it fits.</summary>
    public abstract string Evidence { get; }

    /// <summary>
    /// A layout with a row for each chore builds on <see cref="PlainLayout"/>. Any other gathers its chores in
    /// <see cref="FoundChores"/>.
    /// </summary>
    public abstract ListReading ToReading();

    /// <summary>The role of a column that the layout reads itself, if there is such a column.</summary>
    protected static ColumnRole[] RoleOf(Column? column, ChoreField? field, string reason) =>
        column is null ? [] : [new(column, ColumnUse.Layout, field, reason)];
}
