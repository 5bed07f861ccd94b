using RegularlyPS.Commands.Common;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>
/// A trip to the phones and back, in an order that loses nothing wherever it is cut short: keep the exports, write the
/// database, put the workbook in place, and write the result over the exports.
/// </summary>
internal sealed class Trip(RegularlyCommand command, TripRequest request)
{
    private readonly TripRemarks _remarks = new(command, request);

    private string Database => request.Database.Path;

    public TripOutcome Make()
    {
        WarmUp.ForMerge();
        var exports = ReadExports();
        WarnOfFiles(exports.ConvertAll(export => export.Visit));
        var unread = request.Phones.FindAll(phone => !exports.Exists(export => export.File.Path == phone.Path));
        if (exports.Count == 0 && unread.Count > 0)
        {
            return Outcome(TripReport.Empty) with
            {
                Advice = [.. TripAdvice.ForPhones([], unread, saysNothingNew: false)],
            };
        }

        var startsDatabase = !File.Exists(Database);
        using var merge = new TripMerge(command, request, exports, _remarks);
        var isWritten = merge.Write();
        var report = merge.Report();
        _remarks.Notices.Add(report.StandingNotices);
        if (!isWritten)
        {
            return Outcome(Approval.IsWhatIf(command) ? report : TripReport.Empty);
        }

        var failures = new Remarks();
        var visits = exports.Count == 0 ? [] : Deliver(merge, failures);
        var advice =
            exports.Count == 0
                ? TripAdvice.ForDatabase(Database, hasChanged: report.Changes.Count > 0, request.Known, WaitingPhones())
                : TripAdvice.ForPhones(visits, unread, saysNothingNew: request.ExpectsOldExports);
        return Outcome(report) with
        {
            IsDone = true,
            HasStartedDatabase = startsDatabase,
            Phones = visits.ConvertAll(visit => visit.Phone),
            Advice = [.. advice],
            Failures = failures,
        };
    }

    private TripOutcome Outcome(TripReport report) => new(report, _remarks);

    // An export that cannot be read is an error of its own, and the other phones go on.
    private List<(Visit Visit, ExportFile File)> ReadExports()
    {
        var exports = new List<(Visit, ExportFile)>();
        foreach (var phone in request.Phones)
        {
            command.Try(() =>
            {
                var file = command.Observe(observer => ExportFile.Read(phone.Path, observer));
                var visit = Visit.Of(phone, file.Side, file.BytesFingerprint, request.Known);
                exports.Add((visit with { LacksWal = file.LacksWal }, file));
            });
        }

        return exports;
    }

    private void WarnOfFiles(List<Visit> visits)
    {
        foreach (var copy in new StrayCopies(request).Find())
        {
            _remarks.Warn(copy.Warning, notice: copy.MayBeDeliberate ? copy.Notice : null);
        }

        foreach (var phone in visits.Where(visit => visit.IsOurFile).Select(visit => visit.Phone))
        {
            if (ExportFolder.NewerOfOtherApp(phone.Path) is { } dated)
            {
                _remarks.Warn(TripWarnings.ExportOfOtherApp(phone, dated));
            }

            if (!request.ExpectsOldExports)
            {
                _remarks.Warn(TripWarnings.NoNewExport(phone));
            }
        }
    }

    /// <summary>Writes the database over the exports, and gives the visits as they have ended.</summary>
    private List<Visit> Deliver(TripMerge merge, Remarks failures)
    {
        var exports = merge.Exports.ConvertAll(export => (Visit: export.Visit.After(merge.Planned), export.File));
        var remarks = new Remarks();
        var delivered = command.Observe(observer =>
        {
            merge.KeepExports(observer);
            var delivery = new Delivery(Database, observer, remarks);
            return delivery.Run(exports.ConvertAll(export => (export.Visit.Phone, export.File)));
        });

        var visits = exports.ConvertAll(export =>
            export.Visit with
            {
                IsDelivered = delivered.Contains(export.File.Path),
            }
        );
        var absent = request.Absent.Select(phone => phone.After(merge.Planned.RenamedOwners));
        List<Phone> phones = [.. visits.Select(visit => visit.Phone), .. absent];
        foreach (var warning in TripWarnings.OfUnknownOwners(phones, merge.Planned.Result.Tags))
        {
            _remarks.Warn(warning, notice: warning);
        }

        var unsaved = visits.Where(visit => visit.MayLackNewestTicks).Select(TripWarnings.MayLackNewestTicks);
        foreach (var warning in unsaved.Concat(remarks.Warnings))
        {
            _remarks.Warn(warning);
        }

        remarks.Errors.ToList().ForEach(failures.Error);
        return visits;
    }

    private List<Phone> WaitingPhones() =>
        command.Observe(observer => request.Known.FindAll(phone => ExportFolder.HasNewExport(phone, observer)));
}
