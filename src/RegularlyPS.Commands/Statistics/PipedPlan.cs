using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Statistics.Planning;

namespace RegularlyPS.Commands.Statistics;

/// <summary>Rows of Get-ChorePlan, each with its task as the database now has it, to be drawn as they are.</summary>
/// <param name="Turns">By date, and within a day as they were piped.</param>
/// <param name="Source">The plan that the rows came from, unless they are copies.</param>
internal sealed record PipedPlan(List<RegularlyOccurrence> Turns, ChorePlan? Source)
{
    public static PipedPlan Read(RegularlyCommand command, IReadOnlyList<TaskSelection> selections, string[]? withTags)
    {
        var rows = selections.SelectMany(selection => selection.Input).ToList();
        if (rows.Find(row => !row.IsPlanned) is { } other)
        {
            throw Problems.MixedPlan(other.Source).ToException();
        }

        var remarks = new Remarks();
        var days = PlannedRows.Days(rows, culture: null, remarks).ToDictionary();
        var turns = selections.SelectMany(TurnsIn).OrderBy(turn => turn.Day).ToList();
        command.Report(remarks);
        return new PipedPlan(turns, (rows.FirstOrDefault()?.Value as RegularlyPlannedChore)?.Plan);

        List<RegularlyOccurrence> TurnsIn(TaskSelection selection) => command.Read(selection.Database, session =>
            {
                var household = session.Household;
                var effort = Effort.Of(household);
                var tasks = selection
                    .Choose(household, remarks, withTags)
                    .ToDictionary(task => task.Id, task => new RegularlyTask(household, task, command.Today));

                // Choose has already remarked on the rows that name no task.
                return selection
                    .ChooseEach(household, new Remarks())
                    .Where(choice => tasks.ContainsKey(choice.Task.Id) && days.ContainsKey(choice.Input!))
                    .GroupBy(choice => tasks[choice.Task.Id], choice => choice.Input!)
                    .SelectMany(ofTask => TurnsOf(ofTask.Key, ofTask, effort))
                    .OrderBy(turn => turn.Row.Number)
                    .Select(turn => turn.Occurrence)
                    .ToList();
            });

        IEnumerable<(Piped Row, RegularlyOccurrence Occurrence)> TurnsOf(
            RegularlyTask task,
            IEnumerable<Piped> ofTask,
            Effort effort
        ) =>
            ofTask
                .OrderBy(row => days[row])
                .Select(
                    (row, index) =>
                    {
                        var number = (row.Value as RegularlyPlannedChore)?.Number ?? index + 1;
                        var minutes = effort.CountsChores ? (double?)null : effort.Minutes(task.Row);
                        var assignment = new Assignment(row.GetText(PlannedRows.Turn), minutes);
                        return (row, new RegularlyOccurrence(task, days[row], number) { Assignment = assignment });
                    }
                );
    }

    /// <summary>
    /// The days that the plan was made for, with the empty ones at its ends. If those are not known or are too many,
    /// the days from the first row to the last.
    /// </summary>
    public (DateOnly First, DateOnly Last) Span(int mostDays)
    {
        var (first, last) = (Turns[0].Day, Turns[^1].Day);
        var holdsAllRows = Source is not null && Source.FirstDay <= first && last <= Source.LastDay;
        return holdsAllRows && Source!.LastDay.DayNumber - Source.FirstDay.DayNumber < mostDays
            ? (Source.FirstDay, Source.LastDay)
            : (first, last);
    }
}
