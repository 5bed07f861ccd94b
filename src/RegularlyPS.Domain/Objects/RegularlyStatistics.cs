using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>How often a task is really done. What cannot be computed is null.</summary>
public sealed class RegularlyStatistics : RegularlyObject
{
    private readonly Intervals _intervals;

    private RegularlyStatistics(RegularlyTask task, TaskHistory history, Effort effort)
        : base(task.DatabasePath)
    {
        Task = task;
        History = history;
        Effort = effort;
        var gaps = Gaps.Between(history.Days, task.Row);
        _intervals = Intervals.Of(gaps, task.Period, Gaps.AllowedBetween(history.Days, task.Row));
        SuggestedPeriod = Habit.SuggestPeriod(gaps);
        JudgedGaps = task.Period > 0 ? gaps.Length : 0;
    }

    public long Id => Task.Id;

    public string Name => Task.Name;

    public int Period => Task.Period;

    public TagList Tags => Task.Tags;

    public int Completions => History.Days.Length;

    public DateTime? LastPerformed => History.Last?.ToDateTime();

    public double? MeanInterval => _intervals.MeanInterval;

    public double? MedianInterval => _intervals.MedianInterval;

    public double? CadenceRatio => Period > 0 ? MeanInterval / Task.Row.MeanGap() : null;

    public double? OnTimeRate => Intervals.OnTimeRate(OnTimeGaps, JudgedGaps);

    public int? CurrentStreak => JudgedGaps == 0 ? null : UnbrokenStreak;

    public int? LongestStreak => JudgedGaps == 0 ? null : _intervals.LongestStreak;

    public int? SuggestedPeriod { get; }

    public PeriodVerdict Verdict => Habit.Judge(Task.Row, SuggestedPeriod, History);

    /// <summary>The name, with the room if other tasks have that name too.</summary>
    public string DisplayName => Task.DisplayName;

    internal RegularlyTask Task { get; }

    internal TaskHistory History { get; }

    internal Effort Effort { get; }

    /// <summary>As given, or as guessed.</summary>
    internal double Minutes => Effort.Minutes(Task.Row);

    internal double MinutesAskedPerWeek => Effort.MinutesAskedPerWeek(Task.Row, History.Window.Today);

    /// <summary>The gaps that can be on time or late: a task without a period has none.</summary>
    internal int JudgedGaps { get; }

    internal int OnTimeGaps => _intervals.OnTimeGaps;

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    // A rest that begins once the gap has grown too long does not restore the streak.
    private int UnbrokenStreak
    {
        get
        {
            var last = History.Last!.Value;
            var isGapTooLong = Gaps.Counted(Task.Row, last, History.Window.Today) > Gaps.AllowedAfter(Task.Row, last);
            return isGapTooLong || Task.Status == DueStatus.Overdue ? 0 : _intervals.LastStreak;
        }
    }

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
        var effort = Effort.Of(household);
        var objects = tasks.Select(task => new RegularlyTask(household, task, window.Today));
        return [.. objects.Zip(histories, (task, history) => new RegularlyStatistics(task, history, effort))];
    }

    /// <summary>The share of all gaps that were on time, so a daily task weighs more than a yearly one.</summary>
    internal static double? OnTimeRateOf(IReadOnlyList<RegularlyStatistics> tasks) =>
        Intervals.OnTimeRate(tasks.Sum(task => task.OnTimeGaps), tasks.Sum(task => task.JudgedGaps));
}
