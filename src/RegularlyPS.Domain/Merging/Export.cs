using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>An input of a merge, placed among the remembered states.</summary>
/// <param name="Rows">
/// Its state's rows, as <see cref="ImportReversal"/> gave them. For a file that we wrote, those of the export that it
/// replaced.
/// </param>
/// <param name="Base">The state against which its work is measured, if there is one.</param>
internal sealed record Export(Side Side, State State, Snapshot Rows, State? Base, Trust Trust)
{
    // Two people may well make one or two changes alike. From this many, two files are taken for one phone's.
    private const int LeastTellingWork = 3;

    /// <summary>The database already holds this export's work.</summary>
    public bool IsMerged { get; init; }

    /// <summary>No earlier merge has seen it.</summary>
    public bool IsNew { get; init; }

    /// <summary>It may as well descend from another state than its base, and that would give another result.</summary>
    public bool IsAmbiguous { get; init; }

    /// <summary>Its phone may have imported a newer state than its base, and lost the stamp.</summary>
    public bool MayHideImport { get; init; }

    /// <summary>How much it has changed since its base. Null if that is not known.</summary>
    public long? Work { get; init; }

    /// <summary>Another input that holds the same phone's work.</summary>
    public Side? Twin { get; init; }

    /// <summary>
    /// The file is most likely a second export of its twin's phone. Having a twin is not enough: two phones may be
    /// alike from the start, or have ticked the same chore.
    /// </summary>
    public bool IsInDoubt => Twin is not null && Base is not null && (Work >= LeastTellingWork || IsSameFileAs(Twin));

    /// <summary>Whether all its work is in the other too, and is more than chance would explain.</summary>
    public bool IsSamePhoneAs(Export other)
    {
        var mayBeIdle = Work == 0 || Trust is Trust.Guessed or Trust.Doubtful;
        var areComparable = IsNew && other.IsNew && Rows.Tasks.Count > 0;
        if (!areComparable || (mayBeIdle && !IsSameFileAs(other.Side)))
        {
            return false;
        }

        var isWorthWeighing = Base == other.Base && Work >= LeastTellingWork;
        return State.Fingerprint == other.State.Fingerprint
            || (isWorthWeighing && Work + Distance.Between(Rows, other.Rows)?.Total == other.Work);
    }

    /// <summary>Its rows, with the completions that were made on the phone credited to the phone's owner.</summary>
    /// <param name="rows">What <see cref="OwnWork"/> has made of <see cref="Rows"/>.</param>
    public Snapshot Credited(Snapshot rows)
    {
        if (Trust == Trust.NoBase && Side.OwnEntries is { } own)
        {
            return Credited(rows, own.Contains);
        }

        return Side.Owner is not null && LastImportedEntryId() is { } id ? Credited(rows, id) : rows;
    }

    /// <summary>
    /// The rows with each completion above that id credited to the phone's owner, unless it names someone.
    /// </summary>
    public Snapshot Credited(Snapshot rows, long lastKnownId) => Credited(rows, id => id > lastKnownId);

    private Snapshot Credited(Snapshot rows, Func<long, bool> isOwn)
    {
        if (Side.Owner is not { } owner || IsInDoubt)
        {
            return rows;
        }

        var tasks = rows.Tasks.Select(task =>
            Array.Exists(task.Log, entry => isOwn(entry.Id))
                ? new LoggedTask(task.Row, Entry.Sort(Array.ConvertAll(task.Log, Credit)))
                : task
        );
        return rows.With(tasks);

        Entry Credit(Entry entry)
        {
            var note = CompletionNote.Parse(entry.Note);
            return isOwn(entry.Id) && note.By.Count == 0 ? entry.WithNote(note.CreditedTo([owner]).ToString()) : entry;
        }
    }

    // Completions above this id were made on the phone. The base's counter gives it, or else the file's newest stamp. A
    // Found base may be a copy of this very export, so there too the stamp decides.
    private long? LastImportedEntryId()
    {
        if (IsAmbiguous || Trust == Trust.NoBase)
        {
            return null;
        }

        var ofBase = Trust == Trust.Certain ? Base?.Counters.Log : null;
        if (ofBase is not null && Base!.Kind != StateKind.Found)
        {
            return ofBase;
        }

        var stamp = Stamp.EndOfLastRun(Rows, Table.Log, Stamp.ShortestGap);
        return stamp > 0 ? stamp : ofBase;
    }

    // Two phones may export the same rows, but not at the same instant.
    private bool IsSameFileAs(Side other) => Side.FileTime is { } time && time == other.FileTime;
}
