using static RegularlyPS.Domain.Values.WordKind;

namespace RegularlyPS.Domain.Values;

/// <summary>
/// The plain ways of saying a period, with no range and no remark, as <see cref="PeriodPhrase"/> leaves them.
/// </summary>
internal static class PeriodShapes
{
    public const string FixedDaysDoubt = "the app counts from the last time, and knows no fixed days";

    // "Monthly" is said of 28 days and of 31.
    private const double LeewayOfRestatement = 0.1;

    public static Cadence? Read(PeriodWord[] words, PeriodUnit unit)
    {
        var phrase = new Phrase(words);
        return WithoutUnit(phrase, unit) ?? AsInterval(phrase) ?? AsRate(phrase) ?? OnFixedDays(phrase);
    }

    public static WordKind[] Shape(this PeriodWord[] words) => Array.ConvertAll(words, word => word.Kind);

    public static int CountOf(this PeriodWord[] words, WordKind kind) => words.Count(word => word.Kind == kind);

    /// <summary>They say how often outright, as "weekly" and "2 weeks" do. "Monday" only implies it.</summary>
    public static bool StateRhythm(this PeriodWord[] words) =>
        words.CountOf(Adverb) > 0 || (words.Length > 1 && words.CountOf(Unit) > 0);

    /// <summary>"10 years", "8-12 years".</summary>
    public static bool IsLengthOfTime(this PeriodWord[] words) => words.All(word => word.Kind is Number or Or or Unit);

    private static Cadence? WithoutUnit(Phrase phrase, PeriodUnit unit) =>
        phrase.Shape switch
        {
            [AsNeeded] or [Every, AsNeeded] => new(0),
            [Number] => Cadence.Bare(phrase.Count, unit),
            [Every, Number] when !unit.IsRate => Cadence.Bare(phrase.Count, unit),
            [Number, Times] or [Times, Number] when unit.IsRate => Cadence.Bare(phrase.Count, unit),

            // "Once".
            [Number, Times] when phrase.Count == 1 && phrase.StartsSpelled => new(0, "the app has no tasks that end"),
            _ => null,
        };

    private static Cadence? AsInterval(Phrase phrase)
    {
        var interval = Cadence.Every(phrase.Count, phrase.Days);
        return phrase.Shape switch
        {
            // "Weekly", "every Monday".
            [Adverb or Unit or TimeOfDay or Weekday or TimeOfYear]
            or [Every, Adverb or Unit or TimeOfDay or Weekday or TimeOfYear] => Cadence.Every(1, phrase.Days),

            // "3 months", "every 3 months".
            [Number, Unit] or [Every, Number, Unit] => interval,

            // "Half a year", "every half a year".
            [Number, Every, Unit] when phrase.StartsSpelled && phrase.Count == 0.5 => interval,
            [Every, Number, Every, Unit] when phrase.Count == 0.5 => interval,

            // "Every 2nd day", "alternate nights", "every other Monday".
            [Every, Ordinal, Unit or TimeOfDay]
            or [Number, TimeOfDay]
            or [Every, Number, TimeOfDay or Weekday or TimeOfYear] when phrase.Count > 0 => interval,

            // "Alternate Mondays".
            [Number, Weekday] when phrase.StartsSpelled => interval,

            // "2 weekly".
            [Number, Adverb] => interval.Doubting("it could also be a count"),

            // "Every 2nd Monday".
            [Every, Ordinal, Weekday] when phrase.Count > 1 => interval.Doubting(
                "it could also be one day in each month"
            ),

            // "7 days (weekly)" says one thing twice, where "2 days weekly" is a rate.
            [Number, Unit, Adverb] or [Every, Number, Unit, Adverb] when IsRestated(phrase) => Cadence.Every(
                phrase.Count,
                phrase.Words[^2].Value
            ),

            // "1 month 15 days".
            [Number, Unit, Number, Unit] or [Every, Number, Unit, Number, Unit] => SumOfUnits(phrase),
            _ => null,
        };
    }

    private static bool IsRestated(Phrase phrase) =>
        Math.Abs((phrase.Count * phrase.Words[^2].Value) - phrase.Days) <= phrase.Days * LeewayOfRestatement;

    private static Cadence? SumOfUnits(Phrase phrase)
    {
        var largerUnit = phrase.Words[^3].Value;
        var days = (phrase.Count * largerUnit) + (phrase.SecondCount * phrase.Days);
        return largerUnit > phrase.Days ? new(days) { MayRound = true } : null;
    }

    private static Cadence? AsRate(Phrase phrase)
    {
        var rate = Cadence.Rate(phrase.Count, phrase.Days);
        return phrase.Shape switch
        {
            // "3/week", "twice weekly", "twice a week", "twice in the week".
            [Number, Every, Unit]
            or [Number, Times, Unit or Adverb or TimeOfDay]
            or [Number, Times, Every, Unit or Adverb or TimeOfDay]
            or [Number, Times, Of, Unit] => rate,

            // "Weekly 2x", "weekly - twice", "weekly x2".
            [Adverb, Number, Times] or [Adverb, Or, Number, Times] or [Adverb, Times, Number] => rate,

            // The order of Japanese and Chinese: "week 2 times".
            [Unit, Number, Times] or [Every, Unit, Number, Times] => rate,

            // Likewise "2 weeks 1 time".
            [Number, Unit, Number, Times] or [Every, Number, Unit, Number, Times] when phrase.Count > 0 => Cadence.Rate(
                phrase.SecondCount,
                phrase.Count * phrase.Days
            ),

            // "x2 weekly", "x2 a week".
            [Times, Number, Unit or Adverb] or [Times, Number, Every, Unit] => rate,

            // "2 days a week", "2 days weekly".
            [Number, Unit, Every, Unit] or [Number, Unit, Adverb] when phrase.Words[1].Value == 1 && phrase.Days > 1 =>
                rate,

            // "Once every 2 weeks", "twice in 3 months".
            [Number, Times, Number, Unit]
            or [Number, Times, Every, Number or Ordinal, Unit]
            or [Number, Times, Of, Number, Unit] => Cadence.Rate(phrase.Count, phrase.SecondCount * phrase.Days),
            _ => null,
        };
    }

    private static Cadence? OnFixedDays(Phrase phrase)
    {
        if (NamesDaysOfMonth(phrase))
        {
            var times = phrase.Words.CountOf(Ordinal);
            return Cadence.Rate(times, DaysIn.Month).Doubting(times > 1 ? FixedDaysDoubt : null);
        }

        // "Mon-Fri".
        if (phrase.Shape is [Weekday, Or, Weekday] or [Every, Weekday, Or, Weekday] && phrase.Words[^2].IsSpan)
        {
            var daysApart = (phrase.Words[^1].Weekday - phrase.Words[^3].Weekday + DaysIn.Week) % DaysIn.Week;
            return Cadence.Rate(daysApart + 1, DaysIn.Week).Doubting(FixedDaysDoubt);
        }

        var isDayOfYear =
            phrase.Shape
            is [Ordinal, TimeOfYear]
                or [TimeOfYear, Ordinal]
                or [Ordinal, Of, TimeOfYear]
                or [Every, Ordinal, TimeOfYear]
                or [Every, TimeOfYear, Ordinal];
        return isDayOfYear ? new(DaysIn.Year) : AsListOfWeeks(phrase) ?? AsListOfMoments(phrase);
    }

    // "Weeks 10, 15, 20". Two numbers could be a week and a count of its chores.
    private static Cadence? AsListOfWeeks(Phrase phrase)
    {
        if (phrase.Shape is not [Unit, Number, Number, Number, ..] || phrase.Days != DaysIn.Week)
        {
            return null;
        }

        var weeks = phrase.Words[1..];
        var steps = weeks.Zip(weeks.Skip(1), (earlier, later) => later.Value - earlier.Value).Distinct().ToList();
        var isEven = steps is [> 0] && weeks.All(week => week.Kind == Number);
        return isEven ? Cadence.Every(steps[0], DaysIn.Week).Doubting(FixedDaysDoubt) : null;
    }

    // "First Sunday", "1st and 15th of the month", "last Friday of every month".
    private static bool NamesDaysOfMonth(Phrase phrase)
    {
        var shape = phrase.Shape is [Every, .. var afterEvery] ? afterEvery : phrase.Shape;
        var afterOrdinals = shape.SkipWhile(kind => kind == Ordinal).ToArray();
        if (afterOrdinals.Length == shape.Length)
        {
            return false;
        }

        var afterDay = afterOrdinals is [Weekday or Unit, .. var rest] ? rest : afterOrdinals;
        var endsInMonth = afterDay is [Of or Every, Unit] or [Of, Every, Unit] && phrase.Days == DaysIn.Month;
        return afterOrdinals is [Weekday] || endsInMonth;
    }

    // "Mon/Wed/Fri", "spring and fall", "morning and evening".
    private static Cadence? AsListOfMoments(Phrase phrase)
    {
        var moments = Array.FindAll(phrase.Shape, kind => kind != Every);
        if (moments.Length < 2 || moments.Distinct().Count() > 1 || phrase.Shape[^1] == Every)
        {
            return null;
        }

        var most = moments[0] switch
        {
            Weekday => 7,
            TimeOfYear => 12,
            TimeOfDay => 4,
            _ => 0,
        };
        return moments.Length <= most ? Cadence.Rate(moments.Length, phrase.Days).Doubting(FixedDaysDoubt) : null;
    }

    private sealed class Phrase(PeriodWord[] words)
    {
        private readonly PeriodWord[] _numbers = Array.FindAll(words, word => word.Kind is Number or Ordinal);

        public PeriodWord[] Words => words;

        public WordKind[] Shape { get; } = words.Shape();

        public double Count => _numbers.ElementAtOrDefault(0).Value;

        public double SecondCount => _numbers.ElementAtOrDefault(1).Value;

        /// <summary>The length of the last unit, or of whatever else comes round again.</summary>
        public double Days { get; } =
            words.LastOrDefault(word => word.Kind is Unit or Adverb or TimeOfDay or Weekday or TimeOfYear).Value;

        public bool StartsSpelled => words[0].IsSpelled;
    }
}
