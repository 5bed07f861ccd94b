using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;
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
        if ((IsPlanPiped ? TurnsOfPlan() : TurnsOfForecast()) is not { } turns)
        {
            WarnOfNoTasks();
            return;
        }

        var events = turns.Take(CalendarFile.MostEvents + 1).ToList();
        if (events.Count > CalendarFile.MostEvents)
        {
            throw Problems.TooManyEvents(File.Path, CalendarFile.MostEvents).ToException();
        }

        if (events.Count == 0)
        {
            WriteWarning($"Nothing falls due in {Wording.Count(Days, "day")}, so the calendar has no events.");
        }

        var content = CalendarFile.Content(events, DateTime.UtcNow, ThrowIfCancelled);
        if (content.Sum(part => (long)part.Length) > CalendarFile.MostBytesForGoogle)
        {
            WriteWarning(
                "The calendar is larger than the 1 MB that Google Calendar imports. "
                    + "For that, give fewer -Days, or choose tasks with -Tag."
            );
        }

        Write(Wording.Count(events.Count, "event"), stream => content.ForEach(part => stream.Write(part)));
    }

    private IEnumerable<RegularlyOccurrence>? TurnsOfForecast()
    {
        var tasks = TasksOn(FirstDayAhead);
        return FoundNothing(tasks.Count) ? null : RegularlyOccurrence.Of(tasks, FirstDayAhead, Days);
    }

    private IEnumerable<RegularlyOccurrence>? TurnsOfPlan()
    {
        var plan = ReadPipedPlan();
        if (plan.Turns.Count == 0)
        {
            return null;
        }

        var firstDay = AsOf is null ? plan.Span(Forecast.MostDays).First : FirstDayAhead;
        var lastDay = IsBound(nameof(Days)) ? firstDay.Plus(Days - 1) : DateOnly.MaxValue;
        return plan.Turns.Where(turn => firstDay <= turn.Day && turn.Day <= lastDay && IsAskedFor(turn.Person));
    }
}
