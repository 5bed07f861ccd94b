using System.Collections;
using System.Globalization;
using System.Text;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Sheets.Layouts.Reshaping;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Sheets;

/// <summary>The parameters that say how to read a sheet. Their cmdlets have different base classes.</summary>
internal interface IReadingParameters
{
    string[]? Worksheet { get; }

    string[]? Table { get; }

    IDictionary? Map { get; }

    /// <summary>The name of a <see cref="ChoreLayout"/>.</summary>
    string? Layout { get; }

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
            Map = given.Map is { } map ? ToMap(map) : [],
            Layout = given.Layout is { } layout ? Enum.Parse<ChoreLayout>(layout, ignoreCase: true) : null,
            Culture = given.Culture,
            Delimiter = given.Delimiter is { } delimiter ? ToDelimiter(delimiter) : null,
            Encoding = Piped.Unwrap(given.Encoding) is { } encoding ? ToEncoding(encoding) : null,
            Password = Passwords.TextOf(given.Password),
        };

    private static Dictionary<ChoreField, IReadOnlyList<string>> ToMap(IDictionary given)
    {
        var map = new Dictionary<ChoreField, IReadOnlyList<string>>();
        foreach (var key in given.Keys)
        {
            var header = Piped.Unwrap(given[key]);
            var field = Headers.OwnField(CellText.Of(key)) ?? ExtraColumn.OwnField(CellText.Of(key));
            if (field is null || Scalars.IsBlank(header) || !map.TryAdd(field.Value, [Scalars.Text(header!)]))
            {
                throw Problems.InvalidMap(CellText.Of(key), Enum.GetNames<ChoreField>()).ToException();
            }
        }

        return map;
    }

    private static char ToDelimiter(string text) =>
        text switch
        {
            @"\t" or "`t" or "tab" or "Tab" => '\t',
            [var mark] when CanDelimit(mark) => mark,
            _ => throw Problems.InvalidDelimiter(text).ToException(),
        };

    private static bool CanDelimit(char mark)
    {
        var isPunctuation = char.IsBetween(mark, ' ', '~') && !char.IsAsciiLetterOrDigit(mark);
        return mark == '\t' || (isPunctuation && mark != '"');
    }

    private static Encoding ToEncoding(object given)
    {
        try
        {
            return given as Encoding ?? EncodingNamed(CellText.Of(given));
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw Problems.InvalidEncoding(given).ToException(exception);
        }
    }

    // The names that PowerShell's own -Encoding takes, and those of .NET.
    private static Encoding EncodingNamed(string name) =>
        Words.Key(name) switch
        {
            "utf8" or "utf8bom" or "utf8nobom" or "default" => Encoding.UTF8,
            "unicode" or "utf16" or "utf16le" => Encoding.Unicode,
            "bigendianunicode" or "utf16be" => Encoding.BigEndianUnicode,
            "utf32" => Encoding.UTF32,
            "bigendianutf32" => Encoding.GetEncoding("utf-32BE"),
            "ansi" => CodePage(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
            "oem" => CodePage(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
            var key when int.TryParse(key.TrimStart('c', 'p'), CultureInfo.InvariantCulture, out var number) =>
                CodePage(number),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name),
        };

    private static Encoding CodePage(int number) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);
}
