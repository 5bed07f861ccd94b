using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Values;

public class DatesTests
{
    private static readonly CultureInfo British = CultureInfo.GetCultureInfo("en-GB");
    private static readonly DateOnly Day = new(2025, 11, 3);

    [Fact]
    public void Cells_and_typed_dates_give_their_day() =>
        Assert.All(
            """
            2025-11-03|2025/11/3|2025-11-03T23:30:00|2025-11-03T23:30:00.1234567-08:00|2025-11-03 7:05|20251103|45964|45964.75|03/11/2025|3.11.25|3-11-2025 6:30 pm|Mon 03/11/2025|Nov 3, 2025|3rd of November 2025|Monday, November 3, 2025 12:00:00 AM|03-Nov-25|3. November 2025|3 de noviembre de 2025|2025年11月3日
            """.Split('|').Concat<object>([
                45964,
                45964.5,
                Day,
                Day.ToDateTime(new(23, 59)),
                new DateTimeOffset(2025, 11, 3, 23, 0, 0, TimeSpan.FromHours(-8)),
            ]),
            value => Assert.Equal(Day, Dates.Parse(value, British))
        );

    [Fact]
    public void What_any_culture_prints_is_read_back_under_it() =>
        Assert.All(CultureInfo.GetCultures(CultureTypes.SpecificCultures), culture =>
        {
            foreach (var day in new[] { Day, new DateOnly(2026, 2, 25) })
            {
                Assert.Equal(day, Dates.Parse(day.ToDateTime(TimeOnly.MinValue).ToString(culture), culture));
            }
        });

    [Fact]
    public void An_ISO_date_is_Gregorian_under_a_culture_with_another_calendar() =>
        Assert.Equal(Day, Dates.Parse("2025-11-03", CultureInfo.GetCultureInfo("th-TH")));

    [Fact]
    public void Words_for_no_date_and_day_zero_are_blank() =>
        Assert.All(
            new object?[] { null, " ", "never", "Never", "N/A", "-", "—", "not yet", 0, "00/01/1900", "30/12/1899" },
            value => Assert.Null(Dates.Parse(value, British))
        );

    [Fact]
    public void A_due_date_counted_from_an_empty_cell_is_blank() =>
        Assert.All(new object[] { 365, new DateTime(1900, 1, 14), "14/01/1900", "1904-01-15" }, value =>
            Assert.Null(Dates.ParseDue(value, British))
        );

    [Fact]
    public void A_missing_part_is_never_supplied() =>
        Assert.All(
            new object[]
            {
                "3/11",
                "3.11",
                "Nov 3",
                "November 2025",
                "2025",
                7,
                "Monday",
                "yesterday",
                "31/02/2025",
                "3/11/202",
                "3/11/2568",
                "03/11/2025, 10/11/2025",
                "#N/A",
                true,
            },
            value =>
                Assert.Equal(
                    "InvalidDate",
                    Assert.Throws<ProblemException>(() => Dates.Parse(value, British)).Problem.Id
                )
        );
}
