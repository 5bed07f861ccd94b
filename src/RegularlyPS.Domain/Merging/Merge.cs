using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Several phones' households made into one. docs/two-phones.md states the rules.</summary>
/// <param name="Target">The side whose ids the result keeps: the destination if it exists, else the file to start it from.</param>
/// <param name="Changes">What turns the target into the result.</param>
/// <param name="Memory">What to remember, or null if what is remembered still holds.</param>
internal sealed record Merge(
    Side Target,
    Snapshot Result,
    ChangeSet Changes,
    MergeMemory? Memory,
    IReadOnlyList<RegularlyMergeChange> Lines,
    IReadOnlyList<string> Warnings
)
{
    /// <summary>For a side and a table, the id in the result of each of its rows that is there.</summary>
    public required Func<Side, Table, IEnumerable<(long Own, long Merged)>> Ids { get; init; }

    /// <summary>The sides in the order that decided ties. The first is the target.</summary>
    public required IReadOnlyList<Side> Sides { get; init; }

    /// <param name="deskWork">The changes to the destination since the remembered merge, oldest first.</param>
    /// <param name="pulse">Called for each task, so that the caller can show progress or stop the work.</param>
    public static Merge Run(
        IEnumerable<Side> inputs,
        Side? namedBase = null,
        MergeMemory? memory = null,
        IReadOnlyList<DeskChange>? deskWork = null,
        Action? pulse = null
    )
    {
        var footing = Footing.Of(Side.InFixedOrder(inputs), namedBase, memory, deskWork ?? []);
        var (sides, start, past) = (footing.Sides, footing.Start, footing.Past);

        var report = new Report(sides, start?.Path);
        var tags = new TagMerge(sides, footing.Bases, past?.Tags ?? [], report);
        var tasks = TaskMatcher.Match(sides, footing.Bases, past?.Tasks ?? [], tags);
        new TaskMerge(sides, tags, report).Run(tasks, pulse);
        tags.Finish(tasks.SelectMany(lineage => lineage.Result?.Tags ?? []).ToHashSet(Names.Comparer));

        var rows = new ResultRows(sides[0], tags, tasks).Build();
        tags.ReportMoves();
        var changes = ResultRows.Changes(sides[0].Rows, rows);
        var isNew = memory is null || !changes.IsEmpty || !memory.Result.HasSameRows(rows);
        var result = Stamp(rows, sides, memory, isNew);

        Trace[] traces = [.. sides.Append(start).OfType<Side>().Select(Trace.Of).Distinct()];
        var remembered =
            isNew || result.Marks != rows.Marks
                ? new MergeMemory(
                    result,
                    Recollection.OfTasks(tasks, tags),
                    Recollection.OfTags(tags.Lineages),
                    traces,
                    namedBase?.Fingerprint
                )
                : null;
        var lines = report.ToList();
        lines.RemoveAll(line => footing.IsRepeat && line.Reason is Reasons.Replaced or Reasons.DeletedEarlier);
        return new(
            sides[0],
            result,
            changes,
            remembered,
            lines,
            [.. footing.Warnings, .. sides.SelectMany(side => WarnOfLeftovers(side, sides[0]))]
        )
        {
            Sides = sides,
            Ids = new RowOrigins(sides, tasks, tags.Lineages, result).Of,
        };
    }

    // A stamp is needed when a phone has something to load, unless it already lacks the stamp of this same result.
    // It is also needed to overtake a phone with a later stamp, which would otherwise seem to have loaded the desk's next changes.
    private static Snapshot Stamp(Snapshot result, Side[] sides, MergeMemory? memory, bool isNew)
    {
        var isBehind = sides.Any(side => side.Rows.Marks.Log > result.Marks.Log + (Descent.Stamp / 2));
        if (
            !isBehind
            && !sides.Any(side =>
                (isNew || side.Rows.Marks.Log >= memory!.Result.Marks.Log) && !side.Rows.HasSameRows(result)
            )
        )
        {
            return result;
        }

        var highest = sides
            .Select(side => side.Rows)
            .Append(result)
            .Append(memory?.Result ?? result)
            .Max(rows => rows.Marks.Log);
        return result with { Marks = result.Marks with { Log = highest + Descent.Stamp } };
    }

    private static IEnumerable<string> WarnOfLeftovers(Side side, Side target)
    {
        if (
            target.IsDestination
            && side.Extras.Except(target.Extras, StringComparer.OrdinalIgnoreCase).ToList() is [_, ..] extras
        )
        {
            yield return $"'{side.Path}' has {string.Join(", ", extras)}, which the app's format and the destination lack. To keep that, merge into a new destination.";
        }

        if (side.Rows.Orphans.Except(target.Rows.Orphans).Count() is > 0 and var orphans)
        {
            yield return FormattableString.Invariant(
                $"'{side.Path}' has log rows that belong to no task ({orphans}). They are not merged; Test-RegularlyDatabase -Detailed lists them."
            );
        }
    }
}
