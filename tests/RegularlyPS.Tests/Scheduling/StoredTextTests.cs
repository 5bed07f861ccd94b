using CsCheck;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Scheduling;

public class StoredTextTests
{
    private static readonly Gen<DateOnly> AnyDay = Gen.Int[0, 400].Select(new DateOnly(2027, 1, 1).AddDays);

    [Theory]
    [InlineData("Apr-Oct", "Apr-Oct")]
    [InlineData("april to OCTOBER", "Apr-Oct")]
    [InlineData("from Nov until Feb", "Nov-Feb")]
    [InlineData("Nov – Feb", "Nov-Feb")]
    [InlineData("Okt.-März", "Oct-Mar")]
    [InlineData("4-10", "Apr-Oct")]
    [InlineData("July", "Jul")]
    [InlineData("Summer", null)]
    [InlineData("April October", null)]
    [InlineData("from May", null)]
    [InlineData("4", null)]
    [InlineData("4-13", null)]
    [InlineData("", null)]
    public void A_season_is_a_range_of_months(string text, string? expected) =>
        Assert.Equal(expected, Season.TryParse(text)?.ToString());

    [Theory]
    [InlineData("15", 15)]
    [InlineData("15 mins", 15)]
    [InlineData("1h30", 90)]
    [InlineData("1 hr 15 min", 75)]
    [InlineData("1,5 h", 90)]
    [InlineData("0:45", 45)]
    [InlineData("5-10 min", 8)]
    [InlineData("1–2 hours", 90)]
    [InlineData("30 min - 1h", 45)]
    [InlineData("~20 minutes", 20)]
    [InlineData("a while", null)]
    [InlineData("-5", null)]
    [InlineData("10-5", null)]
    [InlineData("3 days", null)]
    [InlineData("999999", null)]
    public void A_duration_is_read_as_minutes(string text, int? expected) =>
        Assert.Equal(expected, Durations.TryMinutes(text));

    [Theory]
    [InlineData("Sharp!\r\n [regularlyps:apr - oct, 1h30] ", "Sharp!")]
    [InlineData("Sharp!\n[RegularlyPS: Apr-Oct; 90 min]\nMind the cable", "Sharp!\nMind the cable")]
    [InlineData("[RegularlyPS: Apr-Oct; 90 min] Blade needs sharpening", "Blade needs sharpening")]
    [InlineData("Sharp!\n[RegularlyPS: Apr-Oct; 90 min]Oil [5W30]\nand fuel", "Sharp!\nOil [5W30]\nand fuel")]
    [InlineData("Sharp![RegularlyPS: Apr-Oct; 90 min]", "Sharp!")]
    [InlineData("Sharp! [RegularlyPS: Apr-Oct; 90 min] Mind the cable", "Sharp! Mind the cable")]
    [InlineData("Sharp!\n[RegularlyPS: Apr-Oct]\n[RegularlyPS: 90 min]", "Sharp!")]
    [InlineData("[RegularlyPS: Apr-Oct; 5 min] Sharp! [RegularlyPS: 90 min]", "Sharp!")]
    [InlineData("[RegularlyPS: Apr-Oct; 90 min]\n[RegularlyPS: soon]", "[RegularlyPS: soon]")]
    [InlineData("Not [RegularlyPS: 5 min]\n[RegularlyPS: Apr-Oct; 90 min]", "Not [RegularlyPS: 5 min]")]
    public void A_line_that_was_edited_on_the_phone_is_still_read(string stored, string text) =>
        Assert.Equal((text, new TaskExtras { Season = new(4, 10), Minutes = 90 }), DetailsLine.Split(stored));

    [Theory]
    [InlineData("[RegularlyPS: Apr-Oct; whenever]")]
    [InlineData("[RegularlyPS: Apr-Oct; May-Jun]")]
    [InlineData("[RegularlyPS: Apr-Oct")]
    [InlineData("[RegularlyPS: Apr-Octopus] Blade needs sharpening")]
    [InlineData("[RegularlyPS Apr-Oct]")]
    [InlineData("[RegularlyPS: away 2027-08-15 to 2027-08-01]")]
    [InlineData("[RegularlyPS: put off to 2027-02-30]")]
    public void A_line_that_cannot_be_read_stays_text(string line)
    {
        var task = new TaskRow(1, "Mow", 7) { StoredDetails = $"Sharp!\n{line}" };

        Assert.Equal(($"Sharp!\n{line}", TaskExtras.None), (task.StoredDetails, task.Extras));
        Assert.Equal(line, DetailsLine.UnreadableIn(task.Details));
    }

    [Fact]
    public void Any_text_and_extras_come_back_from_the_details_column()
    {
        var texts = Gen.OneOfConst("", "\n", "a", " ", "[RegularlyPS: May]", "[RegularlyPS: ?]", "\r\n")
            .Array[0, 4]
            .Select(pieces => string.Concat(pieces));
        var extras = Gen.Select(Gen.Int[0, 255], AnyDay, AnyDay, AnyExtras);

        Gen.Select(texts, extras)
            .Check(pair => Assert.Equal(pair, DetailsLine.Split(DetailsLine.Join(pair.Item1, pair.Item2))), count: 500);
    }

    [Theory]
    [InlineData("[by Sam]", "", "Sam")]
    [InlineData("Citric acid [by Alex, Sam]", "Citric acid", "Alex|Sam")]
    [InlineData("[by Sam] typed behind", "typed behind", "Sam")]
    [InlineData("[by \"Smith, Jo\"]", "", "Smith, Jo")]
    [InlineData("Roses [by the gate] watered", "Roses [by the gate] watered", "")]
    [InlineData("Citric acid [by Sam] and vinegar", "Citric acid and vinegar", "Sam")]
    [InlineData("Citric acid [by Alex, Sam], twice [hot]", "Citric acid, twice [hot]", "Alex|Sam")]
    [InlineData("[by Sam] and [by Kim] too", "and too", "Sam|Kim")]
    [InlineData("[by ]", "[by ]", "")]
    public void A_note_is_split_from_its_credit(string stored, string text, string by)
    {
        var note = CompletionNote.Parse(stored);

        Assert.Equal((text, by), (note.Text, string.Join('|', note.By)));
    }

    [Theory]
    [InlineData("knee [not done: suspended]", true, "knee")]
    [InlineData("[not done: x] [not done: fixed day] lid", true, "[not done: x] lid")]
    [InlineData("Rome [not done: away 2027-08-01 to 2027-08-15]", true, "Rome")]
    [InlineData("[not done: too tired]", false, "")]
    public void A_marker_is_known_among_typed_words(string note, bool isMarker, string words) =>
        Assert.Equal((isMarker, words), (MarkerNote.IsMarker(note), MarkerNote.TypedBeside(note)));

    [Fact]
    public void Credits_are_joined_and_nobody_is_doubled() =>
        Assert.Equal(
            "Done [by Sam, Alex]",
            CompletionNote.Parse("Done [by Sam]").CreditedTo(["Alex", "sam"]).ToString()
        );

    private static TaskExtras AnyExtras(int parts, DateOnly a, DateOnly b) =>
        new()
        {
            Season = (parts & 1) == 0 ? null : new Season(a.Month, b.Month),
            Minutes = (parts & 2) == 0 ? null : a.DayOfYear,
            PutOff =
                (parts & 4) == 0
                    ? null
                    : new PutOff(a, IsSkip: a < b, b.Day > 15 ? b : PutOff.NeverDone)
                    {
                        ChosenOn = (parts & 32) == 0 ? null : b,
                    },
            Holidays = (parts & 8) == 0 ? Holidays.None : Holidays.Of([new(a, a.Plus(3)), new(b, b.Plus(40))]),
            SuspendedFrom = (parts & 16) == 0 ? null : b,
            On =
                (parts & 64) == 0 ? null
                : a < b ? FixedDays.OfMonth([a.Day, b.Day])
                : FixedDays.OfWeek([a.DayOfWeek, b.DayOfWeek]),
            Starter = (parts & 128) == 0 ? null : "Bo; [the, 100%] elder",
        };
}
