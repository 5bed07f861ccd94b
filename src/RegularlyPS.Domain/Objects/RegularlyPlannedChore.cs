using System.Globalization;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Statistics.Planning;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>A proposal of who does a task on which day. Set-RegularlyTask makes the task due then.</summary>
public sealed class RegularlyPlannedChore : RegularlyObject
{
    private readonly PersonDay _day;
    private readonly ChoreTurn _turn;
    private readonly Effort _effort;

    internal RegularlyPlannedChore(ChorePlan plan, PersonDay day, ChoreTurn turn, Effort effort, string? databasePath)
        : base(databasePath) => (Plan, _day, _turn, _effort) = (plan, day, turn, effort);

    public DateTime Date => Day.ToDateTime();

    public long Id => _turn.Chore.Row.Id;

    public string Name => _turn.Chore.Row.Name;

    /// <summary>Who does it. Null for a task without an owner.</summary>
    public string? Turn => _turn.Person;

    public string? Room => _turn.Chore.Room;

    /// <summary>The median for a task that has none, and 1 in a household where no task has minutes.</summary>
    public double Minutes => _turn.Chore.Minutes;

    /// <summary>The day on which this turn falls due, if the turns before it go to plan.</summary>
    public DateTime Due => _turn.Due.ToDateTime();

    internal ChorePlan Plan { get; }

    internal DateOnly Day => _day.Day;

    /// <summary>1 for the task's first turn in the plan, 2 for the turn after.</summary>
    internal int Number => _turn.Number;

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    /// <summary>The day, the person, and all that the plan gives them on that day.</summary>
    public string GetHeading() =>
        $"{Date.ToString("ddd d MMM", CultureInfo.CurrentCulture)}, {Turn ?? PlanSummary.Anyone}: "
        + PlanSummary.Amount(_day.Minutes, _effort);

    public override string ToString() => $"{Name} {Day.ToIso()}";
}
