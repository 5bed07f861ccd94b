using System.Globalization;
using CsCheck;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Values;

public class ScalarsTests
{
    private static readonly Gen<string> NearMisses = Gen.OneOfConst(
            "every",
            "a",
            "per",
            "/",
            "-",
            "or",
            "of",
            "x",
            "times",
            "twice",
            "other",
            "half",
            "0",
            "2",
            "2.5",
            "1st",
            "13",
            "2025",
            "999999999",
            "week",
            "days",
            "monthly",
            "Mon",
            "March",
            "night",
            "as needed",
            "(",
            ")",
            ".",
            ":",
            "00",
            "Frequency",
            "interval",
            "count",
            "task",
            "\uD800",
            "\uFFFE",
            "٣"
        )
        .Array[0, 8]
        .Select(Gen.OneOfConst(" ", "", "/", "-"), (words, between) => string.Join(between, words));

    [Fact]
    public void Random_text_gives_a_value_or_our_own_error() =>
        Gen.Frequency(
                (8, NearMisses),
                (1, Gen.String),
                (1, NearMisses.Select(text => string.Concat(Enumerable.Repeat(text, 500))))
            )
            .Select(Gen.OneOfConst("en-US", "th-TH", "ja-JP", "ar-SA"))
            .Check(
                input =>
                {
                    var (text, culture) = (input.Item1, CultureInfo.GetCultureInfo(input.Item2));
                    OrOurError(() => Assert.InRange(Periods.Parse(text).Days, 0, Periods.Longest));
                    OrOurError(() =>
                        Assert.InRange(Periods.Parse(text, new(7, IsRate: true)).Days, 0, Periods.Longest)
                    );
                    OrOurError(() => Assert.True(Dates.Parse(text, culture) is null or { Year: >= 1920 }));
                    OrOurError(() => Assert.Matches("^[0-2][0-9]:[0-5][0-9]$", Scalars.Time(text)));
                    Assert.True(Headers.Match(text) is not { } match || Enum.IsDefined(match.Field));
                },
                count: 5000
            );

    [Fact]
    public void Any_text_survives_being_escaped_for_CSV() =>
        Gen.String[Gen.Char["'=+-@\t\ra "], 0, 4]
            .Check(text => Assert.Equal(text, CellText.Unescape(CellText.Escape(text))));

    [Fact]
    public void Only_an_apostrophe_that_guards_a_formula_is_taken_off() =>
        Assert.Equal(["=1+1", "'tis the season"], new[] { "'=1+1", "'tis the season" }.Select(CellText.Unescape));

    [Fact]
    public void Owners_are_split_as_people_join_them() =>
        Assert.Equal(
            ["Alex", "Sam", "Andy", "Kim", "Jo", "Mum & Dad"],
            Scalars.Owners("Alex & Sam / Andy and Kim+Jo; \"Mum & Dad\"")
        );

    [Fact]
    public void Times_of_day_come_out_as_hours_and_minutes() =>
        Assert.All(
            new object[] { "18:15", "6:15 pm", "6:15\u202FPM", "18:15:00", 0.760416666666, new TimeSpan(18, 15, 0) },
            value => Assert.Equal("18:15", Scalars.Time(value))
        );

    [Fact]
    public void Nothing_is_rounded_or_dropped() =>
        Assert.Equal(
            ["InvalidId", "InvalidId", "InvalidBoolean", "InvalidTime", "InvalidTime"],
            new Action[]
            {
                () => Scalars.Id(2.5),
                () => Scalars.Id("2.5"),
                () => Scalars.Boolean("maybe"),
                () => Scalars.Time("24:00"),
                () => Scalars.Time("8"),
            }.Select(read => Assert.Throws<ProblemException>(read).Problem.Id)
        );

    private static void OrOurError(Action check)
    {
        var exception = Record.Exception(check);
        Assert.True(exception is null or ProblemException, exception?.ToString());
    }
}
