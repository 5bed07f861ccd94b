using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;
using static System.FormattableString;

namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>Some people's part of a plan in words: the time that each was given, and what is left undone.</summary>
internal sealed class PlanSummary(ChorePlan plan, IReadOnlyList<PersonTime> people, Effort effort)
{
    /// <summary>What stands for the person where a task has no owner.</summary>
    public const string Anyone = "Anyone";

    private readonly Dictionary<long, TaskRow> _planned = [];
    private readonly List<ChoreTurn> _stillDue = [];

    public IEnumerable<string> Shortfalls =>
        people
            .Where(own => own.ShortInWeek > 0)
            .Select(own =>
                $"{own.Person ?? "Whoever does the chores without an owner"} cannot keep up: the list asks "
                + $"{Amount(own.Given.MinutesInWeek + own.ShortInWeek, effort)} a week, which is {own.ShortInWeek} "
                + $"more than the time given. -Minutes {own.EnoughEachDay} would do."
            );

    /// <summary>As in <c>45 minutes</c>, or <c>3 chores</c> where no task has minutes.</summary>
    public static string Amount(double amount, Effort effort) =>
        Invariant($"{amount:0.#} {(amount == 1 ? effort.Unit.TrimEnd('s') : effort.Unit)}");

    /// <summary>Takes in each day as it is shown, since a long plan is never held whole.</summary>
    public void Add(PersonDay day)
    {
        foreach (var turn in day.Turns)
        {
            _planned.TryAdd(turn.Chore.Row.Id, turn.Chore.Row);
        }

        if (day.Day == plan.LastDay)
        {
            _stillDue.AddRange(day.Waiting);
        }
    }

    public IEnumerable<string> Lines()
    {
        if (_planned.Count == 0 && _stillDue.Count == 0)
        {
            yield return people.Count == 0
                ? "There are no chores to plan."
                : $"Nothing is due by {plan.LastDay.ToIso()}.";
            yield break;
        }

        if (people[0].Given.DaysLeftOpen is > 0 and var openDays)
        {
            var when = openDays == DaysIn.Week ? "each day" : "on other days";
            var times = people.Select(own => $"{own.Person ?? Anyone} {Amount(own.OnOpenDays, effort)}").ToList();
            yield return $"Time to keep up, {when}: {Wording.List(times)}.";
        }

        if (_stillDue.Count > 0)
        {
            var minutes = effort.CountsChores ? "" : $", {Amount(_stillDue.Sum(turn => turn.Chore.Minutes), effort)}";
            yield return $"Still due after {plan.LastDay.ToIso()}: {Wording.Count(_stillDue.Count, "chore")}{minutes}.";
        }

        if (effort.Caveat(_planned.Values) is { } caveat)
        {
            yield return caveat;
        }
    }
}
