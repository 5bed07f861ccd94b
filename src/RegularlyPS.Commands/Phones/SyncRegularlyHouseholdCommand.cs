using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>The trip for people: it remembers its files, and shows one screen.</summary>
[Cmdlet(VerbsData.Sync, "RegularlyHousehold", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(RegularlyTrip))]
public sealed class SyncRegularlyHouseholdCommand : TripCommand
{
    [Parameter, ValidateNotNull]
    public override string? Sheet { get; set; }

    private protected override void End()
    {
        if (IsInputEmpty)
        {
            return;
        }

        var (database, known, remembered) = FindHousehold();
        var sheet = Sheet switch
        {
            null => remembered.Sheet,
            "" => null,
            _ => Paths.Literal(Sheet),
        };
        var exports = NamesExports ? NamedExports(database, sheet, known) : RememberedExports(database, known);
        var request = Request(database, known, exports, Sheet is null ? StillThere(sheet) : sheet) with
        {
            Routine = remembered,
        };

        var trip = new Trip(this, request).Make();
        var routine = new Routine(sheet, trip.Remarks.Notices.Said, trip.Remarks.Postponed);
        if (trip.IsDone && !routine.IsSameAs(remembered))
        {
            trip.Failures.Try(null, () =>
                this.Observe(observer => RoutineMemory.Remember(routine, database.Path, observer))
            );
        }

        Emit(trip.Advice.Count > 0 || Approval.IsWhatIf(this) ? [Describe(trip, request)] : []);
        Report(trip.Failures);
    }

    private static List<string> RememberedExports(DatabaseLocation database, List<Phone> known)
    {
        if (known.Count == 0)
        {
            throw Problems.NoPhonesYet(database.Path).ToException();
        }

        var paths = known.Select(phone => ExportFolder.ExportOf(phone.Path)).Distinct().ToList();
        return paths.FindAll(File.Exists) is [_, ..] present
            ? present
            : throw Problems.PhonesAreGone(paths).ToException();
    }

    // The regularly.db of the current folder may be a phone's export, and then the household's is the default one.
    private Remembered FindHousehold()
    {
        var here = Read(Home);
        if (Home.Source != DatabaseSource.CurrentLocation || here.Phones.Count > 0)
        {
            return here;
        }

        var usual = Read(DatabaseLocation.Default());
        var named = Named.ConvertAll(TripFiles.FolderAsExport);
        var areUsualPhones =
            usual.Phones.Count > 0
            && named.TrueForAll(file => usual.Phones.Exists(phone => file.Is(ExportFolder.ExportOf(phone.Path))));
        var isExport = named.Exists(file => file.Is(Home.Path)) && !File.Exists(HistoryFile.PathFor(Home.Path));
        return areUsualPhones || isExport ? usual : here;
    }

    private Remembered Read(DatabaseLocation database) =>
        File.Exists(database.Path)
            ? this.ReadUnchecked(database, session => new Remembered(
                database,
                session.ReadPhones(),
                session.ReadRoutine()
            ))
            : new Remembered(database, [], Routine.None);

    // A workbook that was only remembered does not hold up the phones.
    private string? StillThere(string? sheet)
    {
        if (sheet is null || File.Exists(sheet))
        {
            return sheet;
        }

        WriteWarning(TripWarnings.WorkbookIsGone(sheet));
        return null;
    }

    private RegularlyTrip Describe(TripOutcome trip, TripRequest request)
    {
        var absent = request.Absent.Select(phone => TripAdvice.ForAbsent(phone, isFileMissing: !NamesExports));
        List<string> advice = trip.Advice.Count > 0 ? [.. absent, .. trip.Advice] : [TripAdvice.AfterPreview];
        var screen = new TripScreen(trip.Report)
        {
            IsFirstTrip = request.Known.Count == 0,
            WasSaid = trip.Remarks.Notices.WasSaid,
            Warnings = trip.Remarks.Given,
            Notes = trip.IsDone ? [.. Notes(trip, request)] : [],
        };
        return new RegularlyTrip(request.Database.Path)
        {
            // Arrays, since the ForEach method of a List hides PowerShell's own.
            Changes = trip.Report.Changes.ToArray(),
            Conflicts = trip.Report.Conflicts.ToArray(),
            Ticks = trip.Report.Ticks.ByPerson,
            Advice = advice.ToArray(),
            Sheet = request.Sheet,
            Summary = string.Join(Environment.NewLine, screen.Whole(advice)),
        };
    }

    private IEnumerable<string> Notes(TripOutcome trip, TripRequest request)
    {
        if (trip.HasStartedDatabase && request.Database.Source == DatabaseSource.Default)
        {
            yield return TripNotes.StartedDatabase(request.Database.Path);
        }

        foreach (var note in TripNotes.OfOwners(trip.Phones, request.Known))
        {
            yield return note;
        }

        if (request.Known.Count == 0)
        {
            yield return TripNotes.NextTime(Database);
        }
    }

    private sealed record Remembered(DatabaseLocation Database, List<Phone> Phones, Routine Routine);
}
