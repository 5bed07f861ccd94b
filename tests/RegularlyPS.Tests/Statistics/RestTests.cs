using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Statistics;

public class RestTests
{
    private static readonly TaskExtras Summer = new() { Season = new Season(4, 10) };

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(30)]
    public void A_fortnight_away_in_a_punctual_year_leaves_every_gap_on_time(int period)
    {
        var away = Away("2025-08-01", "2025-08-15");
        var log = Punctual(period, away, from: "2025-01-01", until: "2025-12-31");

        var task = Measure(period, away, log, today: log[^1]);

        Assert.Equal([1, period, period], [task.OnTimeRate, task.MeanInterval, task.SuggestedPeriod]);
        Assert.Equal((log.Length - 1, log.Length - 1), (task.CurrentStreak, task.LongestStreak));
        Assert.True(Measure(period, TaskExtras.None, log, today: log[^1]).OnTimeRate < 1);
    }

    [Fact]
    public void A_day_late_after_a_holiday_is_late()
    {
        var task = Measure(7, Away("2025-08-01", "2025-08-15"), ["2025-07-30", "2025-08-21"], "2025-08-21");

        Assert.Equal([8, 0], [task.MeanInterval, task.OnTimeRate]);
    }

    [Fact]
    public void The_streak_holds_during_a_holiday()
    {
        var task = Measure(7, Away("2025-08-01", "2025-08-15"), ["2025-07-23", "2025-07-30"], "2025-08-14");

        Assert.Equal(1, task.CurrentStreak);
    }

    [Fact]
    public void Completions_on_holiday_count_but_make_no_gap_between_them()
    {
        string[] log = ["2025-07-30", "2025-08-03", "2025-08-05", "2025-08-07", "2025-08-17"];

        var task = Measure(2, Away("2025-08-01", "2025-08-15"), log, "2025-08-17");

        Assert.Equal((5, 2.0, 2), (task.Completions, task.MeanInterval, task.LongestStreak));
        Assert.Null(task.SuggestedPeriod);
    }

    [Theory]
    [InlineData("2025-10-31")]
    [InlineData("2025-08-31")]
    public void A_summer_chore_is_not_abandoned_in_winter(string lastMown)
    {
        var log = Punctual(7, Summer, from: "2024-04-01", until: lastMown);

        var task = Measure(7, Summer, log, "2026-02-01");

        Assert.Equal((PeriodVerdict.Realistic, 1.0, 7), (task.Verdict, task.OnTimeRate, task.SuggestedPeriod));
        Assert.Equal(PeriodVerdict.Abandoned, Measure(7, TaskExtras.None, log, "2026-02-01").Verdict);
    }

    [Theory]
    [InlineData("2026-04-20", PeriodVerdict.Realistic)]
    [InlineData("2026-05-20", PeriodVerdict.Abandoned)]
    public void It_is_abandoned_by_the_days_in_season_alone(string today, PeriodVerdict expected) =>
        Assert.Equal(expected, Measure(7, Summer, Punctual(7, Summer, "2025-04-01", "2025-10-31"), today).Verdict);

    [Theory]
    [InlineData(365)]
    [InlineData(200)]
    public void A_task_that_comes_once_a_season_keeps_its_period(int period)
    {
        var spring = new TaskExtras { Season = new Season(4, 5) };
        var log = Punctual(period, spring, from: "2021-04-10", until: "2025-12-31");

        var task = Measure(period, spring, log, log[^1]);

        Assert.Equal((PeriodVerdict.Realistic, 1.0, period), (task.Verdict, task.OnTimeRate, task.SuggestedPeriod));
        Assert.Equal(0, Measure(period, spring, [log[0], log[2]], log[2]).OnTimeRate);
    }

    [Fact]
    public void A_suspended_task_keeps_its_streak_and_is_not_abandoned()
    {
        var suspended = new TaskExtras { SuspendedFrom = Measured.Day("2025-02-01") };

        var task = Measure(7, suspended, Punctual(7, TaskExtras.None, "2025-01-01", "2025-01-31"), "2026-01-01");

        Assert.Equal((PeriodVerdict.Realistic, 4), (task.Verdict, task.CurrentStreak));
    }

    [Theory]
    [InlineData("skipped to 2025-12-25 (chosen 2025-12-24)")]
    [InlineData("put off to 2025-12-30 (chosen 2025-12-24)")]
    [InlineData("suspended from 2025-12-24")]
    [InlineData("away 2025-12-01 to 2026-01-01")]
    [InlineData("Apr-Oct")]
    public void A_rest_does_not_mend_a_broken_streak(string line)
    {
        var log = Punctual(1, TaskExtras.None, "2025-06-07", "2025-06-11");

        var task = Measure(1, DetailsLine.Split($"[RegularlyPS: {line}]").Extras, log, "2025-12-24");

        Assert.Equal((0, 4), (task.CurrentStreak, task.LongestStreak));
    }

    [Fact]
    public void A_task_with_fixed_days_is_on_time_if_it_keeps_them()
    {
        var extras = Away("2025-08-01", "2025-08-15") with { On = FixedDaysText.TryParse("Mon, Thu") };
        var log = Punctual(3, extras, "2025-06-01", "2025-09-04");

        var task = Measure(3, extras, log, "2025-09-08");

        Assert.Equal(
            (1.0, log.Length - 1, PeriodVerdict.Realistic),
            (task.OnTimeRate, task.CurrentStreak, task.Verdict)
        );
        Assert.Equal(0, Measure(3, extras, [.. log, "2025-09-09"], "2025-09-09").CurrentStreak);
    }

    [Fact]
    public void On_any_day_the_forecast_begins_with_the_due_date()
    {
        var lastDone = Measured.Day("2025-07-28");
        TaskExtras[] rests =
        [
            Away("2025-08-01", "2025-08-15"),
            Summer,
            Summer with
            {
                Holidays = Away("2026-03-20", "2026-04-10").Holidays,
            },
            new() { PutOff = new PutOff(Measured.Day("2025-09-06"), IsSkip: false, lastDone) },
        ];
        foreach (var extras in rests)
        {
            var row = new TaskRow(1, "Mow", 7) { LastPerformed = lastDone, Extras = extras };
            for (var today = lastDone; today < lastDone.AddDays(400); today = today.AddDays(1))
            {
                var task = new RegularlyTask(Household.Of([row], [], [], []), row, today);

                var first = RegularlyOccurrence.Of([task], today, days: 400).First();

                Assert.Equal(task.Status == DueStatus.Overdue ? today.ToDateTime() : task.Due, first.Date);
            }
        }
    }

    private static TaskExtras Away(string from, string until) =>
        new() { Holidays = Holidays.Of([new Holiday(Measured.Day(from), Measured.Day(until))]) };

    /// <summary>The log of someone who does the task on each day that it falls due.</summary>
    private static string[] Punctual(int period, TaskExtras extras, string from, string until)
    {
        var task = new TaskRow(1, "Mow", period) { FirstDue = Measured.Day(from), Extras = extras };
        var days = task.DueDates(Measured.Day(from)).TakeWhile(day => day <= Measured.Day(until));
        return [.. days.Select(day => day.ToIso())];
    }

    private static RegularlyStatistics Measure(int period, TaskExtras extras, string[] log, string today) =>
        Measured.Task(
            new TaskRow(1, "Mow", period) { LastPerformed = Measured.Day(log[^1]), Extras = extras },
            log,
            today
        );
}
