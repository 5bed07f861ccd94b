using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>
/// Writes minutes as a bare number where the column holds such, and else with their unit: in a cell that is formatted
/// as a time, 20 would be twenty days.
/// </summary>
internal sealed class MinutesCells(ChoreList list, ExtraColumn minutes)
{
    private bool? _holdsBareMinutes;

    public object For(long value) => (_holdsBareMinutes ??= HoldsBareMinutes()) ? value : $"{value} min";

    private static bool IsBareNumber(object cell) =>
        Periods.BareNumber(cell is FormattedValue ? cell.ToString() : cell) is not null;

    private static bool IsFormattedOtherwise(object cell) => cell is FormattedValue && !IsBareNumber(cell);

    private bool HoldsBareMinutes()
    {
        var cells = list.Rows.Select(row => row.Cells.At(minutes.Column)).OfType<object>().ToList();
        if (minutes.IsHeadedInHours || cells.Exists(IsFormattedOtherwise))
        {
            return false;
        }

        return minutes.IsHeadedInMinutes || cells.Exists(IsBareNumber);
    }
}
