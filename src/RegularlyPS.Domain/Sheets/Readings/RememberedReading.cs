using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>How a plain list was read when we last wrote to it. It goes by header, so columns may move.</summary>
internal sealed record RememberedReading(string? Sheet, string? Table, IReadOnlyList<RememberedColumn> Columns);

/// <summary>A <see cref="ColumnRole"/> without its place.</summary>
internal sealed record RememberedColumn(string Header, ColumnUse Use, ChoreField? Field)
{
    public PeriodUnit? Unit { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>A column that we write ourselves.</summary>
    public static RememberedColumn Ours(ChoreField field, string? header = null) =>
        new(header ?? field.ToString(), ColumnUse.Field, field)
        {
            Unit = field == ChoreField.Period ? PeriodUnit.Day : null,
        };
}
