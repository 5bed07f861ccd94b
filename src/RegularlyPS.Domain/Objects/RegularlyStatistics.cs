using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>How often a task is really done. What cannot be computed is null.</summary>
public sealed class RegularlyStatistics : RegularlyObject
{
    private readonly Intervals _intervals;

    private RegularlyStatistics(RegularlyTask task, TaskHistory history)
        : base(task.DatabasePath)
    {
        Task = task;
        History = history;
        _intervals = Intervals.Of(history.Days, task.Period);
        SuggestedPeriod = Habit.SuggestPeriod(history.Days);
    }

    public long Id => Task.Id;

    public string Name => Task.Name;

    public int Period => Task.Period;

    public TagList Tags => Task.Tags;

    public int Completions => History.Days.Length;

    public DateTime? LastPerformed => History.Last?.ToDateTime();

    public double? MeanInterval => _intervals.MeanInterval;

    public double? MedianInterval => _intervals.MedianInterval;

    public double? CadenceRatio => Period > 0 ? MeanInterval / Period : null;

    public double? OnTimeRate => Intervals.OnTimeRate(OnTimeGaps, JudgedGaps);

    public int? CurrentStreak => JudgedGaps == 0 ? null : UnbrokenStreak;

    public int? LongestStreak => JudgedGaps == 0 ? null : _intervals.LongestStreak;

    public int? SuggestedPeriod { get; }

    public PeriodVerdict Verdict => Habit.Judge(Period, SuggestedPeriod, History);

    internal RegularlyTask Task { get; }

    internal TaskHistory History { get; }

    /// <summary>The gaps that can be on time or late: a task without a period has none.</summary>
    internal int JudgedGaps => Period > 0 ? Math.Max(Completions - 1, 0) : 0;

    internal int OnTimeGaps => _intervals.OnTimeGaps;

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    private int UnbrokenStreak => Task.Status == DueStatus.Overdue ? 0 : _intervals.LastStreak;

    public override string ToString() => Name;

    /// <param name="household">The household as of the window's last day.</param>
    /// <returns>The statistics of each task, in the order given.</returns>
    internal static IReadOnlyList<RegularlyStatistics> Of(
        Household household,
        IReadOnlyList<TaskRow> tasks,
        Window window
    )
    {
        var histories = Measurement.Histories(household, tasks, window);
        var objects = tasks.Select(task => new RegularlyTask(household, task, window.Today));
        return [.. objects.Zip(histories, (task, history) => new RegularlyStatistics(task, history))];
    }

    /// <summary>The share of all gaps that were on time, so a daily task weighs more than a yearly one.</summary>
    internal static double? OnTimeRateOf(IReadOnlyList<RegularlyStatistics> tasks) =>
        Intervals.OnTimeRate(tasks.Sum(task => task.OnTimeGaps), tasks.Sum(task => task.JudgedGaps));
}
