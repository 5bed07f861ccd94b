using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Rows;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Syncing;

/// <summary>Writes a period as its column would: a number in the column's unit if one is exact, and else in words.</summary>
internal sealed class PeriodCells(ChoreList list, IListCells file)
{
    private bool? _holdsWords;

    /// <param name="row">Null for a new row.</param>
    public IEnumerable<(int Column, object? Value)> For(long days, int column, int? row)
    {
        if (list.UnitColumn is not { } unitColumn)
        {
            return [(column, (HoldsWords(column) ? null : Fitting(days, row, list.PeriodUnit)) ?? (object)InWords(days))];
        }

        return row is not null && Fitting(days, row, new PeriodUnit(list.ReadPeriod(1.0, row) ?? 0, list.CountsInUnits)) is { } number ? [(column, number)]
            : row is not null && file.IsLocked(row.Value, unitColumn) ? [(column, InWords(days))]
            : !list.CountsInUnits ? [(column, days), (unitColumn, "days")]
            : days is 1 or 7 or 30 or 365 ? [(column, 1L), (unitColumn, days switch { 1 => "day", 7 => "week", 30 => "month", _ => "year" })]
            : [(column, InWords(days)), (unitColumn, null)];
    }

    private static string InWords(long days) => days == 0 ? "as needed" : Wording.Count(days, "day");

    private bool HoldsWords(int column) => _holdsWords ??= list.Rows.Count > 0
        && list.Rows.All(row => list.Grid.Value(row.Number, column) is not { } cell || (cell is string text && Scalars.WholeNumber(text) is null));

    private long? Fitting(long days, int? row, PeriodUnit unit)
    {
        var (whole, part) = unit.IsRate ? (unit.Days, days) : (days, (long)unit.Days);
        return part > 0 && whole % part == 0 && list.ReadPeriod((double)(whole / part), row) == days ? whole / part : null;
    }
}
