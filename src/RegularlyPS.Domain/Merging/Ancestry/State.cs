using RegularlyPS.Domain.Changes;

namespace RegularlyPS.Domain.Merging;

/// <summary>The names are stored.</summary>
internal enum StateKind
{
    /// <summary>What came from a phone.</summary>
    Export,

    /// <summary>The database as we found it: at first, or after another program had written or replaced it.</summary>
    Found,

    /// <summary>The database after a command.</summary>
    Edit,

    /// <summary>The database after a merge. Its first parent is the database before, if there was one.</summary>
    Merge,

    /// <summary>The database after the workbook's part of a trip.</summary>
    Sheet,

    /// <summary>What version 1 of the merge memory knew of older exports, as one household.</summary>
    Tombstones,
}

/// <summary>
/// A household at one moment, which has come from a phone or may have gone to one. Like a commit in git.
/// </summary>
/// <param name="Parents">The states whose work it holds. They have lower ids.</param>
/// <param name="Fingerprint">
/// <see cref="Merging.Fingerprint.OfExport"/> for an export, else <see cref="Merging.Fingerprint.OfTables"/>.
/// </param>
internal sealed record State(long Id, StateKind Kind, long[] Parents, Counters Counters, long Fingerprint)
{
    /// <summary>The source of an export that came as several inputs, and so is known by none of their paths.</summary>
    public const string UnknownSource = "";

    /// <summary>If its rows are kept as a change set, the state that the change set applies to.</summary>
    public long? ChangedFrom { get; init; }

    /// <summary>False once its rows have been forgotten, to save room.</summary>
    public bool HasRows { get; init; } = true;

    /// <summary>The file that an export was read from, or <see cref="UnknownSource"/>.</summary>
    public string? Source { get; init; }

    /// <summary>The recorded change that led to it.</summary>
    public long? ChangeId { get; init; }

    /// <summary>Earlier states of the database whose work it lacks, because an export was copied over them.</summary>
    public long[] Overwritten { get; init; } = [];

    public bool IsOfDatabase => Kind is not (StateKind.Export or StateKind.Tombstones);

    /// <summary>False also for the export that -Base names, which any phone may have started from.</summary>
    public bool IsFromPhone => Source is not null;

    public bool HasPath => Source is not (null or UnknownSource);

    /// <summary>
    /// Whether a file with these counters bears this state's stamp, and so holds all its work. A counter that is much
    /// higher may be the stamp of another computer, which has carried on from an earlier state.
    /// </summary>
    /// <param name="mayBePhoneCopy">A trip may have raised the link counter for one phone.</param>
    public bool IsCarriedOnBy(long linkCounter, long logCounter, bool mayBePhoneCopy) =>
        linkCounter >= Counters.Links
        && linkCounter - Counters.Links < (mayBePhoneCopy ? Stamp.ShortestRun : Stamp.Tolerance)
        && logCounter - Counters.Log is >= 0 and < Stamp.Tolerance;

    /// <summary>The state that a command's changes lead to from this one. It has no id of its own yet.</summary>
    public State After(ChangeSet changes, Counters counters) =>
        new(0, StateKind.Edit, [Id], counters, unchecked(Fingerprint + Merging.Fingerprint.OfChanges(changes)))
        {
            ChangedFrom = Id,
            Overwritten = Overwritten,
        };
}

/// <summary>What merges remember besides the states.</summary>
internal sealed record MergeMemory(Aliases Aliases, IReadOnlyList<LostValue> LostValues)
{
    public static MergeMemory Empty => new(new Aliases(), []);
}
