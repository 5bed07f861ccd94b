using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>Chooses among the columns that might hold the period, by their headers and a sample of their values.</summary>
internal static partial class PeriodChoice
{
    private const int SampleSize = 200;

    // Nobody writes 30 beside "weekly" for every 30 weeks.
    private const int LargestMultiple = 12;

    private static readonly int[] CountSpans = [7, 30, 365];
    private static readonly string[] UnitHeaders = Words.Of(
        "unit units per timeunit periodunit intervalunit frequencyunit frequnit repeatunit einheit pro unite par unidad eenheid"
    );
    private static readonly string[] CountHeaders = Words.Of(
        "times count howmanytimes numberoftimes x anzahl mal fois veces"
    );
    private static readonly string[] AmountHeaders = Words.Of("number amount value qty quantity");
    private static readonly string[] VagueHeaders = Words.Of(
        "when day weekday dayofweek dayoftheweek timing recurring type tasktype choretype category group section list wann wochentag quand jour cuando dia"
    );

    public static PeriodColumn? Choose(
        Column? mapped,
        List<Column> headed,
        List<Column> others,
        IReadOnlyList<object?[]> chores,
        Action<string> warn
    )
    {
        if (mapped is not null)
        {
            var header = PeriodHeader.Mapped(mapped.Header);
            return WithUnits(mapped, header with { IsExplicit = header.Unit != PeriodUnit.Day }, others, chores, warn)
                ?? new(mapped, header.Unit);
        }

        var candidates = headed.ConvertAll(column =>
            (Column: column, Header: PeriodHeader.Read(column.Header) ?? PeriodHeader.Mapped(column.Header))
        );
        candidates = candidates.ConvertAll(candidate =>
            ListsWeekdays(candidate.Column, chores)
                ? (candidate.Column, candidate.Header with { Unit = PeriodUnit.Unknown })
                : candidate
        );
        var words = headed.Find(column => HoldsWords(column, chores));
        var numbers = candidates
            .Where(candidate => HoldsNumbers(candidate.Column, chores))
            .OrderBy(candidate =>
                (
                    candidate.Header.Rank != 0,
                    candidate.Header.Unit == PeriodUnit.Unknown,
                    candidate.Header.Unit.IsRate,
                    !candidate.Header.IsExplicit
                )
            )
            .Concat(
                others
                    .Select(column => (Column: column, Header: Amount(column)!))
                    .Where(candidate => candidate.Header is not null && HoldsNumbers(candidate.Column, chores))
            )
            .ToList();
        if (
            numbers
                .Select(number => WithUnits(number.Column, number.Header, others, chores, warn))
                .FirstOrDefault(found => found is not null) is
            { } paired
        )
        {
            return paired;
        }

        if (numbers is [var best, ..] && headed.Contains(best.Column))
        {
            return words is null
                ? Workload.Counts(best.Column, best.Header, others, chores.Take(SampleSize).ToList(), warn)
                    ?? new(best.Column, best.Header.Unit)
                : NumbersOrWords(best.Column, best.Header, words, chores, warn);
        }

        // "Days" may hold the weekdays, beside a Frequency that has a few odd words.
        var first = headed.Find(column =>
            Share(column, chores, cell => Periods.Read(cell, PeriodUnit.Day) is not null) > 0
        ) ?? headed.FirstOrDefault();
        return first is null
            ? Guess(others, chores, warn)
            : new(first, candidates.Find(candidate => candidate.Column == first).Header.Unit);
    }

    public static bool HoldsWords(Column column, IReadOnlyList<object?[]> chores) =>
        Share(column, chores, cell => Periods.InWords(cell) is not null) > 0.5;

    private static bool HoldsNumbers(Column column, IReadOnlyList<object?[]> chores) =>
        Share(column, chores, cell => Periods.Read(cell, PeriodUnit.Day) is { IsBare: true }) >= 0.5;

    // Among cells such as "1,3,5", a lone 5 is Friday.
    private static bool ListsWeekdays(Column column, IReadOnlyList<object?[]> chores) =>
        Share(column, chores, cell => cell is string text && WeekdayNumbers().IsMatch(text)) >= 0.1;

    private static bool IsAdverb(object cell) =>
        cell is string { Length: < 30 } text && PeriodWords.Find(Words.Key(text)) is { Kind: 'A' };

    private static double Share(Column column, IReadOnlyList<object?[]> chores, Func<object, bool> test) =>
        chores
            .Select(row => Cells.Plain(row.At(column)))
            .Where(cell => cell is not (null or CellError))
            .Take(SampleSize)
            .CountBy(cell => cell!)
            .ToList()
            is { Count: > 0 } values
            ? values.Sum(value => test(value.Key) ? value.Value : 0) / (double)values.Sum(value => value.Value)
            : 0;

    // These are periods only beside a column of units.
    private static PeriodHeader? Amount(Column column) =>
        Words.Key(column.Header) is var key && (CountHeaders.Contains(key) || AmountHeaders.Contains(key))
            ? new(1, PeriodUnit.Unknown, IsExplicit: false) { IsCount = CountHeaders.Contains(key) }
            : null;

    private static PeriodColumn? WithUnits(
        Column numbers,
        PeriodHeader header,
        List<Column> others,
        IReadOnlyList<object?[]> chores,
        Action<string> warn
    )
    {
        var units =
            header.IsExplicit || header.Unit.IsRate || header.Unit.Days > 1
                ? null
                : others.Find(column => column != numbers && HoldsUnits(column, numbers, header, chores));
        if (units is null)
        {
            return null;
        }

        var isCount = (header.IsCount && !header.IsInterval) || Words.Key(units.Header) is "per" or "pro" or "par";
        var doubtful =
            isCount || header.IsInterval
                ? null
                : chores.FirstOrDefault(row =>
                    row.At(units) is string unit
                    && PeriodColumn.UnitIn(unit, false) is { IsRate: false }
                    && !PeriodHeader.IsPlural(Words.Key(unit))
                    && row.At(numbers) is { } number
                    && Scalars.WholeNumber(Cells.Plain(number)!) > 1
                );
        if (doubtful is not null)
        {
            var (number, unit) = (CellText.Of(doubtful.At(numbers)!), doubtful.At(units));
            warn(
                $"'{number} | {unit}' under '{numbers.Header}' is read as an interval of {number}, not as {number} times. If these are counts, head the column 'Times'."
            );
        }

        return new(numbers, PeriodUnit.Unknown) { Units = units, CountsInUnits = isCount };
    }

    private static bool HoldsUnits(Column column, Column numbers, PeriodHeader header, IReadOnlyList<object?[]> chores)
    {
        var isHeaded = UnitHeaders.Contains(Words.Key(column.Header));
        var isBeside = Math.Abs(column.Slot - numbers.Slot) == 1;
        if (
            Amount(numbers) is not null ? !isBeside : !isHeaded && !isBeside && PeriodHeader.Read(column.Header) is null
        )
        {
            return false;
        }

        // Under another header, "weekly" beside a number is the same period in words, and "M" may be a medium effort.
        return Share(column, chores, cell =>
                cell is string { Length: < 30 } text
                && PeriodColumn.UnitIn(text, false) is not null
                && (isHeaded || (text.Trim().Length > 1 && (Words.Key(numbers.Header) == "times" || !IsAdverb(text))))
            ) > 0.5;
    }

    // Numbers beat words, unless the words show that the numbers are something else: "Weekly | 52", "Monthly | 3".
    private static PeriodColumn NumbersOrWords(
        Column numbers,
        PeriodHeader header,
        Column words,
        IReadOnlyList<object?[]> chores,
        Action<string> warn
    )
    {
        var pairs = chores
            .Take(SampleSize)
            .Select(row =>
                (
                    Worded: Periods.InWords(row.At(words))?.Days ?? 0,
                    Counted: Cells.Plain(row.At(numbers)) is { } cell ? Periods.Read(cell, header.Unit)?.Days ?? 0 : 0
                )
            )
            .Where(pair => pair is (> 0, > 0) and not (1, 1))
            .ToList();
        var odd =
            header.IsExplicit || header.Rank == 0
                ? []
                : pairs.FindAll(pair => pair.Worded / pair.Counted is < 0.5 or > 2);
        var areCounts = CountSpans.Any(span =>
            odd.Count(pair => pair.Worded * pair.Counted / span is > 0.9 and < 1.1) * 2 > pairs.Count
        );
        var areNoDays =
            header.Unit == PeriodUnit.Day
                ? areCounts
                    || (!header.NamesUnit && odd.Count(pair => pair.Counted <= LargestMultiple) * 2 > pairs.Count)
                : odd.Count * 2 > pairs.Count;
        if (header.Unit != PeriodUnit.Unknown && !areNoDays)
        {
            if (odd.Count > 0)
            {
                warn(
                    $"Periods are read from the numbers in column '{numbers.Header}', though some are far from the words in '{words.Header}'. To use the words, add -Map @{{ Period = '{words.Header}' }}."
                );
            }

            return new(numbers, header.Unit) { Wording = words };
        }

        if (
            (!areCounts || pairs.TrueForAll(pair => pair.Counted <= LargestMultiple))
            && (header.IsInterval || Headers.WordsOf(words.Header).Contains("type"))
            && Share(words, chores, cell => cell is string text && PeriodColumn.UnitIn(text, false) is not null) > 0.5
        )
        {
            warn(
                $"Column '{numbers.Header}' is read as a multiple of '{words.Header}': 2 beside 'weekly' is every 2 weeks. If it holds days, use -Map @{{ Period = '{numbers.Header}' }}."
            );
            return new(numbers, PeriodUnit.Unknown) { Units = words };
        }

        warn(
            $"Periods are read from column '{words.Header}', because the numbers in '{numbers.Header}' do not agree with it. To use those, add -Map @{{ Period = '{numbers.Header}' }}."
        );
        return new(words, PeriodHeader.Read(words.Header)?.Unit ?? PeriodUnit.Day);
    }

    private static PeriodColumn? Guess(List<Column> others, IReadOnlyList<object?[]> chores, Action<string> warn)
    {
        var column = others
            .Where(other => VagueHeaders.Contains(Words.Key(other.Header)) || Share(other, chores, IsAdverb) >= 0.5)
            .Where(other => Share(other, chores, cell => Periods.InWords(cell) is not null) >= 0.8)
            .OrderByDescending(other => Share(other, chores, IsAdverb))
            .FirstOrDefault();
        if (column is not null)
        {
            warn(
                $"No column is headed Period or Frequency, so periods are read from the words in column '{column.Title}'. Use -Map @{{ Period = '{column.Title}' }} to confirm it."
            );
        }

        return column is null ? null : new(column, PeriodUnit.Unknown);
    }

    [GeneratedRegex("^[0-7](([,;] ?[0-7]){2,6}|; ?[0-7])$")]
    private static partial Regex WeekdayNumbers();
}
