using System.Collections;
using System.Globalization;
using System.Text;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>Checks and converts what the user says about a list, in parameters and in a corrections file alike.</summary>
internal static class ReadingArguments
{
    public static Dictionary<ChoreField, IReadOnlyList<string>> ToMap(Dictionary<string, object?> given)
    {
        var map = new Dictionary<ChoreField, IReadOnlyList<string>>();
        foreach (var (key, value) in given)
        {
            var sources = value is IList list ? list.Cast<object?>().ToList() : [value];
            var namesColumns = sources.Count > 0 && !sources.Exists(Scalars.IsBlank);
            if (
                FieldCalled(key) is not { } field
                || !namesColumns
                || !map.TryAdd(field, sources.ConvertAll(source => Scalars.Text(source!)))
            )
            {
                throw Problems.InvalidMap(key, Enum.GetNames<ChoreField>()).ToException();
            }
        }

        return map;
    }

    /// <summary>A text that means nothing stands for a blank cell.</summary>
    public static Dictionary<string, string> ToValues(Dictionary<string, object?> given)
    {
        var values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (text, meaning) in given)
        {
            if (string.IsNullOrWhiteSpace(text))
            {
                throw Problems.InvalidCorrection("-Value", text, "for blank cells, use -Default.").ToException();
            }

            values[text.Trim()] = AsCell(meaning);
        }

        return values;
    }

    public static Dictionary<ChoreField, string> ToDefaults(Dictionary<string, object?> given)
    {
        var defaults = new Dictionary<ChoreField, string>();
        foreach (var (key, value) in given)
        {
            if (FieldCalled(key) is not { } field || field == ChoreField.Id || Scalars.IsBlank(value))
            {
                var keys = string.Join(", ", Enum.GetNames<ChoreField>().Except([nameof(ChoreField.Id)]));
                var reason = $"each key is one of {keys}, and has a value: -Default @{{ Period = 7 }}.";
                throw Problems.InvalidCorrection("-Default", key, reason).ToException();
            }

            defaults[field] = AsCell(value);
        }

        return defaults;
    }

    public static string[] ToTexts(string parameter, string[]? given) =>
        Array.ConvertAll(given ?? [], text =>
            string.IsNullOrWhiteSpace(text)
                ? throw Problems.InvalidCorrection(parameter, text, "it is blank.").ToException()
                : text.Trim()
        );

    private static ChoreField? FieldCalled(string name) => Headers.OwnField(name) ?? ExtraColumn.OwnField(name);

    private static string AsCell(object? value) =>
        value switch
        {
            null => "",
            IList => new TagList([.. Scalars.Tags(value)]).ToString(),
            _ => Scalars.Text(value),
        };

    public static char ToDelimiter(string text) =>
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

    public static Encoding ToEncoding(object given)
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
