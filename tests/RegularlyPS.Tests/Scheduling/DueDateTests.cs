using System.Globalization;
using CsCheck;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Scheduling;

public class DueDateTests
{
    private static readonly Gen<Holidays> AnyHolidays = Gen.Select(Gen.Int[0, 120], Gen.Int[1, 30])
        .Select((start, length) => new Holiday(Day("2027-01-01").Plus(start), Day("2027-01-01").Plus(start + length)))
        .Array[0, 4]
        .Select(Holidays.Of);

    [Theory]
    [InlineData("Apr-Oct", "2027-06-01", "2027-06-20", "2027-06-08")]
    [InlineData("Apr-Oct", "2027-10-28", "2027-10-29", "2028-04-01")]
    [InlineData("Apr-Oct", "2027-10-01", "2027-10-31", "2027-10-08")]
    [InlineData("Apr-Oct", "2027-10-01", "2027-11-01", "2028-04-01")]
    [InlineData("Apr-Oct", "2027-10-01", "2028-04-10", "2028-04-01")]
    [InlineData("Apr-Oct", "2028-03-30", "2028-03-30", "2028-04-06")]
    [InlineData("Nov-Feb", "2027-12-28", "2028-01-20", "2028-01-04")]
    [InlineData("Nov-Feb", "2028-02-27", "2028-02-27", "2028-11-01")]
    [InlineData("Jan-Dec", "2027-12-01", "2028-01-20", "2027-12-08")]
    [InlineData("Apr-Oct; away 2028-03-25 to 2028-04-08", "2027-10-28", "2027-12-01", "2028-04-08")]
    [InlineData("Apr-Oct; away 2027-10-20 to 2027-10-30", "2027-10-18", "2027-10-19", "2028-04-01")]
    [InlineData("away 2027-08-01 to 2027-08-15", "2027-07-25", "2027-07-25", "2027-08-15")]
    [InlineData("away 2027-08-01 to 2027-08-15", "2027-07-24", "2027-07-31", "2027-07-31")]
    [InlineData("away 2027-08-01 to 2027-08-15", "2027-07-24", "2027-08-01", "2027-08-14")]
    [InlineData("away 2027-08-01 to 2027-08-15", "2027-08-15", "2027-08-20", "2027-08-22")]
    [InlineData("put off to 2027-08-10; away 2027-08-01 to 2027-08-15", "2027-07-20", "2027-08-02", "2027-08-10")]
    [InlineData("put off to 2027-08-10 (last done 2027-07-01)", "2027-07-20", "2027-07-20", "2027-07-27")]
    [InlineData("suspended from 2027-08-01", "2027-07-20", "2027-07-21", "2027-07-27")]
    [InlineData("suspended from 2027-08-01", "2027-07-20", "2027-08-01", "2037-08-08")]
    public void A_weekly_task_is_due_as_its_line_says(string line, string lastDone, string today, string due) =>
        Assert.Equal(Day(due), Weekly(line, lastDone).Due(Day(today)));

    [Theory]
    [InlineData("away 2027-08-01 to 2027-08-15", "2026-11-21", "2027-11-30")]
    [InlineData("away 2027-01-10 to 2027-09-10", "2026-11-21", "2027-11-30")]
    [InlineData("away 2027-11-10 to 2027-12-10", "2026-11-21", "2027-11-09")]
    [InlineData("away 2027-09-20 to 2027-12-10", "2026-11-21", "2028-10-01")]
    [InlineData("skipped to 2027-12-10 (chosen 2026-12-10)", "2025-11-21", "2027-11-30")]
    [InlineData("15 min", "2026-12-02", "2027-11-30")]
    [InlineData("15 min", "2026-09-25", "2027-10-01")]
    public void A_yearly_task_falls_on_the_nearest_day_in_season(string line, string lastDone, string due)
    {
        var task = Weekly($"Oct-Nov; {line}", lastDone) with { Period = 365 };

        Assert.Equal(Day(due), task.Due(today: Day("2026-12-24")));
    }

    [Theory]
    [InlineData("(chosen 2027-03-18)", "2027-03-17", true)]
    [InlineData("(chosen 2027-03-18)", "2027-03-18", false)]
    [InlineData("(chosen 2027-03-18) (last done 2027-03-18)", "2027-03-18", true)]
    [InlineData("(chosen 2027-03-18) (last done 2027-03-18)", "2027-03-19", false)]
    [InlineData("(last done 2027-03-10)", "2027-03-11", false)]
    public void A_choice_is_ended_by_a_completion_from_its_own_day_on(string stamp, string lastDone, bool holds) =>
        Assert.Equal(holds, Weekly($"put off to 2027-04-01 {stamp}", lastDone).Due(Day(lastDone)) == Day("2027-04-01"));

    [Fact]
    public void Coming_dates_step_over_a_holiday_and_the_winter_and_end_at_a_suspension()
    {
        var task = Weekly("Apr-Oct; away 2027-10-10 to 2027-10-20; suspended from 2028-04-10", "2027-10-01");

        Assert.Equal(
            ["2027-10-08", "2027-10-25", "2028-04-01", "2028-04-08"],
            task.DueDates(Day("2027-10-02")).Select(day => day.ToIso())
        );
    }

    [Fact]
    public void A_task_is_due_when_a_period_of_days_at_home_has_passed() =>
        Gen.Select(AnyHolidays, Gen.Int[0, 150], Gen.Int[1, 60])
            .Check(sample =>
            {
                var (holidays, offset, period) = sample;
                var lastDone = Day("2027-01-01").Plus(offset);
                var task = new TaskRow(1, "Mop", period) { LastPerformed = lastDone }.WithHolidays(holidays);
                var atHome = Enumerable.Range(0, 400).Select(lastDone.AddDays).Where(day => !holidays.Contains(day));

                Assert.Equal(atHome.ElementAt(period), task.Due(today: lastDone));
            });

    [Fact]
    public void Counting_days_agrees_with_asking_of_each_day() =>
        Gen.Select(AnyHolidays, Gen.Int[1, 12], Gen.Int[1, 12], Gen.Int[0, 500])
            .Check(sample =>
            {
                var (holidays, firstMonth, lastMonth, length) = sample;
                var from = Day("2026-12-20");
                var extras = new TaskExtras
                {
                    Holidays = holidays,
                    Season = new(firstMonth, lastMonth),
                    SuspendedFrom = from.Plus(400),
                };

                Assert.Equal(
                    Enumerable.Range(0, length).Select(from.AddDays).Count(extras.Counts),
                    extras.CountedDays(from, from.Plus(length))
                );
            });

    private static TaskRow Weekly(string line, string lastDone) =>
        new(1, "Mow", 7) { LastPerformed = Day(lastDone), StoredDetails = $"[RegularlyPS: {line}]" };

    private static DateOnly Day(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);
}
