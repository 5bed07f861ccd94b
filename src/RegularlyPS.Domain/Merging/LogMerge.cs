using System.Runtime.InteropServices;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Merges the logs of one task. Entries that the first side lacks come out with <see cref="Entry.NoId"/>.</summary>
/// <param name="buffer">Room to work in, shared by all tasks.</param>
internal sealed class LogMerge(
    Side[] sides,
    Lineage<TaskState> lineage,
    Func<int, bool> mayDelete,
    Report.Subject report,
    List<Entry> buffer
)
{
    private readonly Tally _tally = new([
        .. lineage.Versions.Select(LogOf),
        LogOf(lineage.Base),
        lineage.Past.Log,
        .. lineage.Bases.SkipLast(1).Select(LogOf),
    ]);
    private readonly bool _isNew = report.IsNew(lineage);

    private int InBase => _tally.Count(sides.Length);

    // A deleted task that comes back brings all its history.
    private int InPast => lineage.Past.IsDeleted ? 0 : _tally.Count(sides.Length + 1);

    /// <summary>Whether the side has completed the task in a way that neither that base nor an earlier merge has seen.</summary>
    public static bool HasNews(Lineage<TaskState> lineage, Side side, TaskState task, int since)
    {
        var tally = new Tally(task.Log, LogOf(lineage.BaseAt(since)), side.Descent.FromBase ? [] : lineage.Past.Log);
        while (tally.MoveNext())
        {
            if (tally.Count(0) > Math.Max(tally.Count(1), tally.Count(2)))
            {
                return true;
            }
        }

        return task.UnloggedDay is { } day && day != lineage.BaseAt(since)?.UnloggedDay && !WasLogged(lineage, day);
    }

    public Entry[] Run()
    {
        buffer.Clear();
        while (_tally.MoveNext())
        {
            var (count, source) = Settle();
            var kept = _tally[0];
            for (var i = 0; i < count; i++)
            {
                buffer.Add(i < kept.Length ? kept[i] : _tally.Current with { Id = Entry.NoId });
            }

            ReportDifference(count, source);
        }

        RescueUnloggedDays();
        return lineage.Versions[0]?.Log is { } first && CollectionsMarshal.AsSpan(buffer).SequenceEqual(first)
            ? first
            : [.. buffer];
    }

    private static Entry[] LogOf(TaskState? task) => task?.Log ?? [];

    private static bool WasLogged(Lineage<TaskState> lineage, int day) =>
        lineage.Bases.SelectMany(LogOf).Concat(lineage.Past.Log).Any(entry => entry.Day == day);

    // The highest count wins. Where no side has more than the base, the lowest does: someone deleted the rest.
    private (int Count, Side? Source) Settle()
    {
        (int Count, Side? Source) most = (InBase, null),
            least = most;
        for (var i = 0; i < sides.Length; i++)
        {
            var count = CountOf(i);
            if (count > InBase && IsOld(sides[i].Descent, count))
            {
                report
                    .Completion(_tally.Current)
                    .Conflict(null, null, null, _tally.Current.ToString(), sides[i], Reasons.DeletedEarlier);
            }
            else if (count > most.Count)
            {
                most = (count, sides[i]);
            }
            else if (count < least.Count && mayDelete(i) && !IsInDoubt(i))
            {
                least = (count, sides[i]);
            }
        }

        return most.Count > InBase ? most : least;
    }

    // A side with an older base has not undone what the desk has done since: only its own step counts.
    private int CountOf(int side)
    {
        var (count, start) = (_tally.Count(side), sides[side].Descent.Start);
        var had = start < lineage.Bases.Length - 1 ? _tally.Count(sides.Length + 2 + start) : InBase;
        return count > had ? Math.Max(count, InBase)
            : count < had ? Math.Min(count, InBase)
            : InBase;
    }

    private bool IsOld(Descent descent, int count) =>
        !descent.FromBase && (count <= InPast || (descent.IsSpent && lineage.Base is not null));

    private bool IsInDoubt(int side)
    {
        foreach (var entry in _tally[sides.Length])
        {
            if (sides[side].Descent.DoubtfulEntries.Contains(entry.Id))
            {
                report.Completion(entry).Conflict(null, entry.ToString(), null, null, sides[side], Reasons.MovedOrNew);
                return true;
            }
        }

        return false;
    }

    private void ReportDifference(int count, Side? source)
    {
        if (!_isNew)
        {
            var before = report.CountBefore(lineage, _tally);
            for (var i = Math.Min(before, count); i < Math.Max(before, count); i++)
            {
                report.Completion(_tally.Current).Presence(count > before, _tally.Current.ToString(), source);
            }
        }
    }

    private void RescueUnloggedDays()
    {
        foreach (var (side, task) in lineage.Holders)
        {
            if (task.UnloggedDay is { } day && !WasLogged(lineage, day) && !buffer.Exists(entry => entry.Day == day))
            {
                var entry = new Entry(Entry.NoId, day, "");
                buffer.Insert(buffer.FindLastIndex(other => other.Day < day) + 1, entry);
                report.Completion(entry).Presence(true, entry.ToString(), side);
            }
        }
    }
}
