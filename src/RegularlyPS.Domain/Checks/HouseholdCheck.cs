using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Checks;

/// <summary>
/// What is wrong with a household's rows, and the repair of each fault that needs no guess. The app's tables have no
/// constraints of their own.
/// </summary>
internal sealed class HouseholdCheck
{
    private readonly List<Fault> _faults;

    public HouseholdCheck(Household household, DateOnly today)
    {
        var log = household.Log.ReadAll();
        _faults =
        [
            .. LogChecks.Orphans(household, log),
            .. TagChecks.BadLinks(household),
            .. TagChecks.Duplicates(household),
            .. TagChecks.ClashingPositions(household),
            .. LogChecks.StaleLastPerformed(household, log),
            .. household.Tasks.SelectMany(TaskChecks.UnreadableValues),
            .. LogChecks.UnreadableDates(household, log),
            .. LogChecks.DatedAhead(household, log, today),
            .. TaskChecks.StaleMarkers(household, today),
        ];
        Findings = _faults.ConvertAll(fault => new RegularlyFinding(
            household.Path,
            fault.Kind,
            fault.Table,
            fault.RowId,
            fault.Message,
            fault.Repair
        ));
    }

    public IReadOnlyList<RegularlyFinding> Findings { get; }

    public void Mend(Draft draft)
    {
        draft.Log.Open(_faults.Select(fault => fault.MendsLogOf).OfType<long>());
        _faults.ForEach(fault => fault.Mend?.Invoke(draft));
    }
}
