using System.Globalization;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>
/// Writes minutes as their column holds them: as a time, as a bare number, or else with their unit. In a cell that is
/// formatted as a time, 20 would be twenty days.
/// </summary>
internal sealed class MinutesCells(ChoreList list, ExtraColumn minutes)
{
    private Form? _usual;

    private enum Form
    {
        WithUnit,
        Number,
        Time,
        TimeAsText,
    }

    private Form Usual => _usual ??= FindForm();

    public object For(long value) =>
        Usual switch
        {
            Form.Number => value,

            // Most formats of times start again after a day.
            Form.Time when value < TimeSpan.MinutesPerDay => TimeSpan.FromMinutes(value),
            Form.TimeAsText => string.Create(
                CultureInfo.InvariantCulture,
                $"{value / TimeSpan.MinutesPerHour}:{value % TimeSpan.MinutesPerHour:00}"
            ),
            _ => $"{value} min",
        };

    private static bool IsTime(object cell) =>
        Cells.Plain(cell) is TimeSpan or DateTime || (cell is FormattedValue && HasColon(cell));

    private static bool HasColon(object cell) => cell.ToString()!.Contains(':', StringComparison.Ordinal);

    private static bool IsBareNumber(object cell) =>
        Periods.BareNumber(cell is FormattedValue ? cell.ToString() : cell) is not null;

    private static bool IsFormattedOtherwise(object cell) => cell is FormattedValue && !IsBareNumber(cell);

    private Form FindForm()
    {
        var cells = list.Rows.Select(row => row.Cells.At(minutes.Column)).OfType<object>().ToList();
        if (cells.Exists(IsTime))
        {
            return Form.Time;
        }

        if (cells.Count > 0 && cells.TrueForAll(HasColon))
        {
            return Form.TimeAsText;
        }

        var takesNumbers = !minutes.IsHeadedInHours && !cells.Exists(IsFormattedOtherwise);
        return takesNumbers && (minutes.IsHeadedInMinutes || cells.Exists(IsBareNumber)) ? Form.Number : Form.WithUnit;
    }
}
