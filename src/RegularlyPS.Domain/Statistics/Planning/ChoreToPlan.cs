using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>A task as the plan sees it.</summary>
/// <param name="Minutes">Its weight, as <see cref="Effort"/> gives it.</param>
internal sealed record ChoreToPlan(TaskRow Row, double Minutes)
{
    /// <summary>How far a first due date that the user chose may be brought forward: four weeks.</summary>
    private const int MostDaysBeforeChosenDate = 28;

    /// <summary>The owners in the order of their turns. Empty if anyone may do the task.</summary>
    public IReadOnlyList<string> Rota { get; init; } = [];

    public string? Room { get; init; }

    /// <summary>Whose turn it is after the task has been done this many times.</summary>
    public static string? PersonIn(IReadOnlyList<string> rota, int timesDone) =>
        rota.Count == 0 ? null : rota[timesDone % rota.Count];

    /// <summary>A daily or fixed-day task is never put off, and one that takes no time need not be.</summary>
    public bool CannotWait => Row.Period == 1 || Row.Extras.On is not null || Minutes == 0;

    /// <summary>
    /// Only a task that was never done may come before it is due. The phone cannot follow an earlier date for any
    /// other, and doing chores early makes more work.
    /// </summary>
    public bool MayComeEarly(NextDue due, DateOnly day)
    {
        if (Row.LastPerformed.Day is not null || Row.Extras.On is not null || due.MovedBy is not null)
        {
            return false;
        }

        var wasDateChosen = due.Day != Row.Created.Day?.Plus(Row.Period);
        var mostDaysEarly = wasDateChosen ? Math.Min(Row.Period, MostDaysBeforeChosenDate) : Row.Period;
        return due.Day <= day.Plus(mostDaysEarly);
    }

    /// <summary>
    /// The task's urgency a day later. A putting-off does not lower it, or each plan that is stored would send the
    /// chores that have waited longest to the back of the next.
    /// </summary>
    public double UrgencyTomorrow(NextDue due, DateOnly day)
    {
        var since = due.MovedBy is TaskRest.PutOff ? Row.WithPutOff(null).Due(day) ?? due.Day : due.Day;
        return (day.DayNumber + 1 - since.DayNumber) / (double)Row.Period;
    }

    public ChoreToPlan DoneOn(DateOnly day) => this with { Row = Row.WithPutOff(null) with { LastPerformed = day } };
}
