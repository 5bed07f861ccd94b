using System.Collections;
using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Sheets;

/// <summary>A cmdlet that reads chore sheets, one after another. A file that fails is an error, and the next is read.</summary>
public abstract class SheetReadCommand : RegularlyCommand, IReadingParameters
{
    // The file by which Excel marks a workbook as open holds only a user's name.
    private const int LongestOwnerFile = 1024;

    private protected SheetReadCommand() { }

    [
        Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path)),
        SupportsWildcards
    ]
    public string[]? Path { get; set; }

    [
        Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath)),
        Alias("PSPath", "LP", "L")
    ]
    public string[]? LiteralPath { get; set; }

    [Parameter, Alias("WorksheetName", "Sheet"), SupportsWildcards, ValidateNotNullOrEmpty, WorksheetCompleter]
    public string[]? Worksheet { get; set; }

    [Parameter, Alias("TableName"), SupportsWildcards, ValidateNotNullOrEmpty, TableCompleter]
    public string[]? Table { get; set; }

    [Parameter, ValidateNotNull, NoCompleter]
    public IDictionary? Map { get; set; }

    [Parameter, ValidateNotNull, KnownCulture, CultureCompleter]
    public CultureInfo? Culture { get; set; }

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public string? Delimiter { get; set; }

    [Parameter, ValidateNotNullOrEmpty, EncodingCompleter]
    public object? Encoding { get; set; }

    [Parameter]
    [ValidateSet("List", "Rota", "RotaByPerson", "RotaByChore", "Log", "Ticks", "Columns", "Sections", "Worksheets")]
    public string? Layout { get; set; }

    object? IReadingParameters.Password => null;

    /// <summary>What the parameters say. It is set when the command begins.</summary>
    private protected ReadingOptions Options { get; set; } = new();

    private protected override void Begin() =>
        Options = this.ToReadingOptions() with { ThrowIfCancelled = ThrowIfCancelled };

    private protected sealed override void Process()
    {
        var isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (var path in (isLiteral ? LiteralPath : Path)!)
        {
            TryReading(() => ProcessFiles(isLiteral ? [Paths.Literal(path)] : Paths.Expand(path)));
        }
    }

    private protected abstract void ProcessFile(string path);

    /// <summary>Called before a path's or a file's problem is reported.</summary>
    private protected virtual void NoteFailure(Problem problem) { }

    // A wildcard also matches the files that lie beside a list: its corrections, and Excel's "~$" file while it is open.
    private static bool LiesBesideList(string path) =>
        CorrectionsFile.BelongsToList(path)
        || (
            System.IO.Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal)
            && new FileInfo(path) is { Exists: true, Length: < LongestOwnerFile }
        );

    private void ProcessFiles(IEnumerable<string> paths)
    {
        foreach (var path in paths.Where(path => !LiesBesideList(path)).ToList())
        {
            TryReading(() => ProcessFile(path));
        }
    }

    private void TryReading(Action work) =>
        Try(() =>
        {
            try
            {
                work();
            }
            catch (ProblemException exception)
            {
                NoteFailure(exception.Problem);
                throw;
            }
        });
}
