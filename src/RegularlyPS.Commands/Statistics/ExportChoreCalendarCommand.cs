using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Files.Reports;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsData.Export, "ChoreCalendar", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportChoreCalendarCommand : ReportCommand
{
    [Parameter, WholeNumber, ValidateRange(1, Forecast.MostDays), NoCompleter]
    public int Days { get; set; } = Forecast.DefaultDays;

    private protected override void Begin() => File.Check(".ics");

    private protected override void End()
    {
        var tasks = TasksOn(FirstDayAhead);
        if (FoundNothing(tasks.Count))
        {
            WarnOfNoTasks();
            return;
        }

        var events = RegularlyOccurrence.Of(tasks, FirstDayAhead, Days).Take(CalendarFile.MostEvents + 1).ToList();
        if (events.Count > CalendarFile.MostEvents)
        {
            throw Problems.TooManyEvents(File.Path, CalendarFile.MostEvents).ToException();
        }

        if (events.Count == 0)
        {
            WriteWarning($"Nothing falls due in {Wording.Count(Days, "day")}, so the calendar has no events.");
        }

        var content = CalendarFile.Content(events, DateTime.UtcNow);
        if (content.Length > CalendarFile.MostBytesForGoogle)
        {
            WriteWarning(
                "The calendar is larger than the 1 MB that Google Calendar imports. "
                    + "For that, give fewer -Days, or choose tasks with -Tag."
            );
        }

        Write(Wording.Count(events.Count, "event"), stream => stream.Write(content));
    }
}
