using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;
using static System.FormattableString;

namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>A plan in words: the time that it took each person to have, and what that time leaves undone.</summary>
internal static class PlanSummary
{
    /// <summary>What stands for the person where a task has no owner.</summary>
    public const string Anyone = "Anyone";

    /// <summary>Null if the user gave the time of every weekday.</summary>
    public static string? TimeTaken(IReadOnlyList<PersonTime> people, Effort effort)
    {
        if (people is not [{ Given.DaysLeftOpen: > 0 and var openDays }, ..])
        {
            return null;
        }

        var times = people.Select(own => $"{own.Person ?? Anyone} {Amount(own.OnOpenDays, effort)}").ToList();
        return $"Enough to keep up, {(openDays == DaysIn.Week ? "each day" : "on other days")}: {Wording.List(times)}.";
    }

    public static IEnumerable<string> Shortfalls(IEnumerable<PersonTime> people, Effort effort) =>
        people
            .Where(own => own.ShortInWeek > 0)
            .Select(own =>
                $"{own.Person ?? "Whoever does the chores without an owner"} cannot keep up: the list asks "
                + $"{Amount(own.Given.MinutesInWeek + own.ShortInWeek, effort)} a week, which is {own.ShortInWeek} "
                + $"more than the time given. -Minutes {own.EnoughEachDay} would do."
            );

    /// <summary>Null if the plan leaves nothing that is due by its last day.</summary>
    public static string? StillDue(IReadOnlyList<ChoreTurn> waiting, DateOnly lastDay, Effort effort)
    {
        var minutes = effort.CountsChores ? "" : $", {Amount(waiting.Sum(turn => turn.Chore.Minutes), effort)}";
        return waiting.Count == 0
            ? null
            : $"Still due after {lastDay.ToIso()}: {Wording.Count(waiting.Count, "chore")}{minutes}.";
    }

    /// <summary>As in <c>45 minutes</c>, or <c>3 chores</c> where no task has minutes.</summary>
    public static string Amount(double amount, Effort effort) =>
        Invariant($"{amount:0.#} {(amount == 1 ? effort.Unit.TrimEnd('s') : effort.Unit)}");
}
