using System.Collections;
using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Sheets;

/// <summary>A cmdlet that writes to one chore sheet, which it finds and reads as Import-ChoreSheet does.</summary>
public abstract class SheetWriteCommand : PipelineCommand, IReadingParameters
{
    private protected SheetWriteCommand() { }

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath", "L")]
    public string Path { get; set; } = "";

    [Parameter, ValidateNotNull, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter, Alias("WorksheetName", "Sheet"), ValidateNotNullOrEmpty, SupportsWildcards, WorksheetCompleter]
    public string[]? Worksheet { get; set; }

    [Parameter, Alias("TableName"), ValidateNotNullOrEmpty, SupportsWildcards, TableCompleter]
    public string[]? Table { get; set; }

    [Parameter, ValidateNotNull, NoCompleter]
    public IDictionary? Map { get; set; }

    [Parameter, ValidateNotNull, KnownCulture, CultureCompleter]
    public CultureInfo? Culture { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public string? Delimiter { get; set; }

    [Parameter, ValidateNotNullOrEmpty, EncodingCompleter]
    public object? Encoding { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public object? Password { get; set; }

    [Parameter]
    public SwitchParameter IgnoreId { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    // Only a plain list can be written, so this says that a sheet which resembles a rota or a log is none.
    [Parameter, ValidateSet("List")]
    public string? Layout { get; set; }

    // Never a wildcard: a pattern should not choose the file to be changed.
    private protected string FilePath => field ??= Paths.Literal(Path);

    private protected ReadingOptions Reading => this.ToReadingOptions() with { ThrowIfCancelled = ThrowIfCancelled };

    private protected IdTrust Trust => IdTrusts.Of(ignoresIds: IgnoreId, forcesIds: Force);
}
