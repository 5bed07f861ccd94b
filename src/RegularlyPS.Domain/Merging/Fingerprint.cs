namespace RegularlyPS.Domain.Merging;

/// <summary>Tells an export that has been merged before. It is stored, so it must be the same in every process, as .NET's string hashes are not.</summary>
internal static class Fingerprint
{
    public static long Of(Snapshot rows)
    {
        var hash = Mix(Mix(Mix(Mix(1, rows.Marks.Tasks), rows.Marks.Tags), rows.Marks.Links), rows.Marks.Log);
        foreach (var task in rows.Tasks)
        {
            hash = Mix(Mix(Mix(hash, task.Row.Id), task.Row.Created.Text), task.Row.LastPerformed.Text);
            hash = Fields.OfTask.Aggregate(hash, (sum, field) => Mix(sum, field.Text(task)));
            hash = task.Log.Aggregate(hash, (sum, entry) => Mix(Mix(Mix(sum, entry.Id), entry.Day), entry.Text));
        }

        hash = rows.Tags.Aggregate(hash, (sum, tag) => Mix(Mix(Mix(sum, tag.Id), tag.Position), tag.Name));
        return rows.Links.Aggregate(hash, (sum, link) => Mix(Mix(sum, link.TaskId), link.TagId));
    }

    private static long Mix(long hash, string? text)
    {
        foreach (var letter in text.AsSpan())
        {
            hash = Mix(hash, letter);
        }

        return Mix(hash, text?.Length ?? -1);
    }

    private static long Mix(long hash, long value) =>
        unchecked(long.RotateLeft((hash ^ value) * 0x2545F4914F6CDD1D, 29));
}
