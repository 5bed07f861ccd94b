namespace RegularlyPS.Domain.Merging;

/// <summary>The base of a merge, and how each side stands to it.</summary>
/// <param name="Past">The memory, if it applies: it speaks of the last result's ids, so only where that is the base.</param>
/// <param name="IsRepeat">The last merge is run again, with its -Base or to add -Prefer. Its result is then the base, and what it replaced is no news.</param>
internal sealed record Footing(
    Side[] Sides,
    Side? Start,
    MergeMemory? Past,
    bool IsRepeat,
    IReadOnlyList<string> Warnings
)
{
    /// <summary>What the output calls a base that comes from the memory.</summary>
    public const string LastMerge = "last merge";

    private const string RepeatWarning =
        "These are the same exports as in the last merge. If the phones have been used since, export them afresh before you load the result.";

    /// <summary>The base's rows, then each later state of the destination that a phone has loaded.</summary>
    public IReadOnlyList<Snapshot> Bases { get; private init; } = [];

    public static Footing Of(Side[] sides, Side? named, MergeMemory? memory, IReadOnlyList<DeskChange> deskWork)
    {
        var isRepeat =
            memory is not null
            && (named is null ? sides.Any(side => side.IsPreferred) : named.Fingerprint == memory.NamedBase)
            && sides.All(side =>
                side.IsDestination || memory.Inputs.Any(input => input.Fingerprint == side.Fingerprint)
            );

        // To name the destination is to mean its last result: work done on it since is part of what a phone started from only if it loaded that.
        var start =
            memory is not null && (named is null || named.Path == sides[0].Path || isRepeat)
                ? new Side(LastMerge, memory.Result)
                : named;
        if (start is null)
        {
            return new(sides, null, null, false, []);
        }

        var past = new[] { memory, start.Memory }.FirstOrDefault(known =>
            known?.Result.HasSameRows(start.Rows) == true
        );
        Side[] placed =
        [
            .. sides.Select(side => side with { Descent = Descent.Of(side, start.Rows, past?.Inputs ?? []) }),
        ];
        if (start.Rows.Tasks.Count > 0 && !placed.Any(side => IsRelated(side, start)))
        {
            return new(
                sides,
                null,
                null,
                false,
                [$"No file has a task in common with {Describe(start)}, so the merge has no base and deletes nothing."]
            );
        }

        (placed, var bases) =
            start.Path == LastMerge ? DeskWork.Place(placed, memory!, deskWork) : (placed, [start.Rows]);
        var warnings = placed
            .Where(side => !side.Descent.FromBase)
            .Select(side => isRepeat ? RepeatWarning : Warn(side, start));
        return new(placed, start, past, isRepeat, [.. warnings.Distinct()]) { Bases = bases };
    }

    private static bool IsRelated(Side side, Side start) =>
        side.Descent.FromBase
        || side.Rows.Tasks.Any(task =>
            start.Rows.FindTask(task.Row.Id) is { } other && Alias.Of(other) == Alias.Of(task)
        );

    private static string Describe(Side start) =>
        start.Path == LastMerge ? "the result of the last merge" : $"the base '{start.Path}'";

    private static string Warn(Side side, Side start) =>
        side.Descent.IsSpent
            ? $"'{side.Path}' is an old export that has been merged before, so it adds and deletes nothing. Load the last result on that phone, and export afresh next time."
            : $"'{side.Path}' does not start from {Describe(start)}: it is an older export, or its phone never loaded that file. "
                + "What it adds is merged, but nothing is deleted on its word. Load the result on every phone.";
}
