using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>Finds the columns of a remembered reading again, by their headers alone.</summary>
internal sealed class RecalledColumns
{
    private const string Reason = "remembered";

    /// <param name="corrected">The roles that the user has given, which outrank those remembered.</param>
    public RecalledColumns(
        RememberedReading remembered,
        IReadOnlyList<Column> columns,
        List<ColumnRole> corrected,
        Corrections corrections
    )
    {
        var unfound = remembered.Columns.Where(known => !TakeByHeader(known, columns)).ToList();
        foreach (var known in unfound.Where(known => known.Use != ColumnUse.NotUsed))
        {
            var isAnswered = corrections.Excludes(known.Header) || corrections.Map.ContainsKey(known.Field!.Value);
            if (!TakeRenamed(known, columns) && !isAnswered)
            {
                Gone.Add(known);
            }
        }

        // Where a correction only repeats what is remembered, the columns that help to read the field stay too.
        var changes = corrected.FindAll(role => !IsRemembered(role));
        var repeated = corrected.Select(role => role.Field).Except(changes.Select(role => role.Field));
        var remapped = corrections.Map.Keys.Cast<ChoreField?>().Except(repeated).ToList();
        Roles.RemoveAll(role =>
            remapped.Contains(role.Field) || changes.Exists(change => change.Column == role.Column)
        );
    }

    public List<ColumnRole> Roles { get; } = [];

    public List<RememberedColumn> Gone { get; } = [];

    /// <summary>Most of the remembered headers are among these.</summary>
    public static bool AreAmong(RememberedReading remembered, IReadOnlyList<Column> columns) =>
        remembered.Columns.Most(known => columns.Any(column => Names.Same(column.Header, known.Header)));

    private static bool IsOtherHeaderFor(RememberedColumn known, Column column)
    {
        var field = known.Field!.Value;
        return known.Use switch
        {
            _ when Words.Key(column.Header) == Words.Key(known.Header) => true,
            ColumnUse.PeriodUnits or ColumnUse.PeriodCounts => UnitColumns.IsHeadedAsUnits(column),
            ColumnUse.PeriodTimes => false,
            _ when ExtraColumn.IsExtra(field) => ExtraColumn.FitOf(field, column.Header) >= ExtraHeader.Synonym,
            _ => Headers.FieldOf(column) == field
                || (field == ChoreField.Name && Headers.FallbackNameRank(column.Header) is not null),
        };
    }

    // Of two columns with one header, each has its own role. A column that was mapped to two fields has both.
    private bool TakeByHeader(RememberedColumn known, IReadOnlyList<Column> columns)
    {
        var column = columns.Where(each => Names.Same(each.Title, known.Header)).OrderBy(IsTaken).FirstOrDefault();
        if (column is not null)
        {
            Roles.Add(new(column, known.Use, known.Field, Reason) { Unit = known.Unit });
        }

        return column is not null;
    }

    private bool TakeRenamed(RememberedColumn known, IReadOnlyList<Column> columns)
    {
        var column = columns.FirstOrDefault(each => !IsTaken(each) && IsOtherHeaderFor(known, each));
        if (column is not null)
        {
            var unit = PeriodHeader.Read(column.Header) is { NamesUnit: true } header ? header.Unit : known.Unit;
            Roles.Add(new(column, known.Use, known.Field, $"{Reason} as '{known.Header}'") { Unit = unit });
        }

        return column is not null;
    }

    private bool IsTaken(Column column) => Roles.Exists(role => role.Column == column);

    private bool IsRemembered(ColumnRole given) =>
        given.Use == ColumnUse.Field
        && Roles.Find(role => (role.Column, role.Use, role.Field) == (given.Column, given.Use, given.Field)) is { } same
        && (given.Field != ChoreField.Period || ReadsAsMapped(same));

    // Mapping a column says that its numbers are in the header's unit, or in a column of units. That answers a guess
    // that they are counts, or multiples of a second column of periods.
    private bool ReadsAsMapped(ColumnRole periods) =>
        Roles.Find(role => role.Use is ColumnUse.PeriodUnits or ColumnUse.PeriodCounts) is { } units
            ? UnitColumns.IsHeadedAsUnits(units.Column) || Headers.FieldOf(units.Column) != ChoreField.Period
            : periods.Unit == PeriodHeader.Mapped(periods.Column.Header).Unit;
}
