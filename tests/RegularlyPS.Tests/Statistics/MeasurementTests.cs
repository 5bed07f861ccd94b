using RegularlyPS.Domain.Households;

namespace RegularlyPS.Tests.Statistics;

public class MeasurementTests
{
    // In order: January 1, 8, 13, 20, 30, February 5, so the gaps are 7, 5, 7, 10, 6.
    private static readonly string[] Jumbled =
    [
        "2025-01-20",
        "2025-01-01",
        "2025-02-05",
        "2025-01-08",
        "",
        "2025-01-30",
        "2025-01-08",
        "soon",
        "2025-01-13",
    ];

    [Fact]
    public void An_unordered_log_with_repeats_and_unreadable_dates_counts_its_distinct_days()
    {
        var task = Measured.Log(7, Jumbled, "2025-02-12");

        Assert.Equal(6, task.Completions);
        Assert.Equal(new DateTime(2025, 2, 5), task.LastPerformed);
        Assert.Equal([7, 7, 1, 0.8], [task.MeanInterval, task.MedianInterval, task.CadenceRatio, task.OnTimeRate]);
        Assert.Equal(
            (1, 3, 7, PeriodVerdict.Realistic),
            (task.CurrentStreak, task.LongestStreak, task.SuggestedPeriod, task.Verdict)
        );
    }

    [Fact]
    public void The_current_streak_is_zero_from_the_first_overdue_day()
    {
        var task = Measured.Log(7, Jumbled, "2025-02-13");

        Assert.Equal((0, 3), (task.CurrentStreak, task.LongestStreak));
    }

    [Fact]
    public void The_window_includes_both_its_ends_and_nothing_beyond()
    {
        var task = Measured.Log(7, Jumbled, today: "2025-01-20", from: "2025-01-08");

        Assert.Equal((3, new DateTime(2025, 1, 20), 2), (task.Completions, task.LastPerformed, task.CurrentStreak));
        Assert.Equal([6, 6, 6 / 7.0, 1], [task.MeanInterval, task.MedianInterval, task.CadenceRatio, task.OnTimeRate]);
    }

    [Fact]
    public void A_window_after_the_last_completion_still_knows_its_day()
    {
        var task = Measured.Log(7, Jumbled, today: "2025-06-01", from: "2025-05-01");

        Assert.Equal(
            (0, new DateTime(2025, 2, 5), PeriodVerdict.Abandoned),
            (task.Completions, task.LastPerformed, task.Verdict)
        );
    }

    [Theory]
    [InlineData(0, new string[0])]
    [InlineData(0, new[] { "" })]
    [InlineData(1, new[] { "2025-01-01", "2025-01-01" })]
    public void Without_a_gap_nothing_is_computed(int completions, string[] log)
    {
        var task = Measured.Log(7, log, "2025-06-01");

        Assert.Equal((completions, PeriodVerdict.TooFewData), (task.Completions, task.Verdict));
        Assert.All(
            [
                task.MeanInterval,
                task.MedianInterval,
                task.CadenceRatio,
                task.OnTimeRate,
                task.CurrentStreak,
                task.LongestStreak,
                task.SuggestedPeriod,
            ],
            (double? value) => Assert.Null(value)
        );
    }

    [Fact]
    public void A_task_without_a_period_has_intervals_but_is_never_on_time_or_late()
    {
        var task = Measured.Gaps(0, [4, 9, 6, 5], daysAgo: 400);

        Assert.Equal(
            (6.0, 5.5, 5, PeriodVerdict.Realistic),
            (task.MeanInterval, task.MedianInterval, task.SuggestedPeriod, task.Verdict)
        );
        Assert.All([task.CadenceRatio, task.OnTimeRate, task.CurrentStreak, task.LongestStreak], (double? value) =>
            Assert.Null(value)
        );
    }

    [Theory]
    [InlineData("2025-01-09", 3, 9)]
    [InlineData("2025-01-02", 2, 5)]
    public void A_last_performed_day_that_the_log_lacks_counts_only_if_it_is_the_newest(
        string stored,
        int completions,
        int newest
    )
    {
        var task = Measured.Task(
            new TaskRow(1, "Dust", 7) { LastPerformed = Measured.Day(stored) },
            ["2025-01-01", "2025-01-05"],
            "2025-01-10"
        );

        Assert.Equal((completions, new DateTime(2025, 1, newest)), (task.Completions, task.LastPerformed));
    }

    [Theory]
    [InlineData(7, "2025-01-01", null, 2 / 4.0)]
    [InlineData(7, "2025-01-01", "2020-01-01", 2 / 4.0)]
    [InlineData(7, "2025-01-01", "2025-01-22", 1)]
    [InlineData(7, "2025-01-27", null, 2 / 2.0)]
    [InlineData(7, "", "2025-01-01", 2 / 4.0)]
    [InlineData(70, "2025-01-01", null, 2 / 10.0)]
    public void Completions_a_week_cover_the_time_that_the_task_existed_and_at_least_a_period(
        int period,
        string created,
        string? from,
        double expected
    )
    {
        var row = new TaskRow(1, "Dust", period)
        {
            Created = StoredDate.Parse(created),
            LastPerformed = Measured.Day("2025-01-25"),
        };

        Assert.Equal(
            expected,
            Measured.Task(row, ["2025-01-15", "2025-01-25"], "2025-01-28", from).History.PerWeek(row),
            9
        );
    }
}
