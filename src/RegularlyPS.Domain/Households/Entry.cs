namespace RegularlyPS.Domain.Households;

/// <summary>A log row without its task, and small: a merge holds several logs of a million rows.</summary>
/// <param name="Day">The day's number, or <see cref="NoDay"/>.</param>
/// <param name="Text">The note. Without a day, the date's text and a NUL come first.</param>
internal readonly record struct Entry(long Id, int Day, string Text)
{
    public const int NoDay = -1;

    public const long NoId = long.MinValue;

    public static Comparer<Entry> Order { get; } = Comparer<Entry>.Create(Compare);

    public StoredDate Date => Day == NoDay ? StoredDate.Parse(Text[..Text.IndexOf('\0')]) : DateOnly.FromDayNumber(Day);

    public string Note => Day == NoDay ? Text[(Text.IndexOf('\0') + 1)..] : Text;

    public static Entry Of(LogRow row) =>
        row.Date.Day is { } day ? new(row.Id, day.DayNumber, row.Note) : new(row.Id, NoDay, $"{row.Date}\0{row.Note}");

    /// <summary>Zero for the same completion: the same day and note, whatever the id.</summary>
    public static int CompareCompletions(Entry a, Entry b) =>
        a.Day != b.Day ? a.Day.CompareTo(b.Day) : string.CompareOrdinal(a.Text, b.Text);

    /// <summary>The order of every task's log in a merge.</summary>
    public static int Compare(Entry a, Entry b)
    {
        var order = CompareCompletions(a, b);
        return order != 0 ? order : a.Id.CompareTo(b.Id);
    }

    /// <summary>The entries of one sorted log that another does not have exactly so, id and all.</summary>
    public static IEnumerable<Entry> OnlyIn(Entry[] log, Entry[] other)
    {
        var at = 0;
        foreach (var entry in log)
        {
            while (at < other.Length && Compare(other[at], entry) < 0)
            {
                at++;
            }

            if (at == other.Length || other[at] != entry)
            {
                yield return entry;
            }
        }
    }

    public LogRow ToRow(long taskId) => new(Id, taskId, Date, Note);

    public override string ToString() => Note.Length == 0 ? Date.ToString() : $"{Date} {Note}";
}
