namespace RegularlyPS.Domain.Households;

/// <summary>Tags as people see them.</summary>
internal static class TagLists
{
    extension(TagList)
    {
        public static TagList Of(IEnumerable<TagRow> tags, RegularlyObject? holder = null) =>
            new(tags.Select(tag => tag.Name).ToArray()) { Holder = holder };
    }

    /// <summary>What tells tasks of one name apart, such as <c>Id 4 (Sam, Kitchen)</c>.</summary>
    public static IReadOnlyList<string> Describe(this Household household, IEnumerable<TaskRow> tasks) =>
        [.. tasks.Select(task => $"Id {task.Id} ({TagsInWords(household.TagsOf(task.Id))})")];

    private static string TagsInWords(IReadOnlyList<TagRow> tags) =>
        tags.Count == 0 ? "no tags" : TagList.Of(tags).ToString();
}
