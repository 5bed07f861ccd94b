using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Merging;

/// <summary>The differences between two households, whose tasks and tags match as in a merge without a base.</summary>
internal static class Comparison
{
    public static IEnumerable<RegularlyDifference> Run(Snapshot reference, Snapshot difference)
    {
        Side[] sides = [new("reference", reference), new("difference", difference)];
        var tags = new TagMerge(sides, [], [], new Report(sides, null));
        var tasks = TaskMatcher.Match(sides, [], [], tags);
        return tasks
            .OrderBy(lineage => lineage.All.First().Row.Name, Names.Comparer)
            .SelectMany(lineage => OfTask(lineage.Versions[0], lineage.Versions[1]))
            .Concat(
                tags.Lineages.OrderBy(lineage => lineage.All.First().Name, Names.Comparer)
                    .SelectMany(lineage => OfTag(lineage.Versions[0], lineage.Versions[1]))
            );
    }

    private static IEnumerable<RegularlyDifference> OfTag(TagRow? left, TagRow? right)
    {
        var subject = new Subject((left ?? right)!.Name, left?.Id, right?.Id);
        return left is null || right is null
            ? [subject.OnlyOn(left is not null, RegularlyItemKind.Tag, subject.Name)]
            : new[] { Fields.TagName, Fields.TagPosition }.SelectMany(field =>
                subject.Compare(RegularlyItemKind.Tag, field.Name, field.Value(left), field.Value(right))
            );
    }

    private static IEnumerable<RegularlyDifference> OfTask(TaskState? left, TaskState? right)
    {
        var subject = new Subject((left ?? right)!.Row.Name, left?.Row.Id, right?.Row.Id);
        if (left is null || right is null)
        {
            return [subject.OnlyOn(left is not null, RegularlyItemKind.Task, TaskMerge.Describe((left ?? right)!))];
        }

        // LastPerformed follows the log, so it is a difference of its own only where the log does not explain it.
        var completions = OfLogs(subject, left.Log, right.Log).ToList();
        var isUnexplained = completions.Count == 0 || left.UnloggedDay != right.UnloggedDay;
        return
        [
            .. Fields.OfTask.SelectMany(field =>
                subject.Compare(RegularlyItemKind.Task, field.Name, field.Value(left), field.Value(right))
            ),
            .. subject.Compare(
                RegularlyItemKind.Task,
                "Created",
                Fields.Value(left.Row.Created),
                Fields.Value(right.Row.Created)
            ),
            .. isUnexplained
                ? subject.Compare(
                    RegularlyItemKind.Task,
                    "LastPerformed",
                    Fields.Value(left.Row.LastPerformed),
                    Fields.Value(right.Row.LastPerformed)
                )
                : [],
            .. left
                .Tags.Except(right.Tags, Names.Comparer)
                .Select(tag => subject.OnlyOn(true, RegularlyItemKind.Link, tag)),
            .. right
                .Tags.Except(left.Tags, Names.Comparer)
                .Select(tag => subject.OnlyOn(false, RegularlyItemKind.Link, tag)),
            .. completions,
        ];
    }

    private static IEnumerable<RegularlyDifference> OfLogs(Subject subject, Entry[] left, Entry[] right)
    {
        var tally = new Tally(left, right);
        while (tally.MoveNext())
        {
            var surplus = tally.Count(0) - tally.Count(1);
            for (var i = 0; i < Math.Abs(surplus); i++)
            {
                yield return subject.OnlyOn(
                    surplus > 0,
                    RegularlyItemKind.Completion,
                    tally.Current.ToString(),
                    tally.Current.Date.Day?.ToDateTime()
                );
            }
        }
    }

    private sealed record Subject(string Name, long? LeftId, long? RightId)
    {
        public RegularlyDifference OnlyOn(bool left, RegularlyItemKind kind, string what, DateTime? date = null) =>
            new(kind, Name, null, left ? what : null, left ? null : what, left ? "<=" : "=>", date, LeftId, RightId);

        public IEnumerable<RegularlyDifference> Compare(
            RegularlyItemKind kind,
            string field,
            object? left,
            object? right
        ) => Equals(left, right) ? [] : [new(kind, Name, field, left, right, "<>", null, LeftId, RightId)];
    }
}
