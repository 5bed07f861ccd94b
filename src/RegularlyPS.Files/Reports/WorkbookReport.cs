using RegularlyPS.Files.Sheets.Writing.Workbooks;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Tables;
using SpreadCheetah.Worksheets;

namespace RegularlyPS.Files.Reports;

/// <summary>One sheet with one Excel Table of typed cells.</summary>
internal static class WorkbookReport
{
    public const string TableName = "ChoreStatistics";

    private const int WidestColumn = 60;
    private const int TextMargin = 2;

    // The header shares its cell with the filter button.
    private const int HeaderMargin = 5;

    public static void Write(Stream stream, StatisticsTable table) =>
        WriteAsync(stream, table).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, StatisticsTable table)
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(stream);
        await workbook.StartWorksheetAsync("Statistics", Layout(table));
        workbook.StartTable(new Table(TableStyle.Medium2, TableName));
        await workbook.AddHeaderRowAsync(table.Columns.ToArray());

        var styles = table
            .Columns.Select(column => workbook.AddStyle(new Style { Format = NumberFormat.Custom(FormatOf(column)) }))
            .ToArray();
        foreach (var row in table.Rows)
        {
            await workbook.AddRowAsync(row.Zip(styles, CellOf).ToArray());
        }

        await workbook.FinishAsync();
    }

    private static WorksheetOptions Layout(StatisticsTable table)
    {
        var layout = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (index, column) in table.Columns.Index())
        {
            var longestText = table.Rows.Select(row => TextLength(row[index])).DefaultIfEmpty().Max();
            var textWidth = Math.Min(longestText + TextMargin, WidestColumn);
            layout.Column(index + 1).Width = Math.Max(column.Length + HeaderMargin, textWidth);
        }

        return layout;
    }

    private static int TextLength(object? value) => value is string or TagList ? $"{value}".Length : 0;

    private static string FormatOf(string column) =>
        column switch
        {
            nameof(RegularlyStatistics.LastPerformed) => "yyyy-mm-dd",
            nameof(RegularlyStatistics.OnTimeRate) => "0%",
            nameof(RegularlyStatistics.MeanInterval) or nameof(RegularlyStatistics.MedianInterval) => "0.0",
            nameof(RegularlyStatistics.CadenceRatio)
            or nameof(RegularlyTagStatistics.AskedPerWeek)
            or nameof(RegularlyTagStatistics.AchievedPerWeek) => "0.00",
            _ => "General",
        };

    private static StyledCell CellOf(object? value, StyleId style) =>
        value switch
        {
            int number => new(number, style),
            long number => new(number, style),
            double number => new(number, style),
            DateOnly day => CellOf(WorkbookText.Serial(day, from1904: false), style),
            _ => TextCell(value?.ToString(), style),
        };

    private static StyledCell TextCell(string? text, StyleId style) =>
        new(string.IsNullOrEmpty(text) ? null : WorkbookText.Escape(text), style);
}
