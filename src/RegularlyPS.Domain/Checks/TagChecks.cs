using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Checks;

/// <summary>Faults in tags, and in their links to tasks.</summary>
internal static class TagChecks
{
    public static IEnumerable<Fault> BadLinks(Household household)
    {
        var linked = new HashSet<(long TaskId, long TagId)>();
        foreach (var link in household.Links)
        {
            var task = household.FindTask(link.TaskId);
            var tag = household.FindTag(link.TagId);
            if (task is null)
            {
                var message = $"A tag is linked to task {link.TaskId}, which does not exist.";
                yield return BadLink(FindingKind.OrphanLink, link, message);
            }
            else if (tag is null)
            {
                var message = $"'{task.Name}' is linked to tag {link.TagId}, which does not exist.";
                yield return BadLink(FindingKind.OrphanLink, link, message);
            }
            else if (!linked.Add((task.Id, tag.Id)))
            {
                var message = $"'{task.Name}' has the tag '{tag.Name}' more than once.";
                yield return BadLink(FindingKind.RepeatedLink, link, message);
            }
        }
    }

    public static IEnumerable<Fault> Duplicates(Household household)
    {
        foreach (var namesakes in household.Tags.GroupBy(tag => tag.Name, Names.Comparer))
        {
            var oldest = namesakes.First();
            foreach (var tag in namesakes.Skip(1))
            {
                var message =
                    $"The tags '{oldest.Name}' and '{tag.Name}' have the same name "
                    + "but for case, spaces or Unicode form.";
                yield return new Fault(FindingKind.DuplicateTag, "tags", tag.Id, message)
                {
                    Repair = $"Join them as '{oldest.Name}'.",
                    Mend = draft => draft.Tags.Join(tag.Id, oldest.Id),
                };
            }
        }
    }

    public static IEnumerable<Fault> ClashingPositions(Household household)
    {
        foreach (var clash in household.Tags.GroupBy(tag => tag.Position).Where(tags => tags.Count() > 1))
        {
            var names = Wording.List([.. clash.Select(tag => $"'{tag.Name}'")]);
            var message = $"The tags {names} share position {clash.Key}.";
            yield return new Fault(FindingKind.TagPosition, "tags", clash.Last().Id, message)
            {
                Repair = "Move the later tags along.",
                Mend = SpreadTags,
            };
        }
    }

    private static Fault BadLink(FindingKind kind, LinkRow link, string message) =>
        new(kind, "tasktags", link.Id, message)
        {
            Repair = "Remove the link.",
            Mend = draft => draft.Tags.Links.Remove(link),
        };

    private static void SpreadTags(Draft draft)
    {
        var firstFree = int.MinValue;
        foreach (var tag in draft.Tags.Rows.All.Order(Household.TagOrder).ToList())
        {
            var position = Math.Max(tag.Position, firstFree);
            draft.Tags.Rows.Update(tag with { Position = position });
            firstFree = position + 1;
        }
    }
}
