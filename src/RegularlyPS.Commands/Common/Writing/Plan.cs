using RegularlyPS.Data;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// What a writer means to do to the database as it now stands. Planning may happen more than once, so it has no
/// effects.
/// </summary>
internal sealed record Plan(ChangeSet Changes, Remarks Remarks)
{
    public Plan(Draft draft)
        : this(draft.Changes(), draft.Remarks) { }

    /// <summary>-Confirm asks about each task on its own, rather than once about everything.</summary>
    public bool AsksForEachTask { get; init; }

    /// <summary>
    /// What <see cref="BeforeCommit"/> and <see cref="AfterCommit"/> will do, for -WhatIf. With any line here there is
    /// work even without changes.
    /// </summary>
    public IReadOnlyList<string> AlsoDoes { get; init; } = [];

    /// <summary>
    /// Shown by -WhatIf and -Confirm in place of the changes, by a cmdlet that shows them in its own way.
    /// </summary>
    public string? Question { get; init; }

    /// <summary>Runs within the transaction, after the changes are applied. If it throws, nothing is written.</summary>
    public Action<DatabaseSession>? BeforeCommit { get; init; }

    /// <summary>Runs once the database is committed and closed. If it throws, the change is taken back.</summary>
    public Action? AfterCommit { get; init; }

    /// <summary>For Undo, the changes that it takes back, newest first.</summary>
    public IReadOnlyList<RecordedChange> Undoes { get; init; } = [];

    /// <summary>False for Undo, which the history does not record as a change.</summary>
    public bool IsRecorded => Undoes.Count == 0;

    /// <summary>A merge remembers its own states, and brings back the work that the file lacks.</summary>
    public bool IsMerge { get; init; }

    /// <summary>
    /// The objects to emit, given the household after the write and the ids of the tasks that the user declined.
    /// </summary>
    public Func<Household, IReadOnlySet<long>, IEnumerable<object>>? Results { get; init; }

    public bool HasWork => !Changes.IsEmpty || AlsoDoes.Count > 0;

    /// <summary>Takes back the newest changes, and drops them from the history.</summary>
    public static Plan ToUndo(DatabaseSession session, IReadOnlyList<RecordedChange> newestFirst, DateOnly today)
    {
        var draft = new Draft(session.Household, today);
        UndoPlan.TakeBack(draft, newestFirst);
        if (newestFirst.Any(change => change.IsMerge))
        {
            draft.Remarks.Warn(
                "Undo leaves the phones' files and the workbook alone. Their work counts as not merged yet, "
                    + "and the next trip or merge brings it back."
            );
        }

        return new Plan(draft)
        {
            Undoes = newestFirst,
            AlsoDoes = [.. newestFirst.Select(change => $"Undo change {change.Id}, by {change.Command}")],
            BeforeCommit = locked => locked.History.TakeBack(newestFirst),
        };
    }
}

/// <param name="Plan">The last plan made.</param>
/// <param name="IsDone">False after -WhatIf or a refusal. True also if there was nothing to write.</param>
internal sealed record WriteOutcome(Plan Plan, bool IsDone, IReadOnlyList<object> Results);
