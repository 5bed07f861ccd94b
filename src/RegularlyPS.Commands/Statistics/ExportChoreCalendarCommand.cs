using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Files.Reports;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsData.Export, "ChoreCalendar", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportChoreCalendarCommand : ReportCommand
{
    [Parameter, WholeNumber, ValidateRange(1, Forecast.MostDays)]
    public int Days { get; set; } = Forecast.DefaultDays;

    private protected override void Begin() => File.Check(".ics");

    private protected override void End()
    {
        if (LookAhead(Days) is not { } forecast)
        {
            WarnOfNoTasks();
            return;
        }

        var events = forecast.Take(CalendarFile.MostEvents + 1).ToList();
        if (events.Count > CalendarFile.MostEvents)
        {
            throw Problems.TooManyEvents(File.Path, CalendarFile.MostEvents).ToException();
        }

        if (events.Count == 0)
        {
            WriteWarning($"Nothing falls due in {Wording.Count(Days, "day")}, so the calendar has no events.");
        }

        Write(Wording.Count(events.Count, "event"), stream => CalendarFile.Write(stream, events, DateTime.UtcNow));
    }
}
