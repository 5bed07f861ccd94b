using System.Collections;
using System.Globalization;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Sheets.Readings;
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
            Map = ReadingArguments.ToMap(EntriesOf(given.Map)),
            Layout = given.Layout is { } layout ? Enum.Parse<ChoreLayout>(layout, ignoreCase: true) : null,
            Culture = given.Culture,
            Delimiter = given.Delimiter is { } delimiter ? ReadingArguments.ToDelimiter(delimiter) : null,
            Encoding = Piped.Unwrap(given.Encoding) is { } encoding ? ReadingArguments.ToEncoding(encoding) : null,
            Password = Passwords.TextOf(given.Password),
        };

    /// <summary>A hashtable's entries without PowerShell's wrappers. None if it was not given.</summary>
    public static Dictionary<string, object?> EntriesOf(IDictionary? table)
    {
        var entries = new Dictionary<string, object?>();
        foreach (var key in table?.Keys ?? Array.Empty<object>())
        {
            entries[CellText.Of(Piped.AsTyped(key)!)] = Piped.AsTyped(table![key]);
        }

        return entries;
    }
}
