using System.Globalization;
using ExcelNumberFormat;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Formats.Excel;

/// <summary>A number format other than General. It gives the text that Excel shows, the same in any culture.</summary>
internal sealed class CellFormat
{
    // 31 December 9999 in the 1904 system, which runs out first.
    private const double LastSerial = 2_957_003;
    private const string IsoDate = "yyyy-mm-dd";
    private const int ElapsedTimeId = 46;

    private readonly bool _isDate;
    private readonly Func<object, string> _show;

    private CellFormat(string code, bool isDate = false)
    {
        _isDate = isDate;
        NumberFormat? format = null;
        _show = value => Show(format ??= new(code), value);
    }

    /// <summary>The format that ExcelDataReader gives as this number and code. Null for General and Text.</summary>
    public static CellFormat? Of(int id, string? code)
    {
        if (IsRegionalDate(id, code))
        {
            return new(IsoDate, isDate: true);
        }

        if (id == ElapsedTimeId)
        {
            return new("h:mm", isDate: true);
        }

        // Under [mm]:ss, a quarter of an hour shows as 15:00, which would pass for fifteen hours.
        return IsPlain(code) ? null : new(IsElapsedTime(code!) ? "[h]:mm" : code!);
    }

    public object Apply(object value) => new FormattedValue(value, _show);

    /// <summary>ExcelDataReader leaves a date as a number where it does not know the format.</summary>
    public object Apply(double number, bool is1904)
    {
        if (!_isDate || number is < 0 or >= LastSerial)
        {
            return Apply(number);
        }

        // Day 0, which is how a time or an empty reference is stored, is the same in both systems.
        var serial = is1904 && number >= 1 ? number + Dates.DaysFrom1900To1904 : number;
        return Apply(DateTime.FromOADate(serial));
    }

    private static bool IsPlain(string? code) =>
        code is null or "" or "@" || code.Equals("General", StringComparison.OrdinalIgnoreCase);

    private static bool IsElapsedTime(string code) =>
        code.Split('[')
            .Skip(1)
            .Select(part => part.Split(']')[0].ToUpperInvariant())
            .Any(unit => unit is "H" or "HH" or "M" or "MM" or "S" or "SS");

    // These follow the region of whoever opens the workbook. The library knows the first two, and not the Asian ones.
    private static bool IsRegionalDate(int id, string? code) =>
        id switch
        {
            14 or 22 => true,
            (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81) => IsPlain(code),
            _ => false,
        };

    private static string Show(NumberFormat format, object value)
    {
        var shown = format.IsValid ? format.Format(value, CultureInfo.InvariantCulture).Trim() : "";
        return shown == "" ? CellText.Of(value) : shown;
    }
}
