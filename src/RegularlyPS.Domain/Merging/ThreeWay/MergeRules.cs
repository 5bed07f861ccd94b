namespace RegularlyPS.Domain.Merging;

/// <summary>How sure we are that their side started from the base.</summary>
internal enum Trust
{
    /// <summary>Their side started from the base, so every difference is its work, deletions included.</summary>
    Certain,

    /// <summary>
    /// Their side is newer than the base, by steps that we do not know. Its edits count, but it deletes nothing.
    /// </summary>
    Guessed,

    /// <summary>Their side may be older than ours. It deletes nothing, and our values stay.</summary>
    Doubtful,

    /// <summary>A first merge: there is no base, and neither side is known to be the newer.</summary>
    NoBase,
}

/// <summary>How one three-way merge is to be judged.</summary>
internal sealed record MergeRules(Trust Trust)
{
    /// <summary>They win every conflict.</summary>
    public bool PrefersTheirs { get; init; }

    /// <summary>If not null, we win the conflicts in which we hold this revision's value.</summary>
    public Revision? PreferredOfOurs { get; init; }

    /// <summary>
    /// The base may be older than the sides' real common start, so a task that it lacks may be on both.
    /// </summary>
    public bool BaseMayBeOld { get; init; }

    /// <summary>Gives a task that our side has deleted, by its key, as we last had it.</summary>
    public Func<long, TaskVersion?> LastVersionOf { get; init; } = _ => null;

    /// <summary>Gives how often others have logged a task's completion without their side knowing of it.</summary>
    public Func<long, Entry, int> TimesLoggedElsewhere { get; init; } = (_, _) => 0;

    /// <summary>Whose phone their side is, if that is known.</summary>
    public string? TheirOwner { get; init; }

    public bool TheyMayDelete => Trust == Trust.Certain;

    public bool BaseMayLackSharedTasks => Trust is Trust.NoBase or Trust.Doubtful || BaseMayBeOld;

    /// <summary>Who wins a conflict, and why.</summary>
    /// <param name="prefersOurs">Our value is that of <see cref="PreferredOfOurs"/>.</param>
    /// <param name="theirsIsBetter">What the field's fixed rule says.</param>
    public (bool TheyWin, string Reason) Decide(bool prefersOurs, bool theirsIsBetter) =>
        this switch
        {
            { PrefersTheirs: true } => (true, Reasons.Preferred),
            _ when prefersOurs => (false, Reasons.Preferred),
            { Trust: Trust.Doubtful } => (false, Reasons.MayBeOld),
            _ => (theirsIsBetter, Reasons.FixedRule),
        };
}

/// <summary>Two sides disagreed about a task or tag.</summary>
/// <param name="Field">Null if one side deleted it and the other used it.</param>
/// <param name="TheyLost">The losing value, or the deletion, was their side's.</param>
internal sealed record Conflict(long Key, string? Field, object? Lost, bool TheyLost, string Reason)
{
    /// <summary>If the field is one of a completion, both sides' versions of that.</summary>
    public (Entry Winner, Entry Loser)? Entries { get; init; }
}

/// <summary>Why a conflict went as it did.</summary>
internal static class Reasons
{
    public const string FixedRule = "Sides differ; -Prefer chooses otherwise.";
    public const string Preferred = "Sides differ; -Prefer chose.";
    public const string MayBeOld = "It may be an old value; -Prefer takes it.";
    public const string StillInUse = "Used or edited elsewhere.";
    public const string Retired = "Retired; only Remove-RegularlyTask deletes it.";
}
