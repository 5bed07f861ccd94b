using System.Globalization;
using System.Text;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Layouts;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>What the user says about a file. Whatever is null is found out from the file.</summary>
internal sealed record ReadingOptions
{
    public string[]? Worksheet { get; init; }

    public string[]? Table { get; init; }

    public IReadOnlyDictionary<ChoreField, string>? Map { get; init; }

    public ChoreLayout? Layout { get; init; }

    public CultureInfo? Culture { get; init; }

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    public string? Password { get; init; }

    /// <summary>Called for each row, so that the cmdlet can show progress or stop.</summary>
    public Action ThrowIfCancelled { get; init; } = () => { };

    public ColumnRules Rules => Map is null ? new() : new() { Map = Map };
}
