using System.Data;
using System.Globalization;
using System.Text;
using RegularlyPS.Domain.Values;
using Sylvan.Data.Csv;

namespace RegularlyPS.Files.Reports;

/// <summary>UTF-8 with a BOM, which Excel needs to recognise it.</summary>
internal static class CsvReport
{
    /// <param name="culture">
    /// Whose separator, numbers and dates to use; null for commas, invariant numbers and ISO dates.
    /// </param>
    public static void Write(Stream stream, StatisticsTable table, CultureInfo? culture)
    {
        using var text = new DataTable();
        text.Columns.AddRange([.. table.Columns.Select(name => new DataColumn(name))]);
        foreach (var row in table.Rows)
        {
            text.Rows.Add([.. row.Select(value => Text(value, culture))]);
        }

        using var writer = new StreamWriter(
            stream,
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: true),
            leaveOpen: true
        );
        using var csv = CsvDataWriter.Create(
            writer,
            new CsvDataWriterOptions
            {
                Delimiter = DelimiterOf(culture),
                NewLine = "\r\n",
                MaxBufferSize = int.MaxValue,
            }
        );
        using var rows = text.CreateDataReader();
        csv.Write(rows);
    }

    private static char DelimiterOf(CultureInfo? culture)
    {
        var separator = culture?.TextInfo.ListSeparator;
        if (string.IsNullOrEmpty(separator))
        {
            return ',';
        }

        // The writer takes only ASCII, and Arabic and Persian have a semicolon of their own.
        return char.IsAscii(separator[0]) ? separator[0] : ';';
    }

    private static string? Text(object? value, CultureInfo? culture) =>
        value switch
        {
            null => null,
            DateOnly day => culture is null ? day.ToIso() : LocalDate(day, culture),
            IFormattable number => number.ToString(null, culture ?? CultureInfo.InvariantCulture),
            _ => CellText.Escape(value.ToString()!),
        };

    private static string LocalDate(DateOnly day, CultureInfo culture)
    {
        // The Umm al-Qura calendar, for one, covers only some years.
        var calendar = culture.Calendar;
        var time = day.ToDateTime();
        var isCovered = time >= calendar.MinSupportedDateTime && time <= calendar.MaxSupportedDateTime;
        return isCovered ? day.ToString("d", culture) : day.ToIso();
    }
}
