using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>How often a task is really done. What cannot be computed is null.</summary>
public sealed class RegularlyStatistics : RegularlyObject
{
    private readonly Intervals _intervals;

    internal RegularlyStatistics(RegularlyTask task, TaskHistory history)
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

    public double? OnTimeRate => Intervals.Share(OnTimeGaps, JudgedGaps);

    public int? CurrentStreak =>
        JudgedGaps == 0 ? null
        : Task.Status == DueStatus.Overdue ? 0
        : _intervals.LastStreak;

    public int? LongestStreak => JudgedGaps == 0 ? null : _intervals.LongestStreak;

    public int? SuggestedPeriod { get; }

    public PeriodVerdict Verdict => Habit.Judge(Period, SuggestedPeriod, History);

    internal RegularlyTask Task { get; }

    internal TaskHistory History { get; }

    /// <summary>The gaps that can be on time or late: a task without a period has none.</summary>
    internal int JudgedGaps => Period > 0 ? Math.Max(Completions - 1, 0) : 0;

    internal int OnTimeGaps => _intervals.OnTimeGaps;

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    public override string ToString() => Name;
}
