using System.Globalization;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Values;

public class DayWordsTests
{
    private static readonly DateOnly Thursday = new(2026, 12, 17);

    [Theory]
    [InlineData("today", "2026-12-17", "2026-12-17")]
    [InlineData(" Yesterday ", "2026-12-16", "2026-12-16")]
    [InlineData("tomorrow", "2026-12-18", "2026-12-18")]
    [InlineData("the day before yesterday", "2026-12-15", "2026-12-15")]
    [InlineData("Tuesday", "2026-12-15", "2026-12-22")]
    [InlineData("tues", "2026-12-15", "2026-12-22")]
    [InlineData("Thursday", "2026-12-17", "2026-12-17")]
    [InlineData("last Thursday", "2026-12-10", "2026-12-10")]
    [InlineData("last Tuesday", "2026-12-15", "2026-12-15")]
    [InlineData("next Thursday", "2026-12-24", "2026-12-24")]
    [InlineData("next week", "2026-12-24", "2026-12-24")]
    [InlineData("3 days ago", "2026-12-14", "2026-12-14")]
    [InlineData("a month ago", "2026-11-17", "2026-11-17")]
    [InlineData("in 2 weeks", "2026-12-31", "2026-12-31")]
    [InlineData("in three months", "2027-03-17", "2027-03-17")]
    [InlineData("20 Dec", "2025-12-20", "2026-12-20")]
    [InlineData("17 Dec", "2026-12-17", "2026-12-17")]
    [InlineData("December 1st", "2026-12-01", "2027-12-01")]
    [InlineData("3rd of Jan", "2026-01-03", "2027-01-03")]
    [InlineData("3. März", "2026-03-03", "2027-03-03")]
    [InlineData("29 Feb", "2024-02-29", "2028-02-29")]
    public void A_phrase_gives_its_day_looking_back_and_ahead(string phrase, string back, string ahead)
    {
        Assert.Equal(back, Read(phrase, Looking.Back));
        Assert.Equal(ahead, Read(phrase, Looking.Ahead));
    }

    [Fact]
    public void What_is_no_such_phrase_is_left_to_the_parser_of_dates() =>
        Assert.All(
            "|soon|Dec|30 Feb|0 Jan|Dec 2025|20 Dec 2025|3/11|2026-12-01|-3 days ago|in 1.5 weeks|3 days|in 99999 years|T".Split(
                '|'
            ),
            text => Assert.Null(Read(text, Looking.Ahead))
        );

    [Fact]
    public void Looking_mostly_ahead_takes_a_day_that_has_just_passed()
    {
        Assert.Equal("2026-12-01", Read("1 Dec", Looking.MostlyAhead));
        Assert.Equal("2027-08-01", Read("1 Aug", Looking.MostlyAhead));
        Assert.Equal("2026-12-22", Read("Tuesday", Looking.MostlyAhead));
    }

    [Fact]
    public void The_end_of_a_span_is_looked_for_from_its_start()
    {
        var words = new DayWords(Thursday, Looking.Ahead, CultureInfo.InvariantCulture) { Start = new(2027, 12, 20) };

        Assert.Equal(new DateOnly(2028, 1, 3), words.Read("3 Jan"));
        Assert.Equal(new DateOnly(2027, 12, 24), words.Read("Friday"));
        Assert.Equal(Thursday.AddDays(1), words.Read("tomorrow"));
    }

    [Fact]
    public void A_weekday_may_be_in_the_language_of_the_culture() =>
        Assert.Equal(new DateOnly(2026, 12, 15), new DayWords(Thursday, Looking.Back, new("de-DE")).Read("Dienstag"));

    private static string? Read(string text, Looking looking) =>
        new DayWords(Thursday, looking, CultureInfo.InvariantCulture).Read(text)?.ToIso();
}
