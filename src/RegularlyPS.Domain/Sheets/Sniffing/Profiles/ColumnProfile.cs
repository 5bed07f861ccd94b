using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Sniffing.Profiles;

/// <summary>What speaks for a column's holding periods, the weakest first.</summary>
internal enum PeriodEvidence
{
    None,

    /// <summary>Half of its values state periods, though perhaps as weekdays or "as needed".</summary>
    Periods,

    /// <summary>Half of its values say how often.</summary>
    Rhythms,

    /// <summary>Its header speaks of periods, and some value is one.</summary>
    Header,
}

/// <summary>Tells what a column holds from its first values, however long the list is.</summary>
internal sealed class ColumnProfile(Column column, List<KeyValuePair<TypedCell, int>> counts)
{
    // With no header to go by, a few odd values are allowed, and no more.
    private const double ShareOfNearlyAll = 0.7;

    // We know the commonest first names only, so a household needs just one of them.
    private const double ShareOfKnownNames = 0.25;
    private const double ShareOfPossibleNames = 0.8;

    private readonly int _total = counts.Sum(value => value.Value);
    private PeriodEvidence? _periods;

    public int Count => _total;

    public bool IsEmpty => _total == 0;

    /// <summary>How strongly the header and the values say that the column holds periods.</summary>
    public PeriodEvidence Periods => _periods ??= WeighPeriods();

    public bool HoldsPeriodWords => Most(cell => cell.IsPeriodInWords);

    /// <summary>At least half of the values are numbers with no unit.</summary>
    public bool HoldsNumbers => Share(cell => cell.Number is not null) >= 0.5;

    public bool HoldsText => Most(cell => cell.IsWords);

    public bool HoldsDays => Most(cell => cell.IsDay);

    public bool HoldsRooms => Most(cell => cell.Text is { } text && TitleText.IsRoom(text));

    /// <summary>Most values are words such as "done".</summary>
    public bool SaysDone => Most(cell => cell.Text is { } text && Headers.IsDoneWord(text));

    public bool HoldsChores => ShareOfChores > 0.5;

    public double ShareOfChores => Share(cell => cell.IsChore);

    public bool MayHoldPeople => Most(cell => cell.MayBePeople);

    /// <summary>Most values could be people, and some are first names that we know.</summary>
    public bool HoldsKnownPeople =>
        Share(cell => cell.IsFirstName) >= ShareOfKnownNames && Share(cell => cell.MayBePeople) >= ShareOfPossibleNames;

    /// <summary>1 if all values differ, and near 0 if few do.</summary>
    public double Variety => counts.Count / (double)Math.Max(1, _total);

    /// <summary>The part of the values that pass the test, from 0 to 1. Blanks and errors are no values.</summary>
    public double Share(Func<TypedCell, bool> test) =>
        IsEmpty ? 0 : counts.Where(value => test(value.Key)).Sum(value => value.Value) / (double)_total;

    public bool Most(Func<TypedCell, bool> test) => Share(test) > 0.5;

    public bool NearlyAll(Func<TypedCell, bool> test) => Share(test) >= ShareOfNearlyAll;

    public bool Any(Func<TypedCell, bool> test) => counts.Exists(value => test(value.Key));

    private PeriodEvidence WeighPeriods()
    {
        var isHeaded = Headers.FieldOf(column) == ChoreField.Period || PeriodHeader.Compound(column.Header) is not null;
        if (isHeaded && (Any(cell => cell.CanBePeriod) || Most(cell => cell.HasPeriodAmongWords)))
        {
            return PeriodEvidence.Header;
        }

        if (PeriodHeader.NamesSomethingElse(column.Header) || Share(cell => cell.StatesPeriod) < 0.5)
        {
            return PeriodEvidence.None;
        }

        return Share(cell => cell.StatesRhythm) >= 0.5 ? PeriodEvidence.Rhythms : PeriodEvidence.Periods;
    }
}
