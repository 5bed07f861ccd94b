using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Files.Reports.Chart;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsData.Export, "ChoreChart", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportChoreChartCommand : ReportCommand
{
    [Parameter, WholeNumber, ValidateRange(1, ChoreChart.MostDays), NoCompleter]
    public int Days { get; set; } = ChoreChart.UsualDays;

    private protected override void Begin() => File.Check(ChoreChart.Extensions);

    private protected override void End()
    {
        if ((IsPlanPiped ? ChartOfPlan() : ChartOfForecast()) is not { } chart)
        {
            WarnOfNoTasks();
            return;
        }

        if (chart.Boxes == 0)
        {
            WriteWarning($"Nothing falls due in {Wording.Count(chart.Days, "day")}, so the chart has no boxes.");
        }

        if (chart.PagesAs(File.Extension) is > 1 and var pages)
        {
            WriteWarning($"The chart takes {pages} pages. For one, choose tasks with -Owner, -Room or -Tag.");
        }

        Write($"a chart of {Wording.Count(chart.Boxes, "chore")}", stream => chart.Write(stream, File.Extension));
    }

    private ChoreChart? ChartOfForecast()
    {
        var tasks = TasksOn(FirstDayAhead);
        return FoundNothing(tasks.Count)
            ? null
            : Chart(ChartBlock.OfForecast(tasks, FirstDayAhead, Days), tasks, FirstDayAhead, Days);
    }

    private ChoreChart? ChartOfPlan()
    {
        var plan = ReadPipedPlan();
        if (plan.Turns.Count == 0)
        {
            return null;
        }

        var span = plan.Span(ChoreChart.MostDays);
        var firstDay = AsOf is null ? span.First : FirstDayAhead;
        var days = IsBound(nameof(Days)) ? Days : Math.Max(1, span.Last.DayNumber - firstDay.DayNumber + 1);
        if (days > ChoreChart.MostDays)
        {
            throw Problems.PlanTooLong(days, ChoreChart.MostDays).ToException();
        }

        return Chart(ChartBlock.OfPlan(plan.Turns, firstDay, days), plan.Turns, firstDay, days);
    }

    private ChoreChart Chart(
        List<ChartBlock> blocks,
        IEnumerable<RegularlyObject> shown,
        DateOnly firstDay,
        int days
    ) =>
        new(
            blocks.FindAll(block => IsAskedFor(block.Person)),
            firstDay,
            days,
            PhonesLastReported(shown.Select(item => item.DatabasePath))
        );
}
