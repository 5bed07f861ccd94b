using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>
/// Gives a trip's warnings. A household's routine holds back those that it has given before or has no room for, and
/// -Verbose shows them.
/// </summary>
internal sealed class TripRemarks(RegularlyCommand command, TripRequest request)
{
    private readonly List<string> _ofReading = [];

    public StandingNotices Notices { get; } = new(request.Routine?.Said ?? []);

    public List<string> Given { get; } = [];

    /// <summary>The workbook's warnings that are left for the next trip.</summary>
    public IReadOnlyList<string> Postponed { get; private set; } = [];

    private int LinesForWorkbook =>
        command.Preference<bool>("Verbose", "VerbosePreference")
            ? int.MaxValue
            : WorkbookWarnings.LinesOn(request.Known.Count == 0);

    /// <param name="notice">For a warning that stands from trip to trip, what it is known by.</param>
    public void Warn(string warning, string? notice = null)
    {
        Notices.Add(notice is null ? [] : [notice]);
        if (notice is not null && Notices.WasSaid(notice))
        {
            command.WriteVerbose(warning);
            return;
        }

        Given.Add(warning);
        command.WriteWarning(warning);
    }

    /// <summary>
    /// Reports what reading the workbook has found. A routine gives the warnings with those of the sync.
    /// </summary>
    public void ReportReading(Remarks reading)
    {
        _ofReading.AddRange(reading.Warnings);
        command.Report(request.Routine is null ? reading : WithWarnings(reading, []));
    }

    /// <summary>What a plan is to report of the workbook. Like planning, this has no effects.</summary>
    public Remarks ToReport(Remarks ofSync) =>
        request.Routine is null ? ofSync : WithWarnings(ofSync, Sort(ofSync).ToGive);

    /// <summary>Takes note of what the last plan has reported, and of what it has held back.</summary>
    public void Note(Remarks ofPlan, Remarks? ofSync)
    {
        Given.AddRange(ofPlan.Warnings);
        if (request.Routine is not null && ofSync is not null)
        {
            var (shown, repeated, postponed) = Sort(ofSync);
            Notices.Add([.. shown, .. repeated]);
            repeated.ForEach(command.WriteVerbose);
            Postponed = postponed;
        }
    }

    private static Remarks WithWarnings(Remarks remarks, IEnumerable<string> warnings)
    {
        var result = new Remarks();
        remarks.Errors.ToList().ForEach(result.Error);
        warnings.ToList().ForEach(result.Warn);
        return result;
    }

    private WorkbookWarnings Sort(Remarks ofSync) =>
        WorkbookWarnings.Of(
            _ofReading,
            [.. ofSync.Warnings, .. request.Routine!.Postponed],
            request.Sheet!,
            Notices,
            LinesForWorkbook
        );
}
