using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>
/// A workbook's cell styles. Only a number format makes a number a date, so a cell may need a variant of its style.
/// </summary>
internal sealed class CellStyles(OpenWorkbook book)
{
    private const uint General = 0;
    private const uint ShortDate = 14;

    private readonly Dictionary<(uint Style, bool IsDate), uint> _variants = [];

    private Stylesheet Styles => field ??= LoadStyles();

    /// <summary>The style itself if it suits a date, or a plain number, and else a copy that does.</summary>
    public uint Suiting(uint style, bool isDate)
    {
        if (_variants.TryGetValue((style, isDate), out var known))
        {
            return known;
        }

        var formats = Styles.CellFormats ??= new CellFormats(new CellFormat());
        var format = formats.Elements<CellFormat>().ElementAtOrDefault((int)style) ?? new CellFormat();
        var suits = ShowsDate(format.NumberFormatId?.Value ?? General) == isDate;
        return _variants[(style, isDate)] = suits ? style : AddVariant(formats, format, isDate);
    }

    public bool WrapsText(uint style)
    {
        var format = Styles.CellFormats?.Elements<CellFormat>().ElementAtOrDefault((int)style);
        return format?.Alignment?.WrapText?.Value ?? false;
    }

    // Those from 27 on are the dates of East Asian regions.
    private static bool IsBuiltInDate(uint id) => id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58);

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

    private uint AddVariant(CellFormats formats, CellFormat format, bool isDate)
    {
        var variant = (CellFormat)format.CloneNode(deep: true);
        variant.NumberFormatId = isDate ? ShortDate : General;
        variant.ApplyNumberFormat = true;
        formats.AppendChild(variant);
        formats.Count = (uint)formats.Elements<CellFormat>().Count();
        book.Touch(Styles);
        return formats.Count - 1;
    }

    private bool ShowsDate(uint id)
    {
        var customFormats = Styles.NumberingFormats?.Elements<NumberingFormat>() ?? [];
        var code = customFormats.FirstOrDefault(format => format.NumberFormatId?.Value == id)?.FormatCode?.Value;
        return code is null ? IsBuiltInDate(id) : new ExcelNumberFormat.NumberFormat(code).IsDateTimeFormat;
    }
}
