using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>A log row without its task, and small: a merge holds several logs of a million rows.</summary>
/// <param name="Day">The day's number, or <see cref="NoDay"/>.</param>
/// <param name="Text">The note. Without a day, the date's text and a NUL come first.</param>
internal readonly record struct Entry(long Id, int Day, string Text)
{
    public const int NoDay = -1;

    public const long NoId = long.MinValue;

    public StoredDate Date =>
        Day == NoDay ? StoredDate.Parse(Text[..NoteStart].TrimEnd('\0')) : DateOnly.FromDayNumber(Day);

    public string Note => Text[NoteStart..];

    private int NoteStart => Day == NoDay ? Text.IndexOf('\0') + 1 : 0;

    public static Entry Of(LogRow row) =>
        row.Date.Day is { } day ? new(row.Id, day.DayNumber, row.Note) : new(row.Id, NoDay, $"{row.Date}\0{row.Note}");

    /// <summary>The order of every task's log in a merge: by day, then note, then id.</summary>
    public static int Compare(Entry a, Entry b)
    {
        var order = a.Day != b.Day ? a.Day.CompareTo(b.Day) : string.CompareOrdinal(a.Text, b.Text);
        return order != 0 ? order : a.Id.CompareTo(b.Id);
    }

    /// <summary>Sorts the log in place. Most are in order already.</summary>
    public static Entry[] Sort(Entry[] log)
    {
        for (var i = 1; i < log.Length; i++)
        {
            if (Compare(log[i - 1], log[i]) > 0)
            {
                Array.Sort(log, Compare);
                break;
            }
        }

        return log;
    }

    /// <summary>Whether two logs hold the same rows, ids and all.</summary>
    public static bool AreSame(Entry[] a, Entry[] b) => a == b || a.AsSpan().SequenceEqual(b);

    /// <summary>The entries of one sorted log that another does not have exactly so, id and all.</summary>
    public static List<Entry> OnlyIn(Entry[] log, Entry[] other)
    {
        var entries = new List<Entry>();
        var next = 0;
        foreach (var entry in log == other ? [] : log)
        {
            while (next < other.Length && Compare(other[next], entry) < 0)
            {
                next++;
            }

            if (next == other.Length || other[next] != entry)
            {
                entries.Add(entry);
            }
        }

        return entries;
    }

    /// <summary>Whether the day and the note are the same, whatever the ids and whoever is credited.</summary>
    public bool IsSameCompletion(Entry other) => Day == other.Day && WithoutCredit().Text == other.WithoutCredit().Text;

    public Entry WithoutCredit() => WithNote(CompletionNote.TextOf(Note));

    public Entry WithNote(string note) => this with { Text = Text[..NoteStart] + note };

    public LogRow ToRow(long taskId) => new(Id, taskId, Date, Note);

    public override string ToString() => Note.Length == 0 ? Date.ToString() : $"{Date} {Note}";
}
