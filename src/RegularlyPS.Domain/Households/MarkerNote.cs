namespace RegularlyPS.Domain.Households;

/// <summary>
/// The notes that make a log entry no completion. Only these exact words do, so that a note of the user's own, such as
/// <c>[not done: too tired]</c>, keeps its meaning.
/// </summary>
internal static class MarkerNote
{
    public const string Opening = "[not done: ";

    /// <param name="reason">Null where only the task's fixed days move its date.</param>
    public static string Of(TaskRest? reason) => $"{Opening}{WordsFor(reason)}]";

    public static string Of(Holiday past) => $"{Opening}{DetailsLine.Part(past)}]";

    /// <summary>It still is one if someone has typed behind it on the phone.</summary>
    public static bool IsMarker(string note) =>
        Reason(note) is { } reason
        && (
            reason == WordsFor(null)
            || Enum.GetValues<TaskRest>().Any(rest => WordsFor(rest) == reason)
            || PastHoliday(note) is not null
        );

    public static Holiday? PastHoliday(string note) =>
        Reason(note) is { } reason ? DetailsLine.ReadHoliday(reason) : null;

    private static string? Reason(string note)
    {
        var end = note.StartsWith(Opening, StringComparison.Ordinal) ? note.IndexOf(']') : -1;
        return end < 0 ? null : note[Opening.Length..end];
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
