using System.Globalization;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Scheduling;

/// <summary>2 March 2027 is a Tuesday.</summary>
public class FixedDaysTests
{
    [Theory]
    [InlineData("tue", "Tuesday", 7)]
    [InlineData("every Tuesday", "Tuesday", 7)]
    [InlineData("Tuesdays", "Tuesday", 7)]
    [InlineData("Thu, Mon", "Mon, Thu", 3)]
    [InlineData("Montag und Donnerstag", "Mon, Thu", 3)]
    [InlineData("Fri-Mon", "Mon, Fri, Sat, Sun", 2)]
    [InlineData("weekdays", "Mon, Tue, Wed, Thu, Fri", 1)]
    [InlineData("1", "1", 30)]
    [InlineData("the 15th and 1st", "1, 15", 15)]
    [InlineData("last day of the month", "31", 30)]
    public void Days_are_read_and_make_a_period(string text, string shown, int period)
    {
        var days = FixedDaysText.TryParse(text)!;

        Assert.Equal((shown, period), (days.ToString(), days.Period));
        Assert.Equal(days, FixedDaysText.TryParse(shown));
    }

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("0")]
    [InlineData("32")]
    [InlineData("-1")]
    [InlineData("1.5")]
    [InlineData("weekly")]
    [InlineData("every month")]
    [InlineData("every 2")]
    [InlineData("first Tuesday")]
    [InlineData("every other Tuesday")]
    [InlineData("Mon, 15")]
    [InlineData("Mon or Thu")]
    [InlineData("Mon-")]
    public void Other_text_names_no_days(string text) => Assert.Null(FixedDaysText.TryParse(text));

    [Theory]
    [InlineData("on Tuesday", 7, "2027-03-01", "2027-03-09")]
    [InlineData("on Tuesday", 7, "2027-03-05", "2027-03-09")]
    [InlineData("on Tuesday", 7, "2027-03-06", "2027-03-16")]
    [InlineData("on Mon, Thu", 3, "2027-03-06", "2027-03-08")]
    [InlineData("on Mon, Thu", 7, "2027-03-01", "2027-03-04")]
    [InlineData("on Tuesday", 14, "2027-03-04", "2027-03-16")]
    [InlineData("on 31", 30, "2027-01-31", "2027-02-28")]
    [InlineData("on 30, 31", 15, "2027-02-28", "2027-03-30")]
    [InlineData("on 1", 90, "2027-01-30", "2027-05-01")]
    [InlineData("on Tuesday; away 2027-03-03 to 2027-03-09", 7, "2027-03-02", "2027-03-09")]
    [InlineData("on Tuesday; away 2027-03-03 to 2027-03-10", 7, "2027-03-02", "2027-03-16")]
    [InlineData("on Tuesday; away 2027-03-03 to 2027-03-10", 7, "2027-03-11", "2027-03-16")]
    [InlineData("on Tuesday; Apr-Oct", 7, "2027-03-02", "2027-04-06")]
    [InlineData("on Tuesday; put off to 2027-03-10", 7, "2027-03-04", "2027-03-10")]
    [InlineData("on Friday; skipped to 2027-03-16", 7, "2027-03-02", "2027-03-19")]
    [InlineData("on Saturday; Oct-Nov", 365, "2026-12-02", "2027-11-27")]
    public void A_task_is_due_on_one_of_its_days(string line, int period, string lastDone, string due) =>
        Assert.Equal(Day(due), Task(line, period, lastDone).Due(today: Day(lastDone)));

    [Theory]
    [InlineData(7, "2027-03-03", "2027-03-16")]
    [InlineData(7, "2027-03-09", "2027-03-16")]
    [InlineData(7, "2027-03-14", "2027-03-16")]
    [InlineData(7, "2027-03-16", "2027-03-23")]
    [InlineData(14, "2027-03-15", "2027-03-30")]
    public void A_skip_takes_the_day_after_the_one_that_is_due(int period, string today, string due) =>
        Assert.Equal(Day(due), Task("on Tuesday", period, "2027-03-02").DayAfterSkip(Day(today)));

    [Fact]
    public void The_coming_dates_are_all_fixed_days() =>
        Assert.Equal(
            ["2027-03-04", "2027-03-08", "2027-03-15", "2027-03-18"],
            Task("on Mon, Thu; away 2027-03-10 to 2027-03-13", 3, "2027-03-01")
                .DueDates(Day("2027-03-02"))
                .Take(4)
                .Select(day => day.ToIso())
        );

    [Theory]
    [InlineData("0001-01-01")]
    [InlineData("9999-12-30")]
    public void The_ends_of_the_calendar_stop_every_search(string day)
    {
        foreach (var period in (int[])[7, 14, 365])
        {
            var task = Task("on Tuesday; Oct-Nov", period, day);

            Assert.InRange(task.DayAfterSkip(Day(day)), Day(day), DateOnly.MaxValue);
            Assert.NotEmpty(task.DueDates(Day(day)).Take(3));
        }
    }

    private static TaskRow Task(string line, int period, string lastDone) =>
        new(1, "Bins", period) { LastPerformed = Day(lastDone), StoredDetails = $"[RegularlyPS: {line}]" };

    private static DateOnly Day(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);
}
