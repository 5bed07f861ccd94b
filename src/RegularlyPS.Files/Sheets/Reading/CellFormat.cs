using System.Globalization;
using ExcelNumberFormat;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>A number format other than General. It tells dates from numbers, and gives the text that Excel shows, the same under any culture.</summary>
internal sealed class CellFormat
{
    private const double LastSerial = 2_957_003;

    private readonly bool _isDate;
    private readonly Func<object, string> _show;

    private CellFormat(string code, bool isDate)
    {
        _isDate = isDate;
        NumberFormat? format = null;
        _show = value => Show(format ??= new(code), value);
    }

    public static CellFormat? Custom(string? code) =>
        code is null or "" or "@" || code.Equals("General", StringComparison.OrdinalIgnoreCase)
            ? null
            : new(code, new NumberFormat(code).IsDateTimeFormat);

    /// <summary>Formats that a workbook names only by number. Those that follow the user's region are shown as ISO dates.</summary>
    public static CellFormat? BuiltIn(int id) =>
        id switch
        {
            1 => new("0", false),
            2 => new("0.00", false),
            3 or 37 or 38 => new("#,##0", false),
            4 or 39 or 40 => new("#,##0.00", false),
            9 => new("0%", false),
            10 => new("0.00%", false),
            11 => new("0.00E+00", false),
            12 => new("# ?/?", false),
            13 => new("# ??/??", false),
            15 => new("d-mmm-yy", true),
            16 => new("d-mmm", true),
            17 => new("mmm-yy", true),
            18 or 19 => new("h:mm AM/PM", true),
            20 or 21 or 45 or 46 or 47 => new("h:mm", true),
            14 or 22 or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81) => new("yyyy-mm-dd", true),
            _ => null,
        };

    public object Apply(object value) => new FormattedValue(value, _show);

    /// <summary>Day 0, which is how a time or an empty reference is stored, is the same in both systems.</summary>
    public object Apply(double number, bool is1904) =>
        Apply(
            _isDate && number is >= 0 and < LastSerial
                ? DateTime.FromOADate(is1904 && number >= 1 ? number + Dates.DaysFrom1900To1904 : number)
                : number
        );

    private static string Show(NumberFormat format, object value) =>
        format.IsValid && format.Format(value, CultureInfo.InvariantCulture).Trim() is { Length: > 0 } shown
            ? shown
            : CellText.Of(value);
}
