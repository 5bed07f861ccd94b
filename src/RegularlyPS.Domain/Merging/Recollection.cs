using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Works out what the next merge must know of this one's inputs.</summary>
internal static class Recollection
{
    public static List<Past> OfTasks(List<Lineage<TaskState>> lineages, TagMerge tags) =>
        [
            .. lineages
                .Select(lineage =>
                    Of(lineage, Fields.OfTask, Alias.Of) with
                    {
                        Tags = TagsTakenOff(lineage, tags),
                        Log = DeletedEntries(lineage),
                    }
                )
                .Where(past => !past.IsEmpty),
        ];

    /// <summary>Tags that have become one share one past.</summary>
    public static List<Past> OfTags(List<Lineage<TagRow>> lineages)
    {
        var pasts = lineages
            .Select(lineage => Of(lineage, Fields.OfTag, Alias.Of))
            .Where(past => !past.IsEmpty)
            .ToList();
        var living = pasts
            .Where(past => !past.IsDeleted)
            .GroupBy(past => past.Heir)
            .Select(group => new Past(
                group.Key,
                [.. group.SelectMany(past => past.Aliases)],
                [.. group.SelectMany(past => past.Values)],
                [],
                []
            ));
        return [.. living, .. pasts.Where(past => past.IsDeleted)];
    }

    private static Past Of<T>(Lineage<T> lineage, IReadOnlyList<Field<T>> fields, Func<T, Alias> aliasOf)
        where T : class
    {
        var heir = lineage.Result is null ? null : aliasOf(lineage.Result);
        return new(
            heir?.Id,
            [.. lineage.Past.Aliases.Union(lineage.All.Select(aliasOf)).Where(alias => alias != heir)],
            [.. fields.SelectMany(field => FormerValues(lineage, field))],
            [],
            []
        );
    }

    private static IEnumerable<FormerValue> FormerValues<T>(Lineage<T> lineage, Field<T> field)
        where T : class
    {
        var replaced = lineage
            .All.Where(version => lineage.Result is null || !field.Same(version, lineage.Result))
            .Select(version => new FormerValue(field.Name, field.Text(version), IsRecent: true, LostConflict: false));
        return lineage
            .Past.Values.Where(value =>
                value.Field == field.Name && (lineage.Result is null || value.Text != field.Text(lineage.Result))
            )
            .Select(value => value with { IsRecent = false })
            .UnionBy(replaced, value => value.Text)
            .Select(value =>
                value with
                {
                    LostConflict = value.LostConflict || lineage.Losers.Contains((value.Field, value.Text)),
                }
            );
    }

    private static string[] TagsTakenOff(Lineage<TaskState> lineage, TagMerge tags) =>
        [
            .. tags.TranslatePast(lineage.Past)
                .Concat(
                    Enumerable.Range(0, lineage.Bases.Length).SelectMany(start => tags.TranslateBase(lineage, start))
                )
                .Concat(lineage.Holders.SelectMany(holder => tags.Translate(holder.Side, holder.Version.Tags)))
                .Except(lineage.Result?.Tags ?? [], Names.Comparer),
        ];

    private static Entry[] DeletedEntries(Lineage<TaskState> lineage)
    {
        Entry[][] logs = [lineage.Result?.Log ?? [], lineage.Past.Log, .. lineage.All.Select(task => task.Log)];
        var (tally, deleted) = (new Tally(logs), new List<Entry>());
        while (tally.MoveNext())
        {
            var fullest = 0;
            for (var i = 1; i < logs.Length; i++)
            {
                fullest = tally.Count(i) > tally.Count(fullest) ? i : fullest;
            }

            deleted.AddRange(fullest == 0 ? [] : tally[fullest]);
        }

        // A deleted task's only record of a day must not look like news when an old export shows it again.
        var unlogged = lineage.Result is null
            ? lineage.All.Select(task => task.UnloggedDay).OfType<int>().Except(deleted.Select(entry => entry.Day))
            : [];
        return [.. deleted.Concat(unlogged.Select(day => new Entry(0, day, ""))).Order(Entry.Order)];
    }
}
