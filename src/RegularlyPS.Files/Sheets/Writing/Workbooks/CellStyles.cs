using System.Globalization;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

internal enum NumberKind
{
    Plain,
    Date,
    Time,
}

/// <summary>
/// A workbook's cell styles. Only a number format makes a number a date, so a cell may need a variant of its style.
/// </summary>
internal sealed class CellStyles(OpenWorkbook book)
{
    private const uint General = 0;
    private const uint ShortDate = 14;
    private const uint HoursAndMinutes = 20;

    // Far enough to change the day, the weekday, the month and the year.
    private const int DaysToAnotherDate = 400;

    private readonly Dictionary<(uint Style, NumberKind Kind), uint> _variants = [];

    private Stylesheet Styles => field ??= LoadStyles();

    /// <summary>The style itself if it suits that kind of number, and else a copy that does.</summary>
    public uint Suiting(uint style, NumberKind kind)
    {
        if (_variants.TryGetValue((style, kind), out var known))
        {
            return known;
        }

        var formats = Styles.CellFormats ??= new CellFormats(new CellFormat());
        var format = formats.Elements<CellFormat>().ElementAtOrDefault((int)style) ?? new CellFormat();
        var suits = KindOf(format.NumberFormatId?.Value ?? General) == kind;
        return _variants[(style, kind)] = suits ? style : AddVariant(formats, format, kind);
    }

    public bool WrapsText(uint style)
    {
        var format = Styles.CellFormats?.Elements<CellFormat>().ElementAtOrDefault((int)style);
        return format?.Alignment?.WrapText?.Value ?? false;
    }

    // Those from 27 on, but for 45 to 47, are the dates of East Asian regions.
    private static NumberKind KindOfBuiltIn(uint id) =>
        id switch
        {
            (>= 18 and <= 21) or (>= 45 and <= 47) => NumberKind.Time,
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) => NumberKind.Date,
            _ => NumberKind.Plain,
        };

    // A format of times shows the same for one time on two days, unless it counts the hours that have passed.
    private static NumberKind KindOfCode(ExcelNumberFormat.NumberFormat code)
    {
        if (!code.IsDateTimeFormat)
        {
            return code.IsTimeSpanFormat ? NumberKind.Time : NumberKind.Plain;
        }

        var showsNoDay = Show(DateTime.UnixEpoch) == Show(DateTime.UnixEpoch.AddDays(DaysToAnotherDate));
        return showsNoDay ? NumberKind.Time : NumberKind.Date;

        string Show(DateTime moment) => code.Format(moment, CultureInfo.InvariantCulture);
    }

    private Stylesheet LoadStyles()
    {
        var part = book.Part.WorkbookStylesPart ?? book.Part.AddNewPart<WorkbookStylesPart>();
        return part.Stylesheet ??= PlainStyles();
    }

    // Saved even if no style is added: an empty part makes a workbook corrupt.
    private Stylesheet PlainStyles()
    {
        var styles = new Stylesheet(
            new Fonts(new Font()),
            new Fills(
                new Fill(new PatternFill { PatternType = PatternValues.None }),
                new Fill(new PatternFill { PatternType = PatternValues.Gray125 })
            ),
            new Borders(new Border())
        );
        book.Touch(styles);
        return styles;
    }

    private uint AddVariant(CellFormats formats, CellFormat format, NumberKind kind)
    {
        var variant = (CellFormat)format.CloneNode(deep: true);
        variant.NumberFormatId = kind switch
        {
            NumberKind.Date => ShortDate,
            NumberKind.Time => HoursAndMinutes,
            _ => General,
        };
        variant.ApplyNumberFormat = true;
        formats.AppendChild(variant);
        formats.Count = (uint)formats.Elements<CellFormat>().Count();
        book.Touch(Styles);
        return formats.Count - 1;
    }

    private NumberKind KindOf(uint id)
    {
        var customFormats = Styles.NumberingFormats?.Elements<NumberingFormat>() ?? [];
        var code = customFormats.FirstOrDefault(format => format.NumberFormatId?.Value == id)?.FormatCode?.Value;
        return code is null ? KindOfBuiltIn(id) : KindOfCode(new(code));
    }
}
