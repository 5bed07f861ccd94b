using System.Buffers.Text;
using System.Text.Json;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Memory;

/// <summary>
/// A workbook's remembered readings, packed as <see cref="MemoryFormat"/> packs its tasks. The names of uses, fields and
/// date orders are part of the format.
/// </summary>
internal static class ReadingFormat
{
    // Far more than the headers of a workbook need.
    private const int LargestUnpacked = 16 * 1024 * 1024;

    public static string Write(IEnumerable<RememberedReading> readings) =>
        Convert.ToBase64String(
            ZippedJson.WriteValue(json =>
            {
                json.WriteStartArray();
                foreach (var reading in readings)
                {
                    json.WriteStartObject();
                    json.WriteString("sheet", reading.Sheet);
                    json.WriteString("table", reading.Table);
                    json.WriteRows("columns", reading.Columns, ValuesOf);
                    json.WriteEndObject();
                }

                json.WriteEndArray();
            })
        );

    /// <summary>Null if the text is not what <see cref="Write"/> gives.</summary>
    public static IReadOnlyList<RememberedReading>? Read(string text) =>
        Base64.IsValid(text)
            ? ZippedJson.Read(
                Convert.FromBase64String(text),
                root => root.EnumerateArray().Select(ReadReading).ToList(),
                LargestUnpacked
            )
            : null;

    // A rate, such as times a week, has its days as a negative number.
    private static object?[] ValuesOf(RememberedColumn column) =>
        [
            column.Header,
            column.Use.ToString(),
            column.Field?.ToString(),
            column.Unit is { } unit ? (long)(unit.IsRate ? -unit.Days : unit.Days) : null,
            column.DateOrder?.ToString(),
        ];

    private static RememberedReading ReadReading(JsonElement reading) =>
        new(reading.Text("sheet"), reading.Text("table"), reading.List("columns", ReadColumn));

    private static RememberedColumn ReadColumn(JsonElement column)
    {
        var (header, use, field, unit, order) = (column[0], column[1], column[2], column[3], column[4]);
        var read = new RememberedColumn(
            header.GetString() ?? throw new FormatException(),
            Named<ColumnUse>(use) ?? throw new FormatException(),
            Named<ChoreField>(field)
        )
        {
            Unit = unit.IsNull() ? null : new PeriodUnit(Math.Abs(unit.GetInt32()), IsRate: unit.GetInt32() < 0),
            DateOrder = Named<DateOrder>(order),
        };
        return read.Field is null && read.Use != ColumnUse.NotUsed ? throw new FormatException() : read;
    }

    private static T? Named<T>(JsonElement name)
        where T : struct, Enum => name.IsNull() ? null : Enum.Parse<T>(name.GetString()!);
}
