using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// After Quadrant Two Do's Merge, a phone has a renamed task under each of its names. Work on any of them counts for
/// the one task, which is deleted only when all of them are.
/// </summary>
internal static class DoubledTasks
{
    /// <summary>The base and the export, with each set of doubles made one task.</summary>
    public static (Snapshot Base, Snapshot Export) Unite(Snapshot @base, Snapshot export, Aliases aliases)
    {
        var sets = @base
            .Tasks.GroupBy(task => aliases.Resolve(@base.Keys.OfTasks[task.Row.Id]))
            .Where(set => set.Skip(1).Any(task => AreDoubles(set.First().Row, task.Row)))
            .Select(set => set.ToList())
            .ToList();
        if (sets.Count == 0)
        {
            return (@base, export);
        }

        var ids = sets.SelectMany(set => set).Select(task => task.Row.Id).ToHashSet();
        var inBase = sets.Select(set => United(set[^1].Row, set));
        var inExport = sets.Select(set => InExport(set, export)).OfType<LoggedTask>();
        var keys = export.Keys.OfTasks.Concat(@base.Keys.OfTasks).DistinctBy(pair => pair.Key).ToDictionary();
        var links = export
            .Links.Where(link => !ids.Contains(link.TaskId))
            .Concat(@base.Links.Where(link => ids.Contains(link.TaskId)));
        return (
            Replace(@base, inBase),
            Replace(export, inExport) with
            {
                Links = [.. links],
                Keys = export.Keys with { OfTasks = keys },
            }
        );

        Snapshot Replace(Snapshot rows, IEnumerable<LoggedTask> united) =>
            rows.With(rows.Tasks.Where(task => !ids.Contains(task.Row.Id)).Concat(united));
    }

    // Namesakes with one key are two tasks that another file has joined. The exception is a task that the phone
    // dropped for its period 0, and has copied since it got a period.
    private static bool AreDoubles(TaskRow first, TaskRow later) =>
        !Names.Same(first.Name, later.Name) || (QuadrantTwoDo.Drops(first) && !QuadrantTwoDo.Drops(later));

    private static LoggedTask? InExport(List<LoggedTask> doubles, Snapshot export)
    {
        if (!doubles.Exists(task => export.FindTask(task.Row.Id) is not null))
        {
            return null;
        }

        // A double that was tidied away takes no completions with it.
        var now = doubles.ConvertAll(task => export.FindTask(task.Row.Id) ?? task);
        var row = doubles[^1].Row;
        foreach (var (before, after) in doubles.Zip(now))
        {
            row = Fields
                .Differing(before.Row, after.Row)
                .Aggregate(row, (edited, field) => field.Copy(edited, after.Row));
        }

        return United(row, now);
    }

    // Each completion counts as often as the double that has it most often.
    private static LoggedTask United(TaskRow row, List<LoggedTask> doubles)
    {
        var logs = new AlignedLogs([.. doubles.Select(task => task.Log)]);
        Entry[] log =
        [
            .. doubles[0].Log[..logs.CommonStart],
            .. logs.Remaining.SelectMany(group => group.MaxBy(entries => entries.Count)!),
        ];
        return new LoggedTask(
            row with
            {
                LastPerformed = doubles.Max(task => task.Row.LastPerformed.Day),
            },
            Entry.Sort(log)
        );
    }
}
