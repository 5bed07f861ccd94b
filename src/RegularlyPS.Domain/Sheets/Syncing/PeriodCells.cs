using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Writes a period as its column would: as a number in its unit if that is exact, and else in words.</summary>
internal sealed class PeriodCells(ChoreList list, IListCells file)
{
    private bool? _holdsWords;
    private List<FormattedValue?>? _formats;

    /// <param name="row">Null for a new row.</param>
    public IEnumerable<(int Column, object? Value)> For(long days, int column, int? row)
    {
        if (list.UnitColumn is { } unitColumn)
        {
            return BesideUnit(days, column, unitColumn, row);
        }

        if (!HoldsWords(column) && AsNumber(days, column, row) is { } number)
        {
            return [(column, number)];
        }

        return [(column, InWords(days))];
    }

    public static string InWords(long days) => days == 0 ? "as needed" : Wording.Count(days, "day");

    private static string? UnitOfLength(long days) =>
        days switch
        {
            1 => "day",
            7 => "week",
            30 => "month",
            365 => "year",
            _ => null,
        };

    // The number has its unit in another column. The row keeps its unit if it can.
    private IEnumerable<(int Column, object? Value)> BesideUnit(long days, int column, int unitColumn, int? row)
    {
        if (row is not null)
        {
            var ownUnit = new PeriodUnit(list.ReadPeriod(1.0, row) ?? 0, list.CountsInUnits);
            if (Fitting(days, row, ownUnit) is { } number)
            {
                return [(column, number)];
            }

            if (file.IsLocked(row.Value, unitColumn))
            {
                return [(column, InWords(days))];
            }
        }

        if (!list.CountsInUnits)
        {
            return [(column, days), (unitColumn, "days")];
        }

        return UnitOfLength(days) is { } unit
            ? [(column, 1L), (unitColumn, unit)]
            : [(column, InWords(days)), (unitColumn, null)];
    }

    private bool HoldsWords(int column) =>
        _holdsWords ??=
            list.Rows.Count > 0 && list.Rows.All(row => IsBlankOrWords(list.Grid.Value(row.Number, column)));

    private static bool IsBlankOrWords(object? cell) =>
        cell is string text ? Scalars.WholeNumber(text) is null : cell is null;

    // A number format such as 0 "weeks" gives the unit. Where the formats differ, no number is safe.
    private long? AsNumber(long days, int column, int? row)
    {
        _formats ??= FormatsOf(column);
        if (_formats.Count > 1)
        {
            return null;
        }

        if (_formats.FirstOrDefault() is not { } format)
        {
            return Fitting(days, row, list.PeriodUnit);
        }

        if (list.ReadPeriod(format, row) is not { } unit)
        {
            return null;
        }

        return Fitting(days, row, new(unit), format) ?? Fitting(days, row, new(unit, IsRate: true), format);
    }

    // The number 1 as each kind of the column's number cells shows it. Null stands for those that show no unit.
    private List<FormattedValue?> FormatsOf(int column)
    {
        if (list.Grid.SlotOf(column) is not { } slot)
        {
            return [];
        }

        var numbers = list.Rows.Select(row => row.Cells.At(slot)).Where(cell => Cells.Plain(cell) is double);
        return [.. numbers.Select(OneWithUnitOf).DistinctBy(one => one?.ToString())];
    }

    private static FormattedValue? OneWithUnitOf(object? cell)
    {
        if (cell is FormattedValue number && PeriodColumn.Shown(number) is string)
        {
            return number with { Value = 1.0 };
        }

        return null;
    }

    // The whole number that means these days in that unit, if there is one and the list reads it back so.
    private long? Fitting(long days, int? row, PeriodUnit unit, FormattedValue? format = null)
    {
        var (whole, part) = unit.IsRate ? (unit.Days, days) : (days, (long)unit.Days);
        if (part <= 0 || whole % part != 0)
        {
            return null;
        }

        var number = whole / part;
        object cell = format is null ? (double)number : format with { Value = (double)number };
        return list.ReadPeriod(cell, row) == days ? number : null;
    }
}
