namespace RegularlyPS.Domain.Households;

/// <summary>
/// The notes that make a log entry no completion. Only these exact words do, so that a note of the user's own, such as
/// <c>[not done: too tired]</c>, keeps its meaning.
/// </summary>
internal static class MarkerNote
{
    public const string Opening = "[not done: ";

    private static readonly string[] Reasons =
    [
        WordsFor(null),
        .. Enum.GetValues<TaskRest>().Select(rest => WordsFor(rest)),
    ];

    /// <param name="reason">Null where only the task's fixed days move its date.</param>
    public static string Of(TaskRest? reason) => $"{Opening}{WordsFor(reason)}]";

    public static string Of(Holiday past) => $"{Opening}{DetailsParts.Part(past)}]";

    /// <summary>It still is one if someone has typed before or behind it on the phone.</summary>
    public static bool IsMarker(string note) => Find(note) is not null;

    public static Holiday? PastHoliday(string note) =>
        Find(note) is var (reason, _) ? DetailsParts.ReadHoliday(reason) : null;

    /// <summary>What someone has typed beside a marker.</summary>
    public static string TypedBeside(string note) =>
        Find(note) is var (reason, start)
            ? $"{note[..start].Trim()} {note[(start + Opening.Length + reason.Length + 1)..].Trim()}".Trim()
            : "";

    private static (string Reason, int Start)? Find(string note)
    {
        var start = -1;
        while ((start = note.IndexOf(Opening, start + 1, StringComparison.Ordinal)) >= 0)
        {
            var end = note.IndexOf(']', start);
            var reason = end < 0 ? "" : note[(start + Opening.Length)..end];
            if (Reasons.Contains(reason) || DetailsParts.ReadHoliday(reason) is not null)
            {
                return (reason, start);
            }
        }

        return null;
    }

    private static string WordsFor(TaskRest? reason) =>
        reason switch
        {
            null => "fixed day",
            TaskRest.Skipped => "skipped",
            TaskRest.PutOff => "put off",
            TaskRest.Holiday => "on holiday",
            TaskRest.Suspended => "suspended",
            _ => "out of season",
        };
}
