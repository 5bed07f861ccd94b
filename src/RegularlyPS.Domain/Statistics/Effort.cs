using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics;

/// <summary>
/// What a household's tasks weigh. A task without minutes takes the median of those that have them. If none has any,
/// each task weighs 1, and so every figure counts chores. Minutes of 0 take a task out of the load, and say nothing of
/// how long the others take.
/// </summary>
internal sealed record Effort(double? MedianMinutes, Household Household)
{
    public const int DaysInWeek = 7;

    public bool CountsChores => MedianMinutes is null;

    public string Unit => CountsChores ? "chores" : "minutes";

    /// <summary>The median is of all tasks, so that a task weighs the same whichever others are chosen.</summary>
    public static Effort Of(Household household)
    {
        var minutes = household
            .Tasks.Select(task => task.Extras.Minutes)
            .OfType<int>()
            .Where(given => given > 0)
            .ToArray();
        return new Effort(minutes.Length == 0 ? null : Intervals.Median(minutes), household);
    }

    public double Minutes(TaskRow task) => task.Extras.Minutes ?? MedianMinutes ?? 1;

    public bool IsGuessed(TaskRow task) => !CountsChores && task.Extras.Minutes is null;

    public double MinutesAskedPerWeek(TaskRow task, DateOnly today) => Minutes(task) * TimesAskedPerWeek(task, today);

    /// <summary>The mean over a year, so a task that is in season for half of it asks half.</summary>
    public static double TimesAskedPerWeek(TaskRow task, DateOnly today)
    {
        if (task.Period <= 0 || task.IsRetired || task.Extras.IsSuspended(today))
        {
            return 0;
        }

        return DaysInWeek / task.MeanGap() * (task.Extras.Season?.ShareOfYear ?? 1);
    }

    /// <summary>What the user should know of figures on these tasks, or null if all their minutes are given.</summary>
    public string? Caveat(IReadOnlyCollection<TaskRow> tasks)
    {
        if (CountsChores)
        {
            return "No task has Minutes, so chores are counted instead.";
        }

        var guessed = tasks
            .Where(IsGuessed)
            .Select(task => Namesakes.WithRoom($"'{task.Name}'", Household.NamesakeRooms.GetValueOrDefault(task.Id)))
            .ToList();
        var share = $"{guessed.Count} of {Wording.Count(tasks.Count, "task")}";
        return guessed.Count == 0
            ? null
            : FormattableString.Invariant(
                $"Minutes were guessed for {share}: {MedianMinutes} each, the median. Not timed: {Wording.List(guessed)}."
            );
    }
}
