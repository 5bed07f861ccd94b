using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Net;
using System.Security;
using System.Text;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Sheets;

/// <summary>The parameters that say how to read a sheet. The cmdlets that take them have different base classes.</summary>
internal interface IReadingParameters
{
    string[]? Worksheet { get; }

    string[]? Table { get; }

    IDictionary? Map { get; }

    CultureInfo? Culture { get; }

    string? Delimiter { get; }

    /// <summary>An encoding, its name, or the number of a code page.</summary>
    object? Encoding { get; }

    /// <summary>A secure string, a credential or plain text.</summary>
    object? Password { get; }
}

internal static class ReadingParameters
{
    public static ReadingOptions ToReadingOptions(this IReadingParameters given) =>
        new()
        {
            Worksheet = given.Worksheet,
            Table = given.Table,
            Map = given.Map is { } map ? ToMap(map) : null,
            Culture = given.Culture,
            Delimiter = given.Delimiter is { } delimiter ? ToDelimiter(delimiter) : null,
            Encoding = Piped.Unwrap(given.Encoding) is { } encoding ? ToEncoding(encoding) : null,
            Password = Piped.Unwrap(given.Password) switch
            {
                null => null,
                SecureString secret => new NetworkCredential("", secret).Password,
                PSCredential credential => credential.GetNetworkCredential().Password,
                var plain => CellText.Of(plain),
            },
        };

    private static Dictionary<ChoreField, string> ToMap(IDictionary given)
    {
        var map = new Dictionary<ChoreField, string>();
        foreach (var key in given.Keys)
        {
            var header = Piped.Unwrap(given[key]);
            if (
                Headers.OwnField(CellText.Of(key)) is not { } field
                || Scalars.IsBlank(header)
                || !map.TryAdd(field, Scalars.Text(header!))
            )
            {
                throw Problems.InvalidMap(CellText.Of(key)).ToException();
            }
        }

        return map;
    }

    private static char ToDelimiter(string text) =>
        text switch
        {
            @"\t" or "`t" or "tab" or "Tab" => '\t',
            [var mark and ('\t' or (>= ' ' and <= '~' and not '"'))] when !char.IsAsciiLetterOrDigit(mark) => mark,
            _ => throw Problems.InvalidDelimiter(text).ToException(),
        };

    // The names that PowerShell's own -Encoding takes, and those of .NET.
    private static Encoding ToEncoding(object given)
    {
        try
        {
            return given as Encoding
                ?? Words.Key(CellText.Of(given)) switch
                {
                    "utf8" or "utf8bom" or "utf8nobom" or "default" => Encoding.UTF8,
                    "unicode" or "utf16" or "utf16le" => Encoding.Unicode,
                    "bigendianunicode" or "utf16be" => Encoding.BigEndianUnicode,
                    "utf32" => Encoding.UTF32,
                    "bigendianutf32" => CodePage(12001),
                    "ansi" => CodePage(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                    "oem" => CodePage(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                    var key when int.TryParse(key.TrimStart('c', 'p'), CultureInfo.InvariantCulture, out var number) =>
                        CodePage(number),
                    _ => CodePagesEncodingProvider.Instance.GetEncoding(CellText.Of(given))
                        ?? Encoding.GetEncoding(CellText.Of(given)),
                };
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw Problems.InvalidEncoding(given).ToException(exception);
        }

        static Encoding CodePage(int number) =>
            CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);
    }
}
