using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>A field by its name, of the task or tag that a key stands for.</summary>
internal static class RevisionFields
{
    /// <summary>Null also if the revision lacks the key.</summary>
    public static object? ValueOf(this Revision revision, long key, string field)
    {
        if (revision.Tasks.TryGetValue(key, out var task))
        {
            return Named(TaskFields.All, field)?.Value(task.Row);
        }

        return revision.Tags.TryGetValue(key, out var tag) ? Named(Fields.OfTag, field)?.Value(tag) : null;
    }

    /// <summary>Takes the field from another revision, in place. False if either lacks the key.</summary>
    public static bool TryTake(this Revision revision, long key, string field, Revision from)
    {
        if (revision.Tasks.TryGetValue(key, out var task) && from.Tasks.TryGetValue(key, out var otherTask))
        {
            revision.Tasks[key] = task with { Row = Named(TaskFields.All, field)!.Copy(task.Row, otherTask.Row) };
            return true;
        }

        if (revision.Tags.TryGetValue(key, out var tag) && from.Tags.TryGetValue(key, out var otherTag))
        {
            revision.Tags[key] = Named(Fields.OfTag, field)!.Copy(tag, otherTag);
            return true;
        }

        return false;
    }

    private static Field<T>? Named<T>(IEnumerable<Field<T>> fields, string name) =>
        fields.FirstOrDefault(field => field.Name == name);
}
