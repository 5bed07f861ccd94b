using System.Collections;
using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Commands.Sheets;

[Cmdlet(VerbsData.Import, "ChoreSheet", DefaultParameterSetName = nameof(Path))]
[OutputType(ImportedRows.TypeName)]
public sealed class ImportChoreSheetCommand : RegularlyCommand, IReadingParameters
{
    // The file by which Excel marks a workbook as open holds only a user's name.
    private const int LongestOwnerFile = 1024;

    private ReadingOptions _options = null!;
    private ImportedRows _rows = null!;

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

    [Parameter, ValidateNotNull, NoCompleter]
    public object? Password { get; set; }

    [Parameter, ValidateNotNull, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter]
    [ValidateSet("List", "Rota", "RotaByPerson", "RotaByChore", "Log", "Ticks", "Columns", "Sections", "Worksheets")]
    public string? Layout { get; set; }

    private protected override void Begin()
    {
        _options = this.ToReadingOptions() with { ThrowIfCancelled = ThrowIfCancelled };
        _rows = new(Tag is null ? null : [.. Scalars.Tags(Tag)]);
    }

    private protected override void Process()
    {
        var isLiteral = ParameterSetName == nameof(LiteralPath);
        foreach (var path in (isLiteral ? LiteralPath : Path)!)
        {
            TryReading(() => ImportAll(isLiteral ? [Paths.Literal(path)] : Paths.Expand(path)));
        }
    }

    // While a workbook is open, Excel keeps a "~$" file beside it, which *.xlsx would match.
    private static bool IsOwnerFile(string path) =>
        System.IO.Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal)
        && new FileInfo(path) is { Exists: true, Length: < LongestOwnerFile };

    private void ImportAll(IEnumerable<string> paths)
    {
        foreach (var path in paths.Where(path => !IsOwnerFile(path) && !CorrectionsFile.IsOne(path)).ToList())
        {
            TryReading(() => Import(path));
        }
    }

    private void Import(string path)
    {
        var remarks = new Remarks();
        var file = ChoreFile.Read(path, _options, remarks);
        _rows.Rejected ??= remarks.Errors is [var first, ..] ? first : null;
        Report(remarks);
        foreach (var list in file.Lists)
        {
            WriteVerbose(list.ToString());
            Emit(_rows.Of(list));
        }
    }

    // The rows remember a file that could not be read, so that -ErrorAction Stop further down writes nothing.
    private void TryReading(Action work) =>
        Try(() =>
        {
            try
            {
                work();
            }
            catch (ProblemException exception)
            {
                _rows.Rejected ??= exception.Problem;
                throw;
            }
        });
}
