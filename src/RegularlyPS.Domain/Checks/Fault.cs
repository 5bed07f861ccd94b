using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Domain.Checks;

/// <summary>Something wrong with a row of one of the app's tables.</summary>
internal sealed record Fault(FindingKind Kind, string Table, long RowId, string Message)
{
    /// <summary>What <see cref="Mend"/> does, in words. Null if the fault cannot be repaired without a guess.</summary>
    public string? Repair { get; init; }

    /// <summary>The edit that repairs it.</summary>
    public Action<Draft>? Mend { get; init; }

    /// <summary>The task whose log the draft must load before <see cref="Mend"/> runs.</summary>
    public long? MendsLogOf { get; init; }
}
