using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>A column that may hold periods, and what its header says of them.</summary>
internal sealed record PeriodCandidate(Column Column, PeriodHeader Header)
{
    public string Reason { get; init; } = "its header";

    public ColumnRole AsHeaded() => In(Header.Unit);

    public ColumnRole In(PeriodUnit unit) => new(Column, ColumnUse.Field, ChoreField.Period, Reason) { Unit = unit };
}

/// <summary>
/// Chooses among the columns that might hold the period, by their headers and a sample of their values.
/// </summary>
/// <param name="others">The columns that are not yet taken, where units and words may be looked for.</param>
internal sealed class PeriodChoice(List<Column> others, ColumnProfiles chores, Action<Guess> guess)
{
    private const string HoldsPeriods = "it holds periods";

    // If this share of the cells are lists such as "2,5", all are weekdays, and a lone 5 is Friday.
    private const double ShareOfWeekdayLists = 0.1;

    private static readonly WordList MayHoldPeriods = new("other headers", "may hold periods");

    private readonly UnitColumns _units = new(others, chores, guess);

    /// <summary>The user has named the column, but it may still have its units beside it.</summary>
    public ColumnRole[] Named(ColumnRole role)
    {
        var header = PeriodHeader.Mapped(role.Column.Header);
        var candidate = new PeriodCandidate(role.Column, header with { IsExplicit = header.Unit != PeriodUnit.Day })
        {
            Reason = role.Reason,
        };
        return _units.Pair(candidate) ?? _units.WithTimes(candidate);
    }

    /// <param name="headed">The columns whose headers speak of periods, the best first.</param>
    public ColumnRole[] Among(List<Column> headed)
    {
        var roles = ByHeaders(headed) ?? ByValues();
        if (roles is [{ Column: var column } role, ..] && (role.Reason == HoldsPeriods || IsQualified(column)))
        {
            var text = $"No column is headed Period or Frequency, so periods are read from column '{column.Title}'.";
            guess(new Guess(GuessKind.Period, text).OrMap("To confirm it", ChoreField.Period, column));
        }

        return roles;

        // "Water frequency" may be the list's periods, and "Payment frequency" not.
        bool IsQualified(Column other) =>
            !headed.Contains(other) && PeriodHeader.Compound(other.Header) is { NamesUnit: false };
    }

    private ColumnRole[]? ByHeaders(List<Column> headed)
    {
        var weekdays = headed.Find(column =>
            chores[column].Share(cell => WeekdayNumbers.AreIn(cell.Value)) >= ShareOfWeekdayLists
        );
        var candidates = Candidates([.. headed.Where(column => column != weekdays)]);
        var numbers = BestFirst(candidates.Where(candidate => chores[candidate.Column].HoldsNumbers));
        foreach (var candidate in numbers.Concat(_units.Amounts()))
        {
            if (_units.Pair(candidate) is { } withUnits)
            {
                return withUnits;
            }
        }

        if (numbers is [var best, ..])
        {
            return headed.Find(column => chores[column].HoldsPeriodWords) is { } words
                ? new NumbersBesideWords(best, words, chores).Settle(guess)
                : WorkloadColumns.Counts(best, others, chores, guess) ?? _units.WithTimes(best);
        }

        // "Days" may hold the weekdays, beside a Frequency that has a few odd words.
        var readable = candidates.Find(candidate => chores[candidate.Column].Any(cell => cell.CanBePeriod));
        if (readable is not null)
        {
            return _units.WithTimes(readable);
        }

        if (weekdays is not null)
        {
            return [AsWeekdays(weekdays)];
        }

        // A header that we know only in part needs some period below it.
        var headedSo = candidates.Find(each =>
            headed.Contains(each.Column)
            || each.Header.NamesUnit
            || chores[each.Column].Periods == PeriodEvidence.Header
        );
        return headedSo is null ? null : [headedSo.AsHeaded()];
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
        var inUse = candidates.FindAll(each => chores[each.Column].Share(cell => cell.Number == 0) < 1);
        return inUse.Exists(each => chores[each.Column].HoldsNumbers) ? inUse : candidates;
    }

    private ColumnRole AsWeekdays(Column column)
    {
        var text =
            $"The numbers in column '{column.Header}' are read as days of the week, so '2,5' is twice a week "
            + "and '4' once.";
        guess(new Guess(GuessKind.Period, text).OrMap("If they are days apart", ChoreField.Period, column));
        return new(column, ColumnUse.WeekdayNumbers, ChoreField.Period, "it lists weekdays")
        {
            Unit = PeriodUnit.Unknown,
        };
    }

    private static List<PeriodCandidate> BestFirst(IEnumerable<PeriodCandidate> numbers) =>
        [
            .. numbers
                .OrderByDescending(candidate => candidate.Header.IsOurOwn)
                .ThenBy(candidate => candidate.Header.Unit == PeriodUnit.Unknown)
                .ThenBy(candidate => candidate.Header.Unit.IsRate)
                .ThenByDescending(candidate => candidate.Header.IsExplicit),
        ];

    private ColumnRole[] ByValues()
    {
        var column = others
            .Where(other => Headers.FieldOf(other) is not (ChoreField.Due or ChoreField.LastPerformed))
            .Where(other =>
                (MayHoldPeriods.Matches(other.Header) || SaysHowOften(other))
                && chores[other].NearlyAll(cell => cell.IsPeriodInWords)
            )
            .OrderByDescending(SaysHowOften)
            .FirstOrDefault();
        return column is null
            ? []
            : [new(column, ColumnUse.Field, ChoreField.Period, HoldsPeriods) { Unit = PeriodUnit.Unknown }];

        bool SaysHowOften(Column other) => chores[other].Periods >= PeriodEvidence.Rhythms;
    }
}
