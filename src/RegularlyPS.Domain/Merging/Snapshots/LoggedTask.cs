using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>A task with its log, which is in <see cref="Entry.Compare"/> order.</summary>
internal record LoggedTask(TaskRow Row, Entry[] Log)
{
    /// <summary>A <c>LastPerformed</c> that the log lacks, and so the only record of its day.</summary>
    public int? UnloggedDay => Row.LastPerformed.Day?.DayNumber is { } day && !IsLogged(day) ? day : null;

    /// <summary>Whether <c>LastPerformed</c> is the newest day of the log, or empty if there is none.</summary>
    public bool FollowsLog =>
        !Row.LastPerformed.IsUnreadable && (Row.LastPerformed.Day?.DayNumber ?? Entry.NoDay) == NewestDay;

    public int NewestDay => Log.Length == 0 ? Entry.NoDay : Log[^1].Day;

    /// <summary>0 if the log is empty.</summary>
    public long HighestEntryId
    {
        get
        {
            long highest = 0;
            foreach (var entry in Log)
            {
                highest = Math.Max(highest, entry.Id);
            }

            return highest;
        }
    }

    public bool IsLogged(int day)
    {
        var index = Log.Length - 1;
        while (index >= 0 && Log[index].Day > day)
        {
            index--;
        }

        return index >= 0 && Log[index].Day == day;
    }
}
