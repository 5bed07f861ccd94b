using static RegularlyPS.Domain.Values.WordKind;

namespace RegularlyPS.Domain.Values;

/// <summary>
/// The grammar of periods in words. A phrase is known by its shape, the kinds of its words: "every 3 months" is
/// Every, Number, Unit. Each method takes off one layer, such as a range, and leaves the rest to the next.
/// </summary>
internal static class PeriodPhrase
{
    private const int LongestText = 200;
    private const string RangeDoubt = "a range counts as its lower end";

    private static readonly WordList OccasionStarts = new("occasions", "start");
    private static readonly WordList Occasions = new("occasions", "whole");

    public static Cadence? Read(string text, PeriodUnit unit)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        var folded = Words.Fold(text);
        if (folded == "m")
        {
            return new(DaysIn.Month, "it could also be Monday");
        }

        return Read(PeriodWords.Split(folded), unit) ?? WithoutBrackets(folded, unit) ?? AsOccasion(folded);
    }

    public static Cadence? Read(PeriodWord[] words, PeriodUnit unit) => Qualified(words, unit) ?? Either(words, unit);

    // "Weekly (ask Sam)".
    private static Cadence? WithoutBrackets(string text, PeriodUnit unit)
    {
        var bracket = text.IndexOf('(', StringComparison.Ordinal);
        if (bracket <= 0 || !text.EndsWith(')'))
        {
            return null;
        }

        // In "Monday (every 2 weeks)" the brackets hold the period.
        var (before, within) = (PeriodWords.Split(text[..bracket]), PeriodWords.Split(text[bracket..]));
        if (OnlySayWhen(before) && within.StateRhythm())
        {
            return null;
        }

        return Read(before, unit) is { IsBare: false } cadence
            ? cadence.Doubting("the words in brackets are left out")
            : null;
    }

    // "When full", "after each use".
    private static Cadence? AsOccasion(string text)
    {
        var words = text.Split(' ');
        var startsAsOne = words.Length > 1 && OccasionStarts.Starts(text);
        var isOnlyWords = text.All(letter => char.IsLetter(letter) || letter is ' ' or '\'');
        var isOccasion = Occasions.Has(text) || (startsAsOne && isOnlyWords && !words.Any(NamesRhythm));
        return isOccasion ? new(0, "it names an occasion, not a rhythm") : null;

        // A shorter word may be a unit only in another language, as "an" is.
        static bool NamesRhythm(string word) =>
            word.Length > 2 && PeriodWords.Find(word) is { IsDaysOrLonger: true } or { Kind: Weekday };
    }

    // "2 weeks to 1 month", "weekly / as needed".
    private static Cadence? Either(PeriodWord[] words, PeriodUnit unit)
    {
        for (var i = 1; i < words.Length - 1; i++)
        {
            var (before, after) = (words[..i], words[(i + 1)..]);
            if (
                words[i].Kind is not (Or or Every)
                || Qualified(before, unit) is not { IsBare: false } first
                || Qualified(after, unit) is not { IsBare: false } second
            )
            {
                continue;
            }

            // "Quarterly (every 3 months)" says one thing twice.
            if (first.Days == second.Days)
            {
                return second;
            }

            // "Thursday, every 2 weeks" offers no choice.
            var saysWhenAndHowOften = OnlySayWhen(before) && after.StateRhythm();
            return saysWhenAndHowOften ? null : MoreFrequent(first, second) with { Doubt = RangeDoubt };
        }

        return null;
    }

    private static bool OnlySayWhen(PeriodWord[] words) => !words.StateRhythm() && words.CountOf(AsNeeded) == 0;

    // "As needed" is 0, and yet the least frequent of all.
    private static Cadence MoreFrequent(Cadence first, Cadence second) =>
        second.Days == 0 || (first.Days != 0 && first.Days <= second.Days) ? first : second;

    // "Every 2 weeks on Monday", "weekly in summer".
    private static Cadence? Qualified(PeriodWord[] words, PeriodUnit unit)
    {
        if (Ranged(words, unit) is { } whole)
        {
            return whole;
        }

        if (WeekdaysBeforeWeekly(words) is { } weekdays)
        {
            return Ranged(weekdays, unit);
        }

        if (StartOfQualifier(words) is not { } start || Ranged(words[..start], unit) is not { } cadence)
        {
            return null;
        }

        var qualifier = words[start..];
        var isWeeklyOnSeveralDays = cadence is { Days: DaysIn.Week, IsRate: false } && qualifier.CountOf(Weekday) > 1;
        return isWeeklyOnSeveralDays
            ? Ranged([.. qualifier.SkipWhile(word => word.Kind != Weekday)], unit)
            : cadence.Doubting(DoubtAbout(qualifier, cadence));
    }

    // In "Mon, Thu weekly" the days say how often.
    private static PeriodWord[]? WeekdaysBeforeWeekly(PeriodWord[] words)
    {
        var before = words switch
        {
            [.. var start, { Kind: Adverb, Value: DaysIn.Week }] => start,
            [.. var start, { Kind: Every }, { Kind: Unit, Value: DaysIn.Week }] => start,
            _ => [],
        };
        return before.CountOf(Weekday) > 1 ? before : null;
    }

    /// <summary>Where the closing words start that say when, and no longer how often.</summary>
    private static int? StartOfQualifier(PeriodWord[] words)
    {
        for (var start = 1; start < words.Length; start++)
        {
            var rest = words[start..];
            var restSaysWhen = rest.Any(SaysWhen) && rest.All(word => SaysWhen(word) || word.Kind is Every or Or or Of);
            if (words[start - 1].Kind is Adverb or Unit && restSaysWhen)
            {
                return start;
            }
        }

        // "Saturday morning".
        return words is [.., { Kind: Weekday }, { Kind: TimeOfDay }] ? words.Length - 1 : null;

        static bool SaysWhen(PeriodWord word) => word.Kind is Weekday or TimeOfYear or Ordinal or TimeOfDay or AsNeeded;
    }

    private static string? DoubtAbout(PeriodWord[] qualifier, Cadence cadence)
    {
        if (qualifier.CountOf(AsNeeded) > 0)
        {
            return "'as needed' is left out";
        }

        if (qualifier.CountOf(TimeOfYear) > 0 && cadence.Days < DaysIn.HalfYear)
        {
            return "the app knows no seasons";
        }

        WordKind[] moments = [TimeOfDay, Weekday, Ordinal, TimeOfYear];
        var namesSeveral = moments.Any(kind => qualifier.CountOf(kind) > 1);
        return namesSeveral && !cadence.IsRate ? PeriodShapes.FixedDaysDoubt : null;
    }

    // "3-6 months", "once or twice a week".
    private static Cadence? Ranged(PeriodWord[] words, PeriodUnit unit)
    {
        if (FindRange(words) is not var (low, high))
        {
            var doubt = words.Select(word => word.Doubt).FirstOrDefault(doubt => doubt is not null);
            return PeriodShapes.Read(words, unit)?.Doubting(doubt);
        }

        if (words[low].Value >= words[high].Value)
        {
            return null;
        }

        PeriodWord[] lowerEnd = [.. words[..(low + 1)], .. words[(high + 1)..]];
        return PeriodShapes.Read(lowerEnd, unit)?.Doubting(RangeDoubt);
    }

    /// <summary>The positions of the two numbers of the first range.</summary>
    private static (int Low, int High)? FindRange(PeriodWord[] words)
    {
        var shape = words.Shape();
        for (var low = 0; low < shape.Length; low++)
        {
            int? distance = shape.AsSpan(low) switch
            {
                [Number, Or, Number, ..] => 2,
                [Number, Times, Or, Number, ..] or [Number, Or, Every, Number, ..] => 3,
                [Number, Times, Or, Every, Number, ..] => 4,
                _ => null,
            };
            if (distance is not null)
            {
                return (low, low + distance.Value);
            }
        }

        return null;
    }
}
