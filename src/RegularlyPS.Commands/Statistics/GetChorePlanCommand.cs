using System.Collections;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Statistics.Planning;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsCommon.Get, "ChorePlan")]
[OutputType(typeof(RegularlyPlannedChore))]
public sealed class GetChorePlanCommand : SurveyCommand
{
    [Parameter, WholeNumber, ValidateRange(1, Forecast.MostDays), NoCompleter]
    public int Days { get; set; } = 1;

    [Parameter, ValidateNotNullOrEmpty, NoCompleter]
    public object? Minutes { get; set; }

    /// <summary>Everyone is planned for, since a shared task comes back only after the others' turns.</summary>
    private protected override Narrowing Narrowing => base.Narrowing with { Owners = [] };

    private protected override void End()
    {
        var time = ReadTime();
        var remarks = new Remarks();
        var proposals = Survey(FirstDayAhead, (household, tasks) =>
            (Proposal[])[Propose(household, tasks, time, remarks)]
        );
        Report(remarks);
        proposals.ForEach(Show);
    }

    private TimeGiven ReadTime()
    {
        try
        {
            return Piped.Unwrap(Minutes) switch
            {
                null => TimeGiven.None,
                IDictionary table => TimeGiven.Parse(
                    table.Keys.Cast<object>().Select(day => (Scalars.Text(day), Piped.Unwrap(table[day])))
                ),
                var minutes => TimeGiven.EachDay(minutes),
            };
        }
        catch (ProblemException exception)
        {
            throw exception.Problem.At($"-{nameof(Minutes)}").ToException();
        }
    }

    private Proposal Propose(Household household, IEnumerable<TaskRow> tasks, TimeGiven time, Remarks remarks)
    {
        var effort = Effort.Of(household);
        var chores = tasks
            .Select(row => new RegularlyTask(household, row, FirstDayAhead))
            .Select(task => new ChoreToPlan(task.Row, effort.Minutes(task.Row))
            {
                Rota = RegularlyOccurrence.RotaOf(task),
                Room = task.Room,
            });
        var plan = new ChorePlan([.. chores], FirstDayAhead, Days, time);
        return new Proposal(plan, PeopleAskedFor(plan, household, remarks), effort, household.Path);
    }

    private List<PersonTime> PeopleAskedFor(ChorePlan plan, Household household, Remarks remarks)
    {
        if (Owner is null)
        {
            return [.. plan.People];
        }

        // Choosing by these owners warns of a name that is nobody's.
        var owners = Arguments.Patterns(Owner);
        new NarrowedChooser(household, remarks, forWriting: false, new(owners, Rooms: [])).Tasks(
            TaskSelector.All,
            isPiped: false
        );
        var named = plan.People.Where(own => own.Person is not null).ToList();
        return [.. named.Intersect(owners.SelectMany(owner => owner.Choose(named, own => own.Person!)))];
    }

    private void Show(Proposal proposal)
    {
        var (plan, people, effort, databasePath) = proposal;
        var summary = new PlanSummary(plan, people, effort);
        foreach (var shortfall in summary.Shortfalls)
        {
            WriteWarning(shortfall);
        }

        foreach (var day in plan.Days().Where(day => people.Exists(own => own.Person == day.Person)))
        {
            ThrowIfCancelled();
            Emit(day.Turns.Select(turn => new RegularlyPlannedChore(plan, day, turn, effort, databasePath)));
            summary.Add(day);
        }

        var lines = summary.Lines().Append(PhonesLastReported([databasePath])).OfType<string>();
        Tell(string.Join(Environment.NewLine, lines.Prepend("")));
    }

    /// <param name="People">Those whose part of the plan is shown.</param>
    private sealed record Proposal(ChorePlan Plan, List<PersonTime> People, Effort Effort, string? DatabasePath);
}
