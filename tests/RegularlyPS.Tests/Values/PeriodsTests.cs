using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Values;

public class PeriodsTests
{
    [Theory]
    [InlineData(0, "0|as needed|As-needed|when required|ad hoc|nach Bedarf")]
    [InlineData(
        1,
        "1|daily|Every day|everyday|nightly|every morning|once a day|1x daily|Daily (evening)|täglich|7 days a week"
    )]
    [InlineData(
        2,
        "every other day|3x/week|3 times per week|three times a week|3× weekly|3/wk|48 hours|every 2nd day|om de dag|alternate days"
    )]
    [InlineData(
        3,
        "twice a week|twice weekly|Twice-Weekly|twice-a-week|2x week|x2 weekly|2 x per week|semi-weekly|2 days a week|zweimal pro Woche|2 fois par semaine|dos veces por semana"
    )]
    [InlineData(
        7,
        "7| 7 |7.0|7,0|7 days|7d|1 wk.|weekly|WEEKLY|Weekly*|every 1 week(s)|every week or so|once a week|every Monday|Sundays|Weekly on Friday|weekly - Sat|Saturday morning|weekends|7.00:00:00|P1W|wöchentlich"
    )]
    [InlineData(
        14,
        "2w|2-week|every 2 weeks|every two weeks|fortnightly|every other week|every other Monday|once every 2 weeks|alle 2 Wochen|toutes les 2 semaines"
    )]
    [InlineData(15, "twice a month|2x monthly|semi-monthly|half a month")]
    [InlineData(
        30,
        "monthly|1m|1 month|once/month|first Monday|last Sunday of the month|1st of every month|Monthly (1st Sunday)|mensuel"
    )]
    [InlineData(45, "1.5 months|1,5 Monate|1 month 15 days")]
    [InlineData(90, "every 3 months|quarterly|3 mo|4x a year|cada 3 meses")]
    [InlineData(
        180,
        "semi-annually|Semi Annual|half-yearly|twice a year|every 6 months|half a year|1/2 year|halbjährlich"
    )]
    [InlineData(365, "yearly|annually|once a year|1y|every spring|October|Annually (fall)|par an")]
    [InlineData(36_500, "36500|100 years|3.65E+04")]
    public void What_people_write_is_read_without_a_warning(int days, string phrases) =>
        Assert.All(phrases.Split('|'), phrase => Assert.Equal(new PeriodReading(days), Periods.Parse(phrase)));

    [Theory]
    [InlineData(0, "once|one-off|after each use|when full")]
    [InlineData(1, "twice a day|3x daily|every 8 hours|weekdays|Mon-Fri|1-2 days|morning and evening|5x a week")]
    [InlineData(2, "Mon/Wed/Fri")]
    [InlineData(3, "Mon, Thu|2-3 times a week|Weekly (Tue & Fri)|3-4")]
    [InlineData(
        7,
        "weekly or as needed|every week or two|once or twice a week|weekly in summer|weekly/monthly|Weekly (ask Sam)"
    )]
    [InlineData(10, "1.5 weeks")]
    [InlineData(14, "biweekly|Bi-Weekly|2 weeks to 1 month|every 2nd Monday|2 weekly")]
    [InlineData(15, "1st and 15th of the month")]
    [InlineData(28, "Monthly (every 4 weeks)")]
    [InlineData(30, "M")]
    [InlineData(60, "bimonthly")]
    [InlineData(90, "3-6 months|3 – 6 months|every 3 to 6 months|seasonally")]
    [InlineData(180, "biannually|spring and fall")]
    public void A_reading_that_was_a_choice_comes_with_a_warning(int days, string phrases) =>
        Assert.All(phrases.Split('|'), phrase =>
        {
            var reading = Periods.Parse(phrase);
            Assert.Equal((days, true), (reading.Days, reading.Warning is not null));
        });

    [Theory]
    [InlineData(14, false, "Thursday, every 2 weeks|Friday fortnightly|Monday (every 2 weeks)|Tue - every other week")]
    [InlineData(90, false, "first Monday every 3 months")]
    [InlineData(1, true, "Urgent (daily)|daily after dinner")]
    [InlineData(7, true, "once a week, or after a storm|Weekly in summer, monthly in winter|Thursday before the lorry")]
    [InlineData(180, true, "every 6 months or 5000 miles|5,000 km / 6 months|not weekly, twice a year")]
    [InlineData(0, true, "every 50 hours of use|every 3000 km|only when needed")]
    public void A_period_is_found_among_other_words_which_are_kept(int days, bool warns, string phrases) =>
        Assert.All(phrases.Split('|'), phrase =>
        {
            var reading = Periods.Parse(phrase);
            Assert.Equal((days, warns, phrase), (reading.Days, reading.Warning is not null, reading.Remark));
        });

    [Theory]
    [InlineData(7, "7 days (weekly)|every 7 days, weekly|7 jours (hebdo)|1 week (weekly)")]
    [InlineData(28, "28 days (monthly)")]
    [InlineData(1, "1 day (daily)|7 days a week")]
    [InlineData(3, "2 days weekly")]
    public void Days_that_an_adverb_only_repeats_are_no_rate(int days, string phrases) =>
        Assert.All(phrases.Split('|'), phrase => Assert.Equal(new PeriodReading(days), Periods.Parse(phrase)));

    [Theory]
    [InlineData(7, "Saturday 10:00|every Monday at 7:30 pm")]
    [InlineData(1, "daily at 8am")]
    public void A_time_on_the_clock_changes_no_period(int days, string phrases) =>
        Assert.All(phrases.Split('|'), phrase => Assert.Equal(new PeriodReading(days), Periods.Parse(phrase)));

    [Theory]
    [InlineData(3, "Tu+Sa weekly|Mon, Thu weekly|Tue & Fri every week|Tu/Th|lunes y jueves|월/목")]
    [InlineData(2, "M/W/F|Mo, Mi, Fr")]
    [InlineData(1, "M-F")]
    [InlineData(21, "Weeks 2, 5, 8")]
    public void A_list_of_days_or_weeks_gives_their_spacing_with_a_warning(int days, string phrases) =>
        Assert.All(phrases.Split('|'), phrase =>
        {
            var reading = Periods.Parse(phrase);
            Assert.Equal((days, true), (reading.Days, reading.Warning is not null));
        });

    [Theory]
    [InlineData(2, "每周三次|一周三次|주3회")]
    [InlineData(7, "每周三|毎週月曜|매주 토요일")]
    [InlineData(14, "2週間に1回|两周一次|2주마다")]
    [InlineData(30, "月に一度|한 달에 한 번")]
    public void Words_need_no_spaces_where_the_script_has_none(int days, string phrases) =>
        Assert.All(phrases.Split('|'), phrase => Assert.Equal(new PeriodReading(days), Periods.Parse(phrase)));

    [Theory]
    [InlineData("Mo, Mi, Fr", "Monday Wednesday Friday")]
    [InlineData("every 3 mo, Sat", "Saturday")]
    [InlineData("w/m", "")]
    [InlineData("we do", "")]
    [InlineData("every Thursday", "Thursday")]
    [InlineData("Fri-Mon", "Friday Saturday Sunday Monday")]
    [InlineData("alle 2 Wochen am Montag", "Monday")]
    [InlineData("first Sunday", "")]
    [InlineData("weekly", "")]
    public void A_period_may_name_its_weekdays(string phrase, string days) =>
        Assert.Equal(days, string.Join(' ', Periods.WeekdaysIn(phrase)));

    [Fact]
    public void Fractions_of_days_negatives_and_unknown_words_are_errors() =>
        Assert.All(
            "2.5|2,5|2.5 days|-1|-2 weeks|abc|sometimes maybe|36501|101 years|1,000|1.000|2x|twice|1/2|1/2 weeks|30 min|every few weeks|7 14|6-3 months|NaN|"
                .Split('|')
                .Concat<object>([2.5, -1, double.NaN, 1e300, true, TimeSpan.FromHours(36)]),
            value =>
                Assert.Equal("InvalidPeriod", Assert.Throws<ProblemException>(() => Periods.Parse(value)).Problem.Id)
        );

    [Fact]
    public void Numbers_of_any_type_are_days() =>
        Assert.All(new object[] { 7, 7L, 7.0, 7f, 7m, (byte)7, TimeSpan.FromDays(7) }, value =>
            Assert.Equal(7, Periods.Parse(value).Days)
        );

    [Fact]
    public void A_unit_in_the_text_beats_that_of_the_column() =>
        Assert.Equal(
            [14, 10, 3, 10],
            new[] { ("2", false), ("10 days", false), ("2x", true), ("10 days", true) }.Select(cell =>
                Periods.Parse(cell.Item1, new(7, cell.Item2)).Days
            )
        );
}
