using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>
/// When each row or column of a rota takes place. Only the distances matter, so "6 Oct", "Week 2" and "Monday" do as
/// well as a whole date.
/// </summary>
internal sealed partial class Timeline
{
    // A note or a total may stand among the dates.
    private const double ShareReadable = 0.75;

    private const int MostWeeksInYear = 53;

    private static readonly WordList WeekWords = new("other headers", "week");

    private readonly TimeScale _scale;
    private readonly int?[] _positions;

    private Timeline(TimeScale scale, int?[] positions) => (_scale, _positions) = (scale, positions);

    private enum TimeScale
    {
        /// <summary>A position is the number of a day.</summary>
        Dates,

        /// <summary>A position is the number of a week, counted on past the new year.</summary>
        Weeks,

        /// <summary>A position is a <see cref="DayOfWeek"/>.</summary>
        Weekdays,

        /// <summary>A position tells one month or season from another.</summary>
        TimesOfYear,
    }

    /// <summary>It goes round, as weekdays and months do, so that being on it once is a period already.</summary>
    public bool IsCycle => _scale is TimeScale.Weekdays or TimeScale.TimesOfYear;

    /// <summary>Null where the cell is blank or cannot be read.</summary>
    public int? this[int index] => _positions[index];

    /// <summary>Null unless most of the cells are times of one kind, and they are not all the same.</summary>
    /// <param name="header">What stands above the cells. Bare numbers are weeks only under "Week".</param>
    public static Timeline? Read(IReadOnlyList<object?> cells, string header, CultureInfo? givenCulture)
    {
        var culture = givenCulture ?? CultureInfo.CurrentCulture;
        var values = cells.Select(cell => cell is CellError ? null : Cells.Plain(cell)).ToList();
        var numbersAreWeeks = IsWeekHeader(header);
        return Try(
            TimeScale.Weekdays,
            WeekdaysByInitials(values) ?? ReadEach(values, value => (int?)Periods.WeekdayNamed(value))
        )
            ?? Try(TimeScale.TimesOfYear, TimesOfYear(values, culture))
            ?? Try(
                TimeScale.Weeks,
                ContinuedPastNewYear(ReadEach(values, value => WeekIn(value, numbersAreWeeks)), WeeksInYearEndingAt)
            )
            ?? Try(TimeScale.Dates, DayNumbers(values, culture));

        Timeline? Try(TimeScale scale, int?[] positions)
        {
            var read = positions.OfType<int>().ToList();
            var areMostRead = read.Count >= values.Count(value => value is not null) * ShareReadable;
            return areMostRead && read.Distinct().Count() > 1 ? new(scale, positions) : null;
        }
    }

    public static Timeline OfDays(IEnumerable<DateOnly?> days) =>
        new(TimeScale.Dates, [.. days.Select(day => day?.DayNumber)]);

    /// <summary>A week, on which a position is a <see cref="DayOfWeek"/>.</summary>
    public static Timeline Week { get; } = new(TimeScale.Weekdays, []);

    public static bool IsWeekHeader(string header) => WeekWords.Matches(header);

    /// <summary>"Week 2", "KW 41".</summary>
    public static bool NamesWeek(string text) => WeekIn(text, numbersAreWeeks: false) is not null;

    /// <summary>A date, with its year or without.</summary>
    public static bool NamesDay(string text) => DayNumbers([text], CultureInfo.CurrentCulture) is [not null];

    /// <summary>
    /// The period of a chore at these positions: its days, or the names of its weekdays. 0 if they show no rhythm.
    /// </summary>
    public object PeriodOf(IEnumerable<int> positions)
    {
        var distinct = positions.Distinct().Order().ToList();
        return _scale switch
        {
            _ when distinct.Count == 0 => 0,
            TimeScale.Weekdays => Periods.OfWeekdays(distinct.ConvertAll(day => (DayOfWeek)day)),
            TimeScale.TimesOfYear when distinct.Count > 1 && IsRunOfMonths() => Periods.WholeDays(
                MedianGap(distinct) * DaysIn.Month
            ),
            TimeScale.TimesOfYear => Periods.WholeDays(Cadence.Rate(distinct.Count, DaysIn.Year).Days),
            TimeScale.Weeks => Periods.WholeDays(WeeksBetween(distinct) * DaysIn.Week),
            _ => Periods.WholeDays(DaysBetween(distinct)),
        };
    }

    // January to March is the start of a rota, and not all of a year's.
    private bool IsRunOfMonths()
    {
        var months = _positions.OfType<int>().Distinct().ToList();
        return months.Min() > 0 && months.Count < 12 && months.Max() - months.Min() + 1 == months.Count;
    }

    // A rota of weeks 1 to 4 starts over, so a chore that is on it once comes every four weeks.
    private double WeeksBetween(List<int> weeks)
    {
        var startsOver = _positions.Min() == 1;
        return weeks.Count == 1 && startsOver ? _positions.Max()!.Value : MedianGap(weeks);
    }

    // The 1st of each month is monthly, though most of its gaps are 31 days.
    private static double DaysBetween(List<int> dayNumbers)
    {
        var days = dayNumbers.ConvertAll(DateOnly.FromDayNumber);
        if (!days.TrueForAll(day => day.Day == days[0].Day) || MedianGap(dayNumbers) == 4 * DaysIn.Week)
        {
            return MedianGap(dayNumbers);
        }

        var months = MedianGap(days.ConvertAll(day => (day.Year * 12) + day.Month));
        return months % 12 == 0 ? months / 12 * DaysIn.Year : months * DaysIn.Month;
    }

    // The median, because a holiday or a missed turn would drag a mean.
    private static double MedianGap(List<int> ascending)
    {
        var gaps = ascending.Zip(ascending.Skip(1), (earlier, later) => later - earlier).Order().ToList();
        return gaps.Count == 0 ? 0 : (gaps[(gaps.Count - 1) / 2] + gaps[gaps.Count / 2]) / 2.0;
    }

    /// <summary>
    /// Reads each different value once. It gives up on a column whose first values are all something else.
    /// </summary>
    private static int?[] ReadEach(List<object?> values, Func<object, int?> read)
    {
        const int ValuesTried = 10;
        var known = new Dictionary<object, int?>();
        var positions = new int?[values.Count];
        var hasReadAny = false;
        for (var i = 0; i < values.Count && (hasReadAny || known.Count < ValuesTried); i++)
        {
            if (values[i] is { } value && !known.TryGetValue(value, out positions[i]))
            {
                positions[i] = known[value] = read(value);
                hasReadAny |= positions[i] is not null;
            }
        }

        return positions;
    }

    // "M T W T F S S" is known only as a whole.
    private static int?[]? WeekdaysByInitials(List<object?> values)
    {
        var initials = values.Count == DaysIn.Week ? Words.Key(string.Concat(values)) : "";
        var first = Vocabulary
            .Section("weekday initials")
            .FirstOrDefault(line => line.FoldedWords().Contains(initials));
        if (first is null)
        {
            return null;
        }

        var start = (int)Enum.Parse<DayOfWeek>(first.Label);
        return [.. Enumerable.Range(start, DaysIn.Week).Select(day => (int?)(day % DaysIn.Week))];
    }

    private static int?[] TimesOfYear(List<object?> values, CultureInfo culture)
    {
        var seasons = new List<string>();
        return ReadEach(values, value => value is string text ? PositionOf(Words.Key(text)) : null);

        int? PositionOf(string word)
        {
            if (MonthNames.Find(word, culture) is { } month)
            {
                return month;
            }

            seasons.Add(word);
            return PeriodWords.Find(word) is { Kind: WordKind.TimeOfYear } ? -1 - seasons.IndexOf(word) : null;
        }
    }

    // "3" or "B" under Week, "Week 3", "KW 3", "2025-W41".
    private static int? WeekIn(object value, bool numbersAreWeeks)
    {
        if (numbersAreWeeks && value is string and [>= 'A' and <= 'D' and var letter])
        {
            return letter - 'A' + 1;
        }

        var match = NumberedWeek().Match(Words.Fold(CellText.Of(Scalars.WholeNumber(value) ?? value)));
        var word = match.Groups["word"].Value;
        if (!match.Success || !(word == "" ? numbersAreWeeks : word == "w" || WeekWords.Has(word)))
        {
            return null;
        }

        var week = int.Parse(match.Groups["week"].ValueSpan, CultureInfo.InvariantCulture);
        return week <= MostWeeksInYear ? week : null;
    }

    private static int WeeksInYearEndingAt(int lastWeek) => Math.Max(lastWeek, MostWeeksInYear - 1);

    /// <summary>Where positions fall back by more than half a year, a new year has begun.</summary>
    private static int?[] ContinuedPastNewYear(int?[] positions, Func<int, int> lengthOfYearEndingAt)
    {
        var counted = new int?[positions.Length];
        var (passed, previous) = (0, (int?)null);
        for (var i = 0; i < positions.Length; i++)
        {
            if (previous is { } last && last - positions[i] > lengthOfYearEndingAt(last) / 2)
            {
                passed += lengthOfYearEndingAt(last);
            }

            counted[i] = positions[i] + passed;
            previous = positions[i] ?? previous;
        }

        return counted;
    }

    /// <summary>
    /// Of the two orders of day and month, a rota has the one that reads more cells, in smaller steps.
    /// </summary>
    private static int?[] DayNumbers(List<object?> values, CultureInfo culture)
    {
        DateOrder[] orders = [Dates.OrderOf(culture), DateOrder.DayFirst, DateOrder.MonthFirst];
        return orders
            .Distinct()
            .Select(order => DayNumbers(values, culture, order))
            .OrderBy(days => days.Count(day => day is null))
            .ThenBy(TotalOfSteps)
            .First();

        static long TotalOfSteps(int?[] days)
        {
            var read = days.OfType<int>().ToList();
            return read.Zip(read.Skip(1), (earlier, later) => (long)Math.Abs(later - earlier)).Sum();
        }
    }

    private static int?[] DayNumbers(List<object?> values, CultureInfo culture, DateOrder order)
    {
        var lacksYears = false;
        var days = ReadEach(values, value => DayIn(value)?.DayNumber);
        return lacksYears ? ContinuedPastNewYear(days, _ => DaysIn.Year + 1) : days;

        DateOnly? DayIn(object value)
        {
            if (value is not string text)
            {
                return Scalars.Number(value) < TypedCell.LowestSerial ? null : Parse(value);
            }

            // "6 Oct - 12 Oct" counts from its start, and "6-12 Oct" from its end.
            var start = EndOfSpan().Replace(StartOfSpan().Replace(text.Trim(), ""), "");
            if (!start.Any(char.IsDigit) || DateText.Serial(start) is < TypedCell.LowestSerial)
            {
                return null;
            }

            if (Parse(start) is { } whole)
            {
                return whole;
            }

            var withYear = Parse(Dates.WithAssumedYear(start));
            lacksYears |= withYear is not null;
            return withYear;
        }

        DateOnly? Parse(object value)
        {
            try
            {
                return Dates.Parse(value, culture, order);
            }
            catch (ProblemException)
            {
                return null;
            }
        }
    }

    [GeneratedRegex(@"^([0-9]{4}[- ]?(?=\p{L}))?(?<word>\p{L}*)[ .#]*(?<week>[0-9]{1,2})( ?[(:,].*)?$")]
    private static partial Regex NumberedWeek();

    [GeneratedRegex(@"^[0-9]{1,2}\.? ?[-–] ?(?=[0-9]{1,2}\.? \p{L})")]
    private static partial Regex StartOfSpan();

    [GeneratedRegex(@"( - | ?– ?| to | bis |(?<=\.)-|(?<=\p{L} [0-9]{1,2})-).*$")]
    private static partial Regex EndOfSpan();
}
