using RegularlyPS.Files.Sheets.Writing.Workbooks;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Tables;
using SpreadCheetah.Worksheets;

namespace RegularlyPS.Files.Reports;

/// <summary>One sheet with one Excel Table of typed cells.</summary>
internal static class WorkbookReport
{
    public static void Write(Stream stream, StatisticsTable table) =>
        WriteAsync(stream, table).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream stream, StatisticsTable table)
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(stream);
        await workbook.StartWorksheetAsync("Statistics", Layout(table));
        workbook.StartTable(new Table(TableStyle.Medium2, ReportFile.TableName));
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
            var longestText = table
                .Rows.Select(row => row[index] is string or TagList ? row[index]!.ToString()!.Length : 0)
                .DefaultIfEmpty()
                .Max();

            // The header shares its cell with the filter button.
            layout.Column(index + 1).Width = Math.Max(column.Length + 5, Math.Min(longestText + 2, 60));
        }

        return layout;
    }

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
            _ => new(value?.ToString() is { Length: > 0 } text ? WorkbookText.Escape(text) : null, style),
        };
}
