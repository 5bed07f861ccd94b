using System.Text.Encodings.Web;
using System.Text.Json;

namespace RegularlyPS.Files.Reports;

/// <summary>An array with an object for each row, also where there is one row or none.</summary>
internal static class JsonReport
{
    private static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(Stream stream, StatisticsTable table)
    {
        var rows = table.Rows.Select(row => new OrderedDictionary<string, object?>(
            table.Columns.Zip(row, KeyValuePair.Create)
        ));
        JsonSerializer.Serialize(stream, rows, Options);
        stream.Write("\n"u8);
    }
}
