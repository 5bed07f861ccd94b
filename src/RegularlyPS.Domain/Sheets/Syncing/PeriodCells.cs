using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Writes a period as its column would: a number in the column's unit if one is exact, and else in words.</summary>
internal sealed class PeriodCells(ChoreList list, IListCells file)
{
    private bool? _holdsWords;
    private List<FormattedValue?>? _formats;

    /// <param name="row">Null for a new row.</param>
    public IEnumerable<(int Column, object? Value)> For(long days, int column, int? row)
    {
        if (list.UnitColumn is not { } unitColumn)
        {
            return [(column, (HoldsWords(column) ? null : AsNumber(days, column, row)) ?? (object)InWords(days))];
        }

        return row is not null
            && Fitting(days, row, new PeriodUnit(list.ReadPeriod(1.0, row) ?? 0, list.CountsInUnits)) is { } number
                ? [(column, number)]
            : row is not null && file.IsLocked(row.Value, unitColumn) ? [(column, InWords(days))]
            : !list.CountsInUnits ? [(column, days), (unitColumn, "days")]
            : days is 1 or 7 or 30 or 365
                ?
                [
                    (column, 1L),
                    (
                        unitColumn,
                        days switch
                        {
                            1 => "day",
                            7 => "week",
                            30 => "month",
                            _ => "year",
                        }
                    ),
                ]
            : [(column, InWords(days)), (unitColumn, null)];
    }

    private static string InWords(long days) => days == 0 ? "as needed" : Wording.Count(days, "day");

    private bool HoldsWords(int column) =>
        _holdsWords ??=
            list.Rows.Count > 0
            && list.Rows.All(row =>
                list.Grid.Value(row.Number, column) is not { } cell
                || (cell is string text && Scalars.WholeNumber(text) is null)
            );

    // A number format such as 0 "weeks" gives the unit. Where the formats differ, no number is safe.
    private long? AsNumber(long days, int column, int? row) =>
        Formats(column) switch
        {
            [] or [null] => Fitting(days, row, list.PeriodUnit),
            [{ } format] when list.ReadPeriod(format, row) is { } unit => Fitting(days, row, new(unit), format)
                ?? Fitting(days, row, new(unit, IsRate: true), format),
            _ => null,
        };

    // The number 1 as each kind of the column's number cells shows it. Null stands for those that show no unit.
    private List<FormattedValue?> Formats(int column) =>
        _formats ??= list.Grid.SlotOf(column) is not { } slot
            ? []
            :
            [
                .. list
                    .Rows.Select(row => row.Cells.At(slot))
                    .Where(cell => Cells.Plain(cell) is double)
                    .Select(cell =>
                        cell is FormattedValue number && PeriodColumn.Shown(number) is string
                            ? number with
                            {
                                Value = 1.0,
                            }
                            : null
                    )
                    .DistinctBy(one => one?.ToString()),
            ];

    private long? Fitting(long days, int? row, PeriodUnit unit, FormattedValue? format = null)
    {
        var (whole, part) = unit.IsRate ? (unit.Days, days) : (days, (long)unit.Days);
        if (part <= 0 || whole % part != 0)
        {
            return null;
        }

        object number = (double)(whole / part);
        return list.ReadPeriod(format is null ? number : format with { Value = number }, row) == days
            ? whole / part
            : null;
    }
}
