using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>What a side's rows show about where it started from.</summary>
/// <param name="FromBase">It started from the base: what it lacks it has deleted, and its ids are the base's.</param>
/// <param name="KnownTaskIds">It carries on from an input of the last merge, whose tasks had ids up to this one.</param>
/// <param name="DoubtfulEntries">Rows of the base's log that it has on another day, with nothing to show that it moved them.</param>
internal sealed record Descent(bool FromBase, long? KnownTaskIds, IReadOnlySet<long> DoubtfulEntries)
{
    /// <summary>
    /// A result leaves this many log ids unused. A phone that loads it carries on above them, and one that does not
    /// stays below for years, so even a merge that only changed a period can be told from the exports that went into it.
    /// </summary>
    public const long Stamp = 10_000;

    public static Descent NotShown { get; } = new(false, null, new HashSet<long>());

    /// <summary>Which of the merge's bases its work is measured from: the first, unless it has loaded later work from the desk.</summary>
    public int Start { get; init; }

    /// <summary>Its base is the newest file that the phones can have in common, so what that lacks it has added itself.</summary>
    public bool FromLastMerge { get; private init; }

    /// <summary>It is the very export that went into the last merge, so it has nothing to add.</summary>
    public bool IsSpent { get; private init; }

    public static Descent Of(Side file, Snapshot start, IReadOnlyList<Trace> lastInputs)
    {
        var side = file.Rows;
        if (
            side.Marks.Reach(start.Marks)
            && TasksAgree(side, start)
            && TagsAgree(side, start)
            && CompareLogs(side, start) is { } doubtful
        )
        {
            return new(true, null, doubtful) { FromLastMerge = lastInputs.Count > 0 };
        }

        return NotShown with
        {
            KnownTaskIds = lastInputs.Where(input => input.LeadsTo(side)).Max(input => (long?)input.Marks.Tasks),
            IsSpent = lastInputs.Any(input => input.Fingerprint == file.Fingerprint),
        };
    }

    // Under an id that the base had already given out, a descendant has the base's row or none.
    private static bool TasksAgree(Snapshot side, Snapshot start) =>
        side.Tasks.All(task =>
            task.Row.Id > start.Marks.Tasks || start.FindTask(task.Row.Id)?.Row.Created == task.Row.Created
        );

    private static bool TagsAgree(Snapshot side, Snapshot start)
    {
        var tags = start.Tags.Select(tag => tag.Id).ToHashSet();
        var links = start.Links.Select(link => (link.Id, link.TaskId)).ToHashSet();
        return side.Tags.All(tag => tag.Id > start.Marks.Tags || tags.Contains(tag.Id))
            && side.Links.All(link => link.Id > start.Marks.Links || links.Contains((link.Id, link.TaskId)));
    }

    /// <summary>Null if the logs have forked; otherwise the doubtful entries.</summary>
    private static HashSet<long>? CompareLogs(Snapshot side, Snapshot start)
    {
        var isStamped = start.Marks.Log - start.LastLogged.Id >= Stamp;
        var lastId = isStamped ? start.LastLogged.Id : start.Marks.Log;
        var moved = new HashSet<long>();
        foreach (var task in side.Tasks)
        {
            Dictionary<long, int>? days = null;
            foreach (var entry in Entry.OnlyIn(task.Log, start.LogOf(task.Row.Id)).Where(entry => entry.Id <= lastId))
            {
                days ??= start.LogOf(task.Row.Id).ToDictionary(known => known.Id, known => known.Day);
                if (!days.TryGetValue(entry.Id, out var day))
                {
                    return null;
                }

                if (day != entry.Day && !isStamped)
                {
                    moved.Add(entry.Id);
                }
            }
        }

        // After the last row that both share, a corrected date looks like two phones that each logged the task under their next id.
        var lastShared =
            moved.Count == 0
                ? 0
                : side
                    .Tasks.SelectMany(task => task.Log)
                    .Max(entry => entry.Id <= lastId && !moved.Contains(entry.Id) ? entry.Id : 0);
        moved.RemoveWhere(id => id < lastShared);
        return moved;
    }
}

/// <summary>Enough of a file to know a later export of the same phone.</summary>
internal sealed record Trace(long Fingerprint, Marks Marks, Alias? LastTask, LogRow LastLogged)
{
    public static Trace Of(Side side) =>
        new(
            side.Fingerprint,
            side.Rows.Marks,
            side.Rows.Tasks is [.., var last] ? Alias.Of(last) : null,
            side.Rows.LastLogged
        );

    // The last task may have been renamed since. Then its history must show that it is not another one under the same id.
    public bool LeadsTo(Snapshot side) =>
        side.Marks.Reach(Marks)
        && LastTask is not null
        && side.FindTask(LastTask.Id) is { } task
        && Alias.Of(task).Created == LastTask.Created
        && (task.Row.Name == LastTask.Name || Array.Exists(task.Log, entry => entry.Id <= Marks.Log))
        && (LastLogged.Id == 0 || side.LogOf(LastLogged.TaskId).Contains(Entry.Of(LastLogged)));
}
