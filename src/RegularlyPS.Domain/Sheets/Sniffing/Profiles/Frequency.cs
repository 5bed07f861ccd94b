using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Profiles;

/// <summary>
/// The period that a title gives to the chores below it: a heading, a header or the name of a worksheet.
/// </summary>
/// <param name="Phrase">The words of the title that give it, as a cell of periods would have them.</param>
/// <param name="IsExact">The title says nothing else, but for words such as "tasks".</param>
internal sealed record Frequency(string Title, string Phrase, bool IsExact)
{
    /// <summary>The title has no other word at all, so it cannot be a chore, as "Weekly cleaning" can.</summary>
    public bool IsBare => Periods.InWords(TitleText.WithoutOrnament(Title)) is not null;

    public int Days => Periods.Parse(Phrase).Days;

    /// <summary>For sorting, with "as needed" last.</summary>
    public int DaysOrNever => Days == 0 ? int.MaxValue : Days;

    /// <summary>It says when rather than how often: "Monday", "Spring".</summary>
    public bool NamesMoment => Parts is [{ Kind: WordKind.Weekday or WordKind.TimeOfYear or WordKind.TimeOfDay }];

    /// <summary>It cannot be a mere length of time, as "10 years" can.</summary>
    public bool SaysHowOften => !Parts.IsLengthOfTime();

    public bool IsWeekday => Parts is [{ Kind: WordKind.Weekday }];

    public bool OpensTitle => Words.Fold(Title).StartsWith(Words.Fold(Phrase), StringComparison.Ordinal);

    private PeriodWord[] Parts => PeriodWords.Split(Words.Fold(Phrase));

    /// <summary>
    /// Whether this, in an item, counts for more than its heading. Under "Monthly", "(weekly)" does, while "(Saturday)"
    /// and "(if needed)" only add to it.
    /// </summary>
    public bool Overrules(Frequency? heading)
    {
        var isHeadingVague = heading is null || !heading.IsExact || Periods.Parse(heading.Phrase).Warning is not null;
        return isHeadingVague || Parts.StateRhythm() || Days == heading!.Days;
    }

    /// <summary>The period, or what the user says that its words mean.</summary>
    public PeriodReading Read(Corrections corrections) => Periods.Parse(new CellMeanings(corrections).Of(Phrase));

    /// <summary>The guess that the title's other words do not matter, if it has any.</summary>
    public IEnumerable<Guess> Guesses(RowPlace place)
    {
        if (!IsExact)
        {
            var text = $"{Wording.Quote(Title)} is read as {Wording.Quote(Phrase)}, without its other words.";
            yield return new Guess(GuessKind.Period, text).At(place);
        }
    }
}
