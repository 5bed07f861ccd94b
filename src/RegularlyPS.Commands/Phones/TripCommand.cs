using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Commands.Merging;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>The parameters of the two cmdlets that make a trip, and what they mean.</summary>
public abstract class TripCommand : DatabaseCommand
{
    private DatabaseLocation? _homeOfPipedPhones;

    private protected TripCommand() { }

    [Parameter(
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path)
    )]
    [ValidateNotNullOrEmpty, SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject)), NoCompleter]
    public RegularlyPhone[]? InputObject { get; set; }

    public abstract string? Sheet { get; set; }

    [Parameter, ValidateNotNullOrEmpty, TripSideCompleter]
    public string? Prefer { get; set; }

    [Parameter, ValidateNotNull, OwnerCompleter]
    public string[]? By { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected List<InputFile> Named { get; } = [];

    private protected DatabaseLocation Home => Database is null ? _homeOfPipedPhones ?? Location : Location;

    private protected bool NamesExports => Path is not null || Named.Count > 0;

    private protected bool IsInputEmpty => MyInvocation.ExpectingInput && Named.Count == 0;

    private protected override void Process()
    {
        if (ParameterSetName != nameof(InputObject))
        {
            Named.AddRange(InputFile.Of(this, Path, ParameterSetName == nameof(LiteralPath) ? LiteralPath : null));
            return;
        }

        foreach (var phone in InputObject!)
        {
            _homeOfPipedPhones ??= new DatabaseLocation(phone.DatabasePath!, DatabaseSource.Pipeline);
            Named.Add(new InputFile(ExportFolder.ExportOf(phone.Path), IsMatch: false));
        }
    }

    /// <summary>The paths of the exports that the user has named. A pattern that finds none is an error.</summary>
    private protected List<string> NamedExports(DatabaseLocation database, string? sheet, List<Phone> known)
    {
        var exports = new TripFiles(database.Path, sheet, known).Exports(Named, MatchedFolders());
        return exports.Count > 0 || !NamesExports
            ? exports
            : throw Problems.NoExports(Path ?? [.. Named.Select(file => file.Path)]).ToException();
    }

    private protected TripRequest Request(
        DatabaseLocation database,
        List<Phone> known,
        List<string> exports,
        string? sheet
    )
    {
        var phones = Roster.Of(exports, known, Paths.Comparer, RememberedPath.FolderExists);
        if (By is not null)
        {
            var isOrderTyped = Named.Count > 0 && !MyInvocation.ExpectingInput && !Named.Exists(file => file.IsMatch);
            phones = Roster.WithOwners(phones, By, isOrderTyped);
            foreach (var warning in TripWarnings.OfCrossedOwners(phones))
            {
                WriteWarning(warning);
            }
        }

        var preference = TripPreference.Of(Prefer, Paths, phones, database.Path, sheet);
        return new TripRequest(database, known, phones, sheet, preference) { Force = Force };
    }

    private IEnumerable<InputFile> MatchedFolders() =>
        from pattern in Path ?? []
        where pattern.AsSpan().ContainsAny('*', '?')
        from name in new[] { ExportNames.OfRegularly, ExportNames.DatedPattern }
        from export in Paths.Expand(System.IO.Path.Join(pattern, name))
        orderby export
        select InputFile.At(export, isMatch: true);
}
