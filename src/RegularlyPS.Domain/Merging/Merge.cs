using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The files of a merge.</summary>
/// <param name="Database">Null if the merge creates it.</param>
internal sealed record MergeRequest(Side? Database, IReadOnlyList<Side> Inputs)
{
    public Side? NamedBase { get; init; }

    /// <summary>The workbook that is synced with the result, if any.</summary>
    public Origin? Workbook { get; init; }

    /// <summary>What the database remembered could not be read, and the states start afresh.</summary>
    public bool MemoryIsDamaged { get; init; }

    /// <summary>
    /// The caller says itself which inputs have been merged before, so the merge does not warn of them.
    /// </summary>
    public bool ExpectsOldExports { get; init; }

    /// <summary>Called for each task, so that the caller can show progress or stop the work.</summary>
    public Action? ThrowIfCancelled { get; init; }
}

/// <summary>Several households made into one, planned but not yet written. docs/phone.md states the rules.</summary>
/// <param name="Target">The side whose ids the result keeps: the database, or else the input to start it from.</param>
/// <param name="States">What is remembered, with this merge's states added. Its head is the result.</param>
internal sealed record Merge(Side Target, Snapshot Result, IReadOnlyList<Export> Exports, StateGraph States)
{
    public required bool TargetIsDatabase { get; init; }

    public required IReadOnlyList<RegularlyMergeChange> Lines { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The owners whose tags were renamed on a phone. Their credits have followed.</summary>
    public required OwnerRenames RenamedOwners { get; init; }

    /// <summary>False if all is as the last merge left it, so that nothing need be written.</summary>
    public bool IsNew => States.Added.Any();

    /// <param name="states">
    /// What the database remembers; for a new one, what the named base does. It is added to.
    /// </param>
    public static Merge Run(MergeRequest request, StateGraph states)
    {
        var first = request.Database ?? request.NamedBase ?? request.Inputs[0];
        var inputs = request.Inputs.Select(input => input with { Rows = input.Rows.SharingLogsWith(first.Rows) });
        return new MergePlanner(request with { Inputs = [.. inputs] }, states).Plan();
    }

    /// <summary>
    /// Whether a merge with no inputs would change the database, by bringing back what was overwritten.
    /// </summary>
    public static bool BringsBackWork(Side database, StateGraph states)
    {
        var lines = Run(new MergeRequest(database, []), states).Lines;
        return lines.Any(line => line.Source != database.Path || line.Action == RegularlyMergeAction.Conflict);
    }

    /// <summary>What turns the target into the result.</summary>
    public ChangeSet Changes() => Target.Rows.ChangesTo(Result);

    /// <summary>The merge followed by a workbook's changes, to be written with it.</summary>
    public Merge Then(ChangeSet changes)
    {
        if (changes.IsEmpty)
        {
            return this;
        }

        var rows = Result.Apply(changes);
        var fingerprint = Fingerprint.OfChanges(changes);
        var counters = Stamp.Next(rows.Counters, Table.Log, States.HighestCounter(Table.Log), fingerprint);
        var state = States.AddEdit(States.Head!, changes, counters, kind: StateKind.Sheet);
        return this with { Result = rows.WithKeys(rows.Keys, state.Id) with { Counters = counters } };
    }

    public RowOrigins OriginsOf(Snapshot file) => new(file, Result, States.Memory.Aliases);
}
