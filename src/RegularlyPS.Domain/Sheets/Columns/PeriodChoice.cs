using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>A column that may hold periods, and what its header says of them.</summary>
internal sealed record PeriodCandidate(Column Column, PeriodHeader Header)
{
    public PeriodColumn AsHeaded() => new(Column, Header.Unit);
}

/// <summary>
/// Chooses among the columns that might hold the period, by their headers and a sample of their values.
/// </summary>
/// <param name="others">The columns that are not yet taken, where units and words may be looked for.</param>
internal sealed partial class PeriodChoice(List<Column> others, Sample chores, Action<string> warn)
{
    // With no header to go by, a few odd values are allowed, and no more.
    private const double ShareOfWordsForGuess = 0.8;

    // A lone 5 is Friday, once this many of the cells are lists such as "1,3,5".
    private const double ShareOfWeekdayLists = 0.1;

    private static readonly WordList MayHoldPeriods = new("other headers", "may hold periods");

    private readonly UnitColumns _units = new(others, chores, warn);

    /// <summary>The user has named the column, but it may still have its units beside it.</summary>
    public PeriodColumn Mapped(Column column)
    {
        var header = PeriodHeader.Mapped(column.Header);
        var candidate = new PeriodCandidate(column, header with { IsExplicit = header.Unit != PeriodUnit.Day });
        return _units.Pair(candidate) ?? candidate.AsHeaded();
    }

    /// <param name="headed">The columns whose headers speak of periods, the best first.</param>
    public PeriodColumn? Among(List<Column> headed)
    {
        var candidates = headed.ConvertAll(Candidate);
        var numbers = BestFirst(candidates.Where(candidate => chores.HoldsNumbers(candidate.Column)));
        foreach (var candidate in numbers.Concat(_units.Amounts()))
        {
            if (_units.Pair(candidate) is { } withUnits)
            {
                return withUnits;
            }
        }

        if (numbers is [var best, ..])
        {
            return headed.Find(chores.HoldsPeriodWords) is { } words
                ? new NumbersBesideWords(best, words, chores).Settle(warn)
                : Workload.Counts(best, others, chores, warn) ?? best.AsHeaded();
        }

        // "Days" may hold the weekdays, beside a Frequency that has a few odd words.
        var readable = candidates.Find(candidate => chores.Share(candidate.Column, IsPeriod) > 0);
        return (readable ?? candidates.FirstOrDefault())?.AsHeaded() ?? Guess();
    }

    private PeriodCandidate Candidate(Column column)
    {
        var header = PeriodHeader.Read(column.Header) ?? PeriodHeader.Mapped(column.Header);
        var listsWeekdays = chores.Share(column, IsListOfWeekdays) >= ShareOfWeekdayLists;
        return new(column, listsWeekdays ? header with { Unit = PeriodUnit.Unknown } : header);
    }

    private static List<PeriodCandidate> BestFirst(IEnumerable<PeriodCandidate> numbers) =>
        [
            .. numbers
                .OrderByDescending(candidate => candidate.Header.IsOurOwn)
                .ThenBy(candidate => candidate.Header.Unit == PeriodUnit.Unknown)
                .ThenBy(candidate => candidate.Header.Unit.IsRate)
                .ThenByDescending(candidate => candidate.Header.IsExplicit),
        ];

    private PeriodColumn? Guess()
    {
        var column = others
            .Where(other => MayHoldPeriods.Matches(other.Header) || ShareOfAdverbs(other) >= 0.5)
            .Where(other => chores.Share(other, Sample.IsPeriodInWords) >= ShareOfWordsForGuess)
            .MaxBy(ShareOfAdverbs);
        if (column is null)
        {
            return null;
        }

        warn(
            "No column is headed Period or Frequency, so periods are read from the words in column "
                + $"'{column.Title}'. Use -Map @{{ Period = '{column.Title}' }} to confirm it."
        );
        return new(column, PeriodUnit.Unknown);
    }

    private double ShareOfAdverbs(Column column) =>
        chores.Share(column, value => value is string text && PeriodWords.IsAdverb(text));

    private static bool IsPeriod(object value) => Periods.Read(value, PeriodUnit.Day) is not null;

    private static bool IsListOfWeekdays(object value) => value is string text && WeekdayNumbers().IsMatch(text);

    // Two numbers with a comma could be a fraction.
    [GeneratedRegex("^[0-7](([,;] ?[0-7]){2,6}|; ?[0-7])$")]
    private static partial Regex WeekdayNumbers();
}
