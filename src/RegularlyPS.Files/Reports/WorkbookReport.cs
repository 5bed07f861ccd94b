using RegularlyPS.Files.Sheets.Writing.Workbooks;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Tables;
using SpreadCheetah.Worksheets;

namespace RegularlyPS.Files.Reports;

/// <summary>One sheet with one Excel Table of typed cells, which prints one page wide.</summary>
internal static class WorkbookReport
{
    public const string TableName = "ChoreStatistics";

    private const string SheetName = "Statistics";

    // The headers are many, and far longer than their numbers. In small type they let the page print larger.
    private const double HeaderPoints = 9;
    private const double HeaderLetterWidth = 0.85;
    private const double IndentAndFilterButton = 4;

    private const int DateLength = 10;

    /// <summary>Tags wrap sooner than names do.</summary>
    private const int LongestLineOfTags = 18;

    public static void Write(Stream stream, StatisticsTable table)
    {
        using var packed = new MemoryStream();
        WriteAsync(packed, table).GetAwaiter().GetResult();
        PrintSetup.CopyWithSetup(packed, SheetName, stream);
    }

    private static async Task WriteAsync(Stream stream, StatisticsTable table)
    {
        var widths = table.Columns.Select((_, column) => WidthOf(table, column)).ToArray();
        await using var workbook = await Spreadsheet.CreateNewAsync(stream);
        await workbook.StartWorksheetAsync(SheetName, Layout(table, widths));
        workbook.StartTable(new Table(TableStyle.Light1, TableName) { BandedRows = false });

        var headerStyle = ColumnLook.HeaderStyle();
        headerStyle.Font.Size = HeaderPoints;
        await workbook.AddHeaderRowAsync(table.Columns.ToArray(), workbook.AddStyle(headerStyle));

        var styles = table.Columns.Select(column => workbook.AddStyle(LookOf(column).CellStyle())).ToArray();
        foreach (var row in table.Rows)
        {
            var lines = row.Zip(widths, (value, width) => ColumnLook.LinesOf(TextOf(value), width)).Max();
            var options = new RowOptions { Height = ColumnLook.RowHeight(lines) };
            await workbook.AddRowAsync(row.Zip(styles, CellOf).ToArray(), options);
        }

        await workbook.FinishAsync();
    }

    // The header and the names stay in view while the figures scroll.
    private static WorksheetOptions Layout(StatisticsTable table, double[] widths)
    {
        var startsWithId = table.Columns[0] == nameof(RegularlyStatistics.Id);
        var layout = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = startsWithId ? 2 : 1,
            ShowGridlines = false,
        };
        foreach (var (column, width) in widths.Index())
        {
            layout.Column(column + 1).Width = width;
        }

        return layout;
    }

    private static double WidthOf(StatisticsTable table, int column)
    {
        var longestValue = table.Rows.Select(row => LengthOf(row[column])).DefaultIfEmpty().Max();
        var headerWidth = (table.Columns[column].Length * HeaderLetterWidth) + IndentAndFilterButton;
        return Math.Max(headerWidth, ColumnLook.Width(header: "", longestValue));
    }

    // Any other number is narrower than its header.
    private static int LengthOf(object? value) =>
        value switch
        {
            string text => text.Length,
            TagList tags => Math.Min(tags.ToString().Length, LongestLineOfTags),
            DateOnly => DateLength,
            long id => $"{id}".Length,
            _ => 0,
        };

    private static string? TextOf(object? value) => value is string or TagList ? value.ToString() : null;

    private static ColumnLook LookOf(string column)
    {
        var format = column switch
        {
            nameof(RegularlyStatistics.LastPerformed) => "yyyy-mm-dd",
            nameof(RegularlyStatistics.OnTimeRate) => "0%",
            nameof(RegularlyStatistics.MeanInterval) or nameof(RegularlyStatistics.MedianInterval) => "0.0",
            nameof(RegularlyStatistics.CadenceRatio) => "0.00",
            nameof(RegularlyTagStatistics.AskedPerWeek) or nameof(RegularlyTagStatistics.AchievedPerWeek) => "0.00",
            nameof(RegularlyLoad.MinutesAskedPerWeek) or nameof(RegularlyLoad.MinutesDonePerWeek) => "0.0",
            nameof(RegularlyLoad.MinutesDone) => "#,##0",
            nameof(RegularlyLoad.MinutesKnown) or nameof(RegularlyLoad.MinutesAssumed) => "#,##0",
            _ => "General",
        };
        return new ColumnLook(NumberFormat.Custom(format));
    }

    private static StyledCell CellOf(object? value, StyleId style) =>
        value switch
        {
            int number => new(number, style),
            long number => new(number, style),
            double number => new(number, style),
            DateOnly day => CellOf(WorkbookText.Serial(day, from1904: false), style),
            _ => TextCell(TextOf(value), style),
        };

    private static StyledCell TextCell(string? text, StyleId style) =>
        new(string.IsNullOrEmpty(text) ? null : WorkbookText.Escape(text), style);
}
