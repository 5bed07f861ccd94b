using RegularlyPS.Domain.Households;

namespace RegularlyPS;

public sealed class RegularlyTag : RegularlyObject
{
    private readonly TagRow _row;

    private RegularlyTag(string? databasePath, TagRow row, int taskCount)
        : base(databasePath)
    {
        _row = row;
        TaskCount = taskCount;
    }

    public long Id => _row.Id;

    public string Name => _row.Name;

    public int Position => _row.Position;

    public int TaskCount { get; }

    public TagRole Role => _row.Role;

    public override string ToString() => Name;

    /// <summary>The tags in the app's order, each with the number of its tasks.</summary>
    internal static IReadOnlyList<RegularlyTag> Of(Household household, IEnumerable<TagRow> tags)
    {
        var counts = household.TaskCountsByTag();
        return
        [
            .. tags.Distinct()
                .Order(Household.TagOrder)
                .Select(tag => new RegularlyTag(household.Path, tag, counts.GetValueOrDefault(tag.Id))),
        ];
    }
}
