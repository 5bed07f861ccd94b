using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Storage;
using RegularlyPS.Domain.Tasks;

namespace RegularlyPS.Domain.Merging;

/// <summary>Several phones' households made into one. docs/two-phones.md states the rules.</summary>
/// <param name="Target">The side whose ids the result keeps: the destination if it exists, else the file to start it from.</param>
/// <param name="Changes">What turns the target into the result.</param>
/// <param name="Memory">What to remember, or null if what is remembered still holds.</param>
internal sealed record Merge(
    Side Target, Snapshot Result, ChangeSet Changes, MergeMemory? Memory, IReadOnlyList<RegularlyMergeChange> Lines, IReadOnlyList<string> Warnings)
{
    /// <summary>What the output calls a base that comes from the memory.</summary>
    public const string LastMerge = "last merge";

    /// <summary>For a side and a table, the id in the result of each of its rows that is there.</summary>
    public required Func<Side, Table, IEnumerable<(long Own, long Merged)>> Ids { get; init; }

    /// <summary>The sides in the order that decided ties. The first is the target.</summary>
    public required IReadOnlyList<Side> Sides { get; init; }

    public static Merge Run(IEnumerable<Side> inputs, Side? namedBase = null, MergeMemory? memory = null)
    {
        var warnings = new List<string>();
        var sides = Side.InFixedOrder(inputs);
        var (start, past) = ChooseBase(sides, namedBase, memory, warnings);
        if (start is not null)
        {
            sides = [.. sides.Select(side => side with { Descent = Descent.Of(side.Rows, start.Rows, past?.Inputs ?? []) })];
        }

        var report = new Report(sides, start?.Path);
        var tags = new TagMerge(sides, start?.Rows, past?.Tags ?? [], report);
        var tasks = TaskMatcher.Match(sides, start?.Rows, past?.Tasks ?? [], tags);
        new TaskMerge(sides, tags, report).Run(tasks);
        tags.Finish(tasks.SelectMany(lineage => lineage.Result?.Tags ?? []).ToHashSet(Names.Comparer));

        var result = new ResultRows(sides[0], tags, tasks).Build();
        var changes = ResultRows.Changes(sides[0].Rows, result);
        var isNew = memory is null || !changes.IsEmpty || !memory.Result.HasSameRows(result);
        var mustLoad = sides.Any(side => (isNew || side.Rows.Marks.Log >= memory!.Result.Marks.Log) && !side.Rows.HasSameRows(result));
        if (mustLoad)
        {
            var highest = sides.Select(side => side.Rows).Append(result).Append(memory?.Result ?? result).Max(rows => rows.Marks.Log);
            result = result with { Marks = result.Marks with { Log = highest + Descent.Stamp } };
        }

        var traces = sides.Append(start).OfType<Side>().Select(side => Trace.Of(side.Rows)).Distinct();
        var remembered = isNew || mustLoad ? new MergeMemory(result, Recollection.OfTasks(tasks, tags), Recollection.OfTags(tags.Lineages), [.. traces]) : null;
        return new(sides[0], result, changes, remembered, report.ToList(), [.. warnings, .. sides.SelectMany(side => Warn(side, sides[0], start))])
        {
            Sides = sides,
            Ids = new RowOrigins(sides, tasks, tags.Lineages, result).Of,
        };
    }

    // The memory speaks of the last result's ids, so it serves only where that is the base.
    private static (Side? Start, MergeMemory? Past) ChooseBase(Side[] sides, Side? named, MergeMemory? memory, List<string> warnings)
    {
        var start = named ?? (memory is null ? null : new Side(LastMerge, memory.Result));
        if (start is { Rows.Tasks.Count: > 0 } && !sides.Any(side => IsRelated(side.Rows, start.Rows)))
        {
            warnings.Add($"No file has a task in common with {Describe(start)}, so the merge has no base and deletes nothing.");
            return (null, null);
        }

        return (start, named is null || memory?.Result.HasSameRows(named.Rows) == true ? memory : null);
    }

    private static bool IsRelated(Snapshot side, Snapshot start) =>
        side.Tasks.Any(task => start.FindTask(task.Row.Id) is { } other && Alias.Of(other) == Alias.Of(task)) || Descent.Of(side, start, []).FromBase;

    private static string Describe(Side start) => start.Path == LastMerge ? "the result of the last merge" : $"the base '{start.Path}'";

    private static IEnumerable<string> Warn(Side side, Side target, Side? start)
    {
        if (start is not null && !side.Descent.FromBase)
        {
            yield return $"'{side.Path}' does not start from {Describe(start)}: it is an older export, or its phone never loaded that file. "
                + "What it adds is merged, but nothing is deleted on its word. Load the result on every phone.";
        }

        if (side.Rows.Orphans.Except(target.Rows.Orphans).Count() is > 0 and var orphans)
        {
            yield return FormattableString.Invariant($"'{side.Path}' has log rows that belong to no task ({orphans}). They are not merged; Test-RegularlyDatabase -Detailed lists them.");
        }
    }
}
