using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>Gives a trip's warnings, except the standing ones that the last trip has given. -Verbose shows those.</summary>
internal sealed class TripRemarks(RegularlyCommand command, StandingNotices notices)
{
    private readonly List<string> _given = [];

    public StandingNotices Notices => notices;

    public IReadOnlyList<string> Given => _given;

    /// <param name="notice">For a warning that stands from trip to trip, what it is known by.</param>
    public void Warn(string warning, string? notice = null)
    {
        notices.Add(notice is null ? [] : [notice]);
        if (notice is not null && notices.WasSaid(notice))
        {
            command.WriteVerbose(warning);
            return;
        }

        _given.Add(warning);
        command.WriteWarning(warning);
    }

    /// <summary>Reports remarks whose warnings stand until the user mends their cause.</summary>
    public void ReportStanding(Remarks remarks)
    {
        foreach (var warning in remarks.Warnings)
        {
            Warn(warning, notice: warning);
        }

        foreach (var problem in remarks.Errors)
        {
            command.Report(problem);
        }
    }

    /// <summary>For a plan, which may have no effects: the remarks that are still to be reported.</summary>
    public Remarks Unsaid(Remarks standing)
    {
        var unsaid = new Remarks();
        standing.Errors.ToList().ForEach(unsaid.Error);
        standing.Warnings.Where(warning => !notices.WasSaid(warning)).ToList().ForEach(unsaid.Warn);
        return unsaid;
    }

    /// <summary>Takes note of the warnings that a plan has given, and of the standing ones that it had.</summary>
    public void Note(IEnumerable<string> given, IReadOnlyList<string> standing)
    {
        _given.AddRange(given);
        notices.Add(standing);
        standing.Where(notices.WasSaid).ToList().ForEach(command.WriteVerbose);
    }
}
