using System.Data;
using System.Globalization;
using System.Text;
using RegularlyPS.Domain.Values;
using Sylvan.Data.Csv;

namespace RegularlyPS.Files.Reports;

/// <summary>UTF-8 with a BOM, which Excel needs to recognise it.</summary>
internal static class CsvReport
{
    /// <param name="culture">Whose separator, numbers and dates to use; null for commas, invariant numbers and ISO dates.</param>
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
                // The writer takes only ASCII, and Arabic and Persian have a semicolon of their own.
                Delimiter = culture?.TextInfo.ListSeparator is [var separator, ..]
                    ? (char.IsAscii(separator) ? separator : ';')
                    : ',',
                NewLine = "\r\n",
                MaxBufferSize = int.MaxValue,
            }
        );
        using var rows = text.CreateDataReader();
        csv.Write(rows);
    }

    private static string? Text(object? value, CultureInfo? culture) =>
        value switch
        {
            null => null,
            DateOnly day => culture is null ? day.ToIso() : LocalDate(day, culture),
            IFormattable number => number.ToString(null, culture ?? CultureInfo.InvariantCulture),
            _ => CellText.Escape(value.ToString()!),
        };

    // The Umm al-Qura calendar, for one, covers only some years.
    private static string LocalDate(DateOnly day, CultureInfo culture) =>
        day.ToDateTime() >= culture.Calendar.MinSupportedDateTime
        && day.ToDateTime() <= culture.Calendar.MaxSupportedDateTime
            ? day.ToString("d", culture)
            : day.ToIso();
}
