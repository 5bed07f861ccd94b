using System.Runtime.InteropServices;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Numbers that tell whether content has changed. They are stored, so they must be the same in every process and
/// release, as .NET's own hashes are not.
/// </summary>
internal static class Fingerprint
{
    /// <summary>Tells an export that has been seen before. Reminders that the phone has shown do not count.</summary>
    public static long OfExport(Snapshot rows)
    {
        var (tasks, tags, links, log) = rows.Counters;
        var hash = Mix(Mix(Mix(Mix(1, tasks), tags), links), log);
        foreach (var task in rows.Tasks)
        {
            hash = Mix(hash, task.Row);
            foreach (var entry in task.Log)
            {
                hash = Mix(Mix(Mix(hash, entry.Id), entry.Day), entry.Text);
            }
        }

        foreach (var tag in rows.Tags)
        {
            hash = Mix(hash, tag);
        }

        foreach (var link in rows.Links)
        {
            hash = Mix(hash, link);
        }

        return hash;
    }

    /// <summary>
    /// Tells whether another program has written to the database. It leaves out the log, which few commands read, and
    /// it is a sum, so that <see cref="OfChanges"/> can bring it up to date.
    /// </summary>
    public static long OfTables(IEnumerable<TaskRow> tasks, IEnumerable<TagRow> tags, IEnumerable<LinkRow> links) =>
        unchecked(Sum(tasks, Mix) + Sum(tags, Mix) + Sum(links, Mix));

    /// <summary>What the changes add to <see cref="OfTables"/>.</summary>
    public static long OfChanges(ChangeSet changes) =>
        unchecked(Gain(changes.Tasks, Mix) + Gain(changes.Tags, Mix) + Gain(changes.Links, Mix));

    public static long OfBytes(ReadOnlySpan<byte> bytes)
    {
        var hash = (long)bytes.Length;
        var words = MemoryMarshal.Cast<byte, long>(bytes);
        foreach (var word in words)
        {
            hash = Mix(hash, word);
        }

        foreach (var rest in bytes[(words.Length * sizeof(long))..])
        {
            hash = Mix(hash, rest);
        }

        return hash;
    }

    public static long Mix(long hash, long value) =>
        unchecked(long.RotateLeft((hash ^ value) * 0x2545F4914F6CDD1D, 29));

    private static long Gain<T>(TableChanges<T> changes, Func<long, T, long> mix)
        where T : IStoredRow
    {
        var gain = unchecked(Sum(changes.Added, mix) - Sum(changes.Removed, mix));
        foreach (var (old, @new) in changes.Changed)
        {
            gain = unchecked(gain + mix(1, @new) - mix(1, old));
        }

        return gain;
    }

    private static long Sum<T>(IEnumerable<T> rows, Func<long, T, long> mix)
    {
        var sum = 0L;
        foreach (var row in rows)
        {
            sum = unchecked(sum + mix(1, row));
        }

        return sum;
    }

    private static long Mix(long hash, TaskRow task)
    {
        hash = Mix(hash, task.Id);
        ReadOnlySpan<string?> texts =
        [
            task.Created.Text,
            task.LastPerformed.Text,
            task.Name,
            FormattableString.Invariant($"{task.Period}"),
            task.FirstDue.Text is "" ? null : task.FirstDue.Text,
            task.StoredDetails,
            task.NotificationsEnabled.ToString(),
            task.NotificationTime,
            task.NotificationPeriod is { } days ? FormattableString.Invariant($"{days}") : null,
        ];
        foreach (var text in texts)
        {
            hash = Mix(hash, text);
        }

        return hash;
    }

    private static long Mix(long hash, TagRow tag) => Mix(Mix(Mix(hash, tag.Id), tag.Position), tag.Name);

    private static long Mix(long hash, LinkRow link) => Mix(Mix(hash, link.TaskId), link.TagId);

    private static long Mix(long hash, string? text)
    {
        foreach (var letter in text.AsSpan())
        {
            hash = Mix(hash, letter);
        }

        return Mix(hash, text?.Length ?? -1);
    }
}
