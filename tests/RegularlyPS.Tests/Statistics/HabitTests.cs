using CsCheck;

namespace RegularlyPS.Tests.Statistics;

public class HabitTests
{
    [Theory]
    [InlineData(new[] { 7, 7 }, null)]
    [InlineData(new[] { 7, 7, 7 }, 7)]
    [InlineData(new[] { 7, 7, 35 }, 7)]
    [InlineData(new[] { 7, 8, 7, 35, 7, 6, 7 }, 7)]
    public void The_suggestion_needs_four_completions_and_ignores_a_holiday(int[] gaps, int? expected) =>
        Assert.Equal(expected, Measured.Gaps(7, gaps).SuggestedPeriod);

    [Theory]
    [InlineData(new[] { 14, 14 }, 7)]
    [InlineData(new[] { 14, 12, 15 }, 12)]
    [InlineData(new[] { 3, 3, 2 }, 3)]
    public void Three_gaps_make_a_new_habit_however_long_the_old_one(int[] latest, int expected) =>
        Assert.Equal(expected, Measured.Gaps(7, [.. Enumerable.Repeat(7, 100), .. latest]).SuggestedPeriod);

    [Fact]
    public void Recent_gaps_outweigh_as_many_older_ones()
    {
        // The weights from the newest are 1, 0.9, 0.81 ...: the three 10s have 2.39 of 4.69.
        Assert.Equal(10, Measured.Gaps(7, [5, 5, 10, 10, 5, 10]).SuggestedPeriod);
        Assert.Equal(5, Measured.Gaps(7, [10, 10, 5, 5, 10, 5]).SuggestedPeriod);
    }

    [Theory]
    [InlineData(8, 10, 0, PeriodVerdict.Realistic)]
    [InlineData(8, 11, 0, PeriodVerdict.TooAmbitious)]
    [InlineData(8, 6, 0, PeriodVerdict.Realistic)]
    [InlineData(8, 5, 0, PeriodVerdict.TooRelaxed)]
    [InlineData(1, 1, 31, PeriodVerdict.Realistic)]
    [InlineData(1, 1, 32, PeriodVerdict.Abandoned)]
    [InlineData(7, 30, 90, PeriodVerdict.TooAmbitious)]
    [InlineData(7, 30, 91, PeriodVerdict.Abandoned)]
    [InlineData(int.MaxValue, 30, 91, PeriodVerdict.TooRelaxed)]
    public void The_verdict_turns_at_the_documented_limits(int period, int gap, int daysAgo, PeriodVerdict expected) =>
        Assert.Equal(expected, Measured.Gaps(period, [gap, gap, gap], daysAgo).Verdict);

    [Fact]
    public void A_task_that_takes_its_suggested_period_is_realistic() =>
        Gen.Int[1, 60]
            .Array[3, 40]
            .Check(gaps =>
                Assert.Equal(
                    PeriodVerdict.Realistic,
                    Measured.Gaps(Measured.Gaps(7, gaps).SuggestedPeriod!.Value, gaps).Verdict
                )
            );
}
