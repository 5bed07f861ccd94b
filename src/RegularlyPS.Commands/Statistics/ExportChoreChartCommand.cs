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

    private protected override void Begin() => File.Check(".html");

    private protected override void End()
    {
        var tasks = TasksOn(FirstDayAhead);
        if (FoundNothing(tasks.Count))
        {
            WarnOfNoTasks();
            return;
        }

        var blocks = ChartBlock.Of(tasks, FirstDayAhead, Days).FindAll(IsAskedFor);
        var chart = new ChoreChart(blocks, FirstDayAhead, Days);
        if (chart.Boxes == 0)
        {
            WriteWarning($"Nothing falls due in {Wording.Count(Days, "day")}, so the chart has no boxes.");
        }

        if (chart.Pages > 1)
        {
            WriteWarning($"The chart takes {chart.Pages} pages. For one, choose tasks with -Owner, -Room or -Tag.");
        }

        Write($"a chart of {Wording.Count(chart.Boxes, "chore")}", chart.Write);
    }

    // A chart for one person leaves out the turns of those with whom they share tasks.
    private bool IsAskedFor(ChartBlock block) =>
        Owner is null || Narrowing.Owners.Any(owner => owner.IsMatch(block.Person));
}
