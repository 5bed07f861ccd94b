using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>The trip for scripts: it uses only the files that it is given, and emits each change.</summary>
[Cmdlet(VerbsData.Sync, "RegularlyPhone", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(RegularlyMergeChange), typeof(RegularlySyncResult))]
public sealed class SyncRegularlyPhoneCommand : TripCommand
{
    [Parameter, ValidateNotNullOrEmpty]
    public override string? Sheet { get; set; }

    private protected override void End()
    {
        if (IsInputEmpty)
        {
            return;
        }

        var sheet = Sheet is null ? null : Paths.Literal(Sheet);
        var exists = File.Exists(Home.Path);
        var known = exists ? this.ReadUnchecked(Home, PhoneList.ReadPhones) : [];
        var exports = NamedExports(Home, sheet, known);
        if (exports.Count == 0 && !exists)
        {
            throw Problems.NoTripToMake(Home.Path).ToException();
        }

        var request = Request(Home, known, exports, sheet);
        foreach (var phone in exports.Count > 0 ? request.Absent : [])
        {
            WriteWarning(TripWarnings.NotHeardFrom(phone));
        }

        var trip = new Trip(this, request).Make();
        if (trip.HasStartedDatabase && Home.Source == DatabaseSource.Default)
        {
            WriteWarning(TripWarnings.StartedInDataFolder(Home.Path));
        }

        Show(trip);
    }

    private void Show(TripOutcome trip)
    {
        Emit(trip.Report.Changes);
        Report(trip.Failures);
        if (trip.Advice.Count == 0)
        {
            return;
        }

        // PowerShell ends the table with its blank line only after these lines.
        List<string> lines = trip.Report.Changes.Count > 0 ? ["", .. trip.Advice] : [.. trip.Advice];
        if (new TripScreen(trip.Report).Totals().ToList() is [_, ..] totals)
        {
            lines.AddRange(["", .. totals]);
        }

        lines.ForEach(Tell);
    }
}
