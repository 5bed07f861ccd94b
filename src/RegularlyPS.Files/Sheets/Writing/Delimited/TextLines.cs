using System.Buffers;
using System.Text;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Writing.Delimited;

/// <summary>Lines of delimited text, one at a time, so that a changed line can stand among lines that keep their own text.</summary>
internal static class TextLines
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\"\r\n");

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
            fields.Select(field =>
                quoteAll
                || field.AsSpan().ContainsAny(NeedQuotes)
                || field.Contains(delimiter, StringComparison.Ordinal)
                || field.AsSpan().Trim().Length < field.Length
                    ? $"\"{field.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                    : field
            )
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

    /// <summary>In UTF-8 after all if the encoding is an old code page that would turn an emoji into a question mark.</summary>
    public static byte[] Encode(string text, Encoding encoding, bool withBom)
    {
        var bytes = encoding.GetBytes(text);
        return encoding is not (UTF8Encoding or UnicodeEncoding) && encoding.GetString(bytes) != text
                ? [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)]
            : withBom ? [.. encoding.GetBytes("\uFEFF"), .. bytes]
            : bytes;
    }
}
