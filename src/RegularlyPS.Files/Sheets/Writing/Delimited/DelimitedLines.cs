using System.Text;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Writing.Delimited;

/// <summary>Delimited text, a line at a time, so that a changed line can stand among untouched ones.</summary>
internal static class DelimitedLines
{
    /// <summary>The value as a field that no spreadsheet runs. A lone dash is harmless.</summary>
    public static string Field(object? value) =>
        value switch
        {
            null => "",
            string text and not "-" => CellText.Escape(text),
            _ => CellText.Of(value),
        };

    public static string Join(IEnumerable<string> fields, char delimiter, bool quoteAll = false) =>
        string.Join(
            delimiter,
            fields.Select(field => quoteAll || NeedsQuotes(field, delimiter) ? Quote(field) : field)
        );

    public static void WriteNew(NewList list, char delimiter, Encoding? encoding, Stream stream)
    {
        using var writer = new StringWriter { NewLine = "\r\n" };
        writer.WriteLine(Join(list.Fields.Select(field => field.ToString()), delimiter));
        foreach (var row in list.Rows)
        {
            writer.WriteLine(Join(list.Fields.Select(field => Field(row.Agreed[field])), delimiter));
        }

        encoding ??= Encoding.UTF8;
        stream.Write(Encode(writer.ToString(), encoding, withBom: encoding.Preamble.Length > 0));
    }

    /// <summary>In UTF-8 after all if the encoding is a code page that would turn an emoji into a "?".</summary>
    public static byte[] Encode(string text, Encoding encoding, bool withBom)
    {
        var bytes = encoding.GetBytes(text);
        var losesText = encoding is not (UTF8Encoding or UnicodeEncoding) && encoding.GetString(bytes) != text;
        if (losesText)
        {
            return Encode(text, Encoding.UTF8, withBom: true);
        }

        return withBom ? [.. encoding.GetBytes("\uFEFF"), .. bytes] : bytes;
    }

    private static bool NeedsQuotes(string field, char delimiter)
    {
        var hasOuterSpace = field.AsSpan().Trim().Length < field.Length;
        return hasOuterSpace || field.AsSpan().ContainsAny('"', '\r', '\n') || field.Contains(delimiter);
    }

    private static string Quote(string field) => $"\"{field.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
