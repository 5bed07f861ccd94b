using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Commands.Merging;
using RegularlyPS.Commands.Sheets;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

[Cmdlet(VerbsData.Sync, "RegularlyPhone", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(RegularlyMergeChange), typeof(RegularlySyncResult))]
public sealed class SyncRegularlyPhoneCommand : DatabaseCommand
{
    private readonly List<InputFile> _named = [];
    private DatabaseLocation? _homeOfPipedPhones;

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

    [Parameter, ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    [Parameter, ValidateNotNullOrEmpty, TripSideCompleter]
    public string? Prefer { get; set; }

    [Parameter, ValidateNotNull, OwnerCompleter]
    public string[]? By { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private DatabaseLocation Home => Database is null ? _homeOfPipedPhones ?? Location : Location;

    private protected override void Process()
    {
        if (ParameterSetName != nameof(InputObject))
        {
            _named.AddRange(InputFile.Of(this, Path, ParameterSetName == nameof(LiteralPath) ? LiteralPath : null));
            return;
        }

        foreach (var phone in InputObject!)
        {
            _homeOfPipedPhones ??= new DatabaseLocation(phone.DatabasePath!, DatabaseSource.Pipeline);
            _named.Add(new InputFile(phone.Path, IsMatch: false));
        }
    }

    private protected override void End()
    {
        var sheet = Sheet is null ? null : Paths.Literal(Sheet);
        var paths = TripFiles.Exports(_named, Home.Path, sheet);
        var known = File.Exists(Home.Path) ? this.ReadUnchecked(Home, PhoneList.ReadPhones) : [];
        if (paths.Count == 0 && !MayGoWithoutExports())
        {
            return;
        }

        var phones = Roster.Of(paths, By, known, DatabaseLocation.PathComparer, TripFiles.FolderExists);
        var preference = TripPreference.Of(Prefer, Paths, phones, Home.Path, sheet);
        var exports = ReadExports(phones, known);
        if (paths.Count > 0)
        {
            Warn(exports.ConvertAll(export => export.Visit), phones, known);
        }

        var unread = phones.FindAll(phone => !exports.Exists(export => export.File.Path == phone.Path));
        if (exports.Count == 0 && unread.Count > 0)
        {
            Tell(TripAdvice.ForPhones(visits: [], delivered: [], unread));
            return;
        }

        using var sync = sheet is null ? null : WorkbookSync.Open(this, sheet);
        var workbook = sync is null ? null : new TripWorkbook(sheet!, sync, Force);
        Travel(new Trip(this, Home, exports, preference, workbook), known, unread);
    }

    // Asked for none, a trip brings back what was overwritten. A pattern that finds none is an error.
    private bool MayGoWithoutExports()
    {
        if (MyInvocation.ExpectingInput && _named.Count == 0)
        {
            return false;
        }

        if (Path is not null || _named.Count > 0)
        {
            throw Problems.NoExports(Path ?? [.. _named.Select(file => file.Path)]).ToException();
        }

        return File.Exists(Home.Path) ? true : throw Problems.NoTripToMake(Home.Path).ToException();
    }

    // An export that cannot be read is an error of its own, and the other phones go on.
    private List<(Visit Visit, ExportFile File)> ReadExports(List<Phone> phones, List<Phone> known)
    {
        var exports = new List<(Visit, ExportFile)>();
        foreach (var phone in phones)
        {
            Try(() =>
            {
                var file = this.Observe(observer => ExportFile.Read(phone.Path, observer));
                exports.Add((Visit.Of(phone, file.Side, file.BytesFingerprint, known), file));
            });
        }

        return exports;
    }

    private void Warn(List<Visit> visits, List<Phone> phones, List<Phone> known)
    {
        var unheard = known.ExceptBy(phones.Select(phone => phone.Name), phone => phone.Name);
        var warnings = TripFiles
            .ConflictCopyWarnings(phones.ConvertAll(phone => phone.Path), Home.Path)
            .Concat(visits.Where(visit => visit.IsOurFile).Select(visit => TripWarnings.NoNewExport(visit.Phone)))
            .Concat(unheard.Select(TripWarnings.NotHeardFrom));
        foreach (var warning in warnings)
        {
            WriteWarning(warning);
        }
    }

    private void Travel(Trip trip, List<Phone> known, List<Phone> unread)
    {
        if (!trip.Merge())
        {
            Emit(Approval.IsWhatIf(this) ? trip.Results : []);
            return;
        }

        var remarks = new Remarks();
        var advice = trip.Deliver(known, unread, remarks);
        Emit(trip.Results);
        Report(remarks);

        // PowerShell ends the table with its blank line only after the advice.
        Tell(trip.Results.Any() ? advice.Prepend("") : advice);
    }

    private void Tell(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Tell(line);
        }
    }
}
