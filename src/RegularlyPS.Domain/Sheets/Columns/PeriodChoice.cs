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
internal sealed class PeriodChoice(List<Column> others, Sample chores, Action<string> warn)
{
    // With no header to go by, a few odd values are allowed, and no more.
    private const double ShareOfWordsForGuess = 0.8;

    private static readonly WordList MayHoldPeriods = new("other headers", "may hold periods");

    private readonly UnitColumns _units = new(others, chores, warn);

    /// <summary>The user has named the column, but it may still have its units beside it.</summary>
    public PeriodColumn Mapped(Column column)
    {
        var header = PeriodHeader.Mapped(column.Header);
        var candidate = new PeriodCandidate(column, header with { IsExplicit = header.Unit != PeriodUnit.Day });
        return _units.Pair(candidate) ?? _units.WithTimes(candidate);
    }

    /// <param name="headed">The columns whose headers speak of periods, the best first.</param>
    public PeriodColumn? Among(List<Column> headed)
    {
        var weekdays = headed.Find(column => WeekdayNumbers.AreIn(column, chores));
        var candidates = Candidates([.. headed.Where(column => column != weekdays)]);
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
                : Workload.Counts(best, others, chores, warn) ?? _units.WithTimes(best);
        }

        // "Days" may hold the weekdays, beside a Frequency that has a few odd words.
        var readable = candidates.Find(candidate => chores.Share(candidate.Column, IsPeriod) > 0);
        if (readable is not null)
        {
            return _units.WithTimes(readable);
        }

        if (weekdays is not null)
        {
            return AsWeekdays(weekdays);
        }

        return candidates.FirstOrDefault()?.AsHeaded() ?? Guess();
    }

    private List<PeriodCandidate> Candidates(List<Column> headed)
    {
        var candidates = headed.ConvertAll(column => new PeriodCandidate(
            column,
            PeriodHeader.Read(column.Header) ?? PeriodHeader.Mapped(column.Header)
        ));
        if (candidates.Count == 0)
        {
            return
            [
                .. from column in others
                let header = PeriodHeader.Compound(column.Header)
                where header is not null
                select new PeriodCandidate(column, header),
            ];
        }

        // A program's export has every kind of period, with zeros in those that are not in use.
        var inUse = candidates.FindAll(each => chores.Share(each.Column, value => Periods.BareNumber(value) == 0) < 1);
        return inUse.Exists(each => chores.HoldsNumbers(each.Column)) ? inUse : candidates;
    }

    private PeriodColumn AsWeekdays(Column column)
    {
        warn(
            $"The numbers in column '{column.Header}' are read as days of the week, so '2,5' is twice a week "
                + "and '4' once. The app knows no fixed days."
        );
        return new(column, PeriodUnit.Unknown) { ListsWeekdays = true };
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
            .Where(other => Headers.Match(other.Header)?.Field is not (ChoreField.Due or ChoreField.LastPerformed))
            .Where(other => !PeriodHeader.NamesSomethingElse(other.Header))
            .Where(other => MayHoldPeriods.Matches(other.Header) || ShareOfRhythms(other) >= 0.5)
            .Where(other => chores.Share(other, Sample.IsPeriodInWords) >= ShareOfWordsForGuess)
            .OrderByDescending(other => ShareOfRhythms(other) >= 0.5)
            .FirstOrDefault();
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

    private double ShareOfRhythms(Column column) => chores.Share(column, Sample.StatesRhythm);

    private static bool IsPeriod(object value) => Periods.Read(value, PeriodUnit.Day) is not null;
}
