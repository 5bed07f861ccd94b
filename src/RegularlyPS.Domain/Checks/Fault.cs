using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Domain.Checks;

/// <summary>Something wrong with a row of one of the app's tables.</summary>
internal sealed record Fault(FindingKind Kind, string Table, long RowId, string Message)
{
    /// <summary>What mending does, in words. Null if it would take a guess.</summary>
    public string? Repair { get; init; }

    public Action<Draft>? Mend { get; init; }

    /// <summary>The task whose log must be open in the draft that is mended.</summary>
    public long? MendsLogOf { get; init; }
}
