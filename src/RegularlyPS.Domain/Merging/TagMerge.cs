using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The tags of a merge. Names are settled first, so that tasks can speak of tags by their merged names.</summary>
internal sealed class TagMerge
{
    private readonly Dictionary<Side, Dictionary<string, Lineage<TagRow>>> _bySide = new(
        ReferenceEqualityComparer.Instance
    );
    private readonly Dictionary<string, Lineage<TagRow>>[] _inBases;
    private readonly Dictionary<Lineage<TagRow>, (TagRow Tag, Report.Subject Report)> _settled = [];

    public TagMerge(Side[] sides, IReadOnlyList<Snapshot> bases, IReadOnlyList<Past> pasts, Report report)
    {
        Lineages = Lineage<TagRow>.Start(
            sides,
            bases.Select(start => start.Tags.DistinctBy(tag => tag.Name, Names.Comparer)),
            pasts,
            tag => tag.Id
        );
        _inBases =
        [
            .. bases.Select(
                (_, i) =>
                    Lineages
                        .Where(lineage => lineage.BaseAt(i) is not null)
                        .ToDictionary(lineage => lineage.BaseAt(i)!.Name, Names.Comparer)
            ),
        ];
        foreach (var side in Enumerable.Range(0, sides.Length).OrderByDescending(i => sides[i].Descent.FromBase))
        {
            _bySide[sides[side]] = TagMatcher.Match(sides, side, Lineages);
        }

        foreach (var lineage in Lineages.Where(lineage => lineage.All.Any()))
        {
            var subject = report.About(RegularlyItemKind.Tag);
            _settled[lineage] = (FieldMerge.Run(lineage, Fields.OfTag, subject, Speaks), subject);
        }
    }

    public List<Lineage<TagRow>> Lineages { get; }

    public string NameOf(Side side, string tag) => _settled[_bySide[side][tag]].Tag.Name;

    public HashSet<string> Translate(Side side, IEnumerable<string> tags) =>
        new(tags.Select(tag => NameOf(side, tag)), Names.Comparer);

    /// <summary>The tags that the task has in one of the bases.</summary>
    public HashSet<string> TranslateBase(Lineage<TaskState> task, int start) =>
        Translate(start, task.BaseAt(start)?.Tags ?? []);

    /// <summary>The tags that earlier merges took off a task.</summary>
    public HashSet<string> TranslatePast(Past past) => Translate(0, past.Tags);

    /// <summary>Whether the side has the tag of that merged name, on any task or none.</summary>
    public bool Has(Side side, string name) =>
        _bySide[side].TryGetValue(name, out var lineage) && Names.Same(_settled[lineage].Tag.Name, name);

    /// <summary>Decides which tags stay, given those that the merged tasks have.</summary>
    public void Finish(HashSet<string> inUse)
    {
        var provided = Lineages
            .Where(lineage => lineage.All.Any() && !IsDeleted(lineage))
            .Select(lineage => _settled[lineage].Tag.Name)
            .ToHashSet(Names.Comparer);
        foreach (var lineage in Lineages.Where(lineage => lineage.All.Any()))
        {
            var (tag, report) = _settled[lineage];
            var user = lineage.Holders.OrderByDescending(holder => IsRenamed(lineage, holder)).FirstOrDefault();
            var isNeeded = IsRenamed(lineage, user) || (inUse.Contains(tag.Name) && !provided.Contains(tag.Name));
            lineage.Result = !IsDeleted(lineage) || isNeeded ? tag : null;
            report.Close(lineage, tag.Name, tag.Name, keptFor: IsDeleted(lineage) && isNeeded ? user.Side : null);
        }

        ReportTwins();
    }

    /// <summary>Call once the results are numbered, which moves along the tags that want one position.</summary>
    public void ReportMoves()
    {
        foreach (var (lineage, (tag, report)) in _settled)
        {
            if (
                lineage.Result is { } result
                && result.Position != tag.Position
                && !report.IsNew(lineage)
                && result.Position != report.Before(lineage)?.Position
            )
            {
                report.Changed(
                    Fields.TagPosition.Name,
                    result.Position,
                    lineage.Holders.FirstOrDefault().Side,
                    tag.Position
                );
            }
        }
    }

    private static bool IsDeleted(Lineage<TagRow> lineage) => lineage.WasDeleted || lineage.Deleters.Any();

    private static bool IsRenamed(Lineage<TagRow> lineage, (Side Side, TagRow? Version) holder) =>
        holder.Version is not null
        && lineage.IsEdit(Fields.TagName, holder.Side, holder.Version, holder.Side.StartAgainst(lineage.Deleters));

    // An export has no roles, which is not the same as having taken them away.
    private static bool Speaks(Field<TagRow> field, Side side, TagRow tag) =>
        field != Fields.TagRole || tag.Role != TagRole.None || (side.IsDestination && side.Descent.FromBase);

    private HashSet<string> Translate(int start, string[] tags) =>
        new(
            tags.Select(tag => _inBases[start].TryGetValue(tag, out var lineage) ? _settled[lineage].Tag.Name : tag),
            Names.Comparer
        );

    // Tags match by name, so two of one name in the same file become one.
    private void ReportTwins()
    {
        var twins = _bySide
            .Where(pair => !pair.Key.Descent.IsSpent)
            .SelectMany(pair =>
                pair.Key.Rows.Tags.GroupBy(tag => tag.Name, Names.Comparer)
                    .SelectMany(
                        namesakes => namesakes.Skip(1),
                        (_, tag) => (Side: pair.Key, tag.Name, Lineage: pair.Value[tag.Name])
                    )
            );
        foreach (
            var (side, name, lineage) in twins
                .Where(twin => twin.Lineage.Result is not null)
                .DistinctBy(twin => twin.Name)
        )
        {
            _settled[lineage].Report.Removed(name, side);
        }
    }
}
