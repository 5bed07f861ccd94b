using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.OtherApps;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Data.OtherApps.Loop;

/// <summary>
/// A row of Loop's Habits table, to be done <paramref name="Times"/> in <paramref name="Days"/>. Loop has no habit
/// without a rhythm, and no rooms to tell namesakes apart, so the habit's question says "As needed. Room: Bath".
/// </summary>
internal sealed partial record LoopHabit(
    long Id,
    string? Uuid,
    string? Name,
    string Description,
    string Question,
    long Times,
    long Days,
    long Archived,
    long? ReminderHour,
    long? ReminderMinute
)
{
    private const string AsNeeded = "As needed.";

    public long IsNumeric { get; init; }

    public long IsAtMost { get; init; }

    public string Unit { get; init; } = "";

    /// <summary>A habit that counts something to avoid, such as "at most two coffees", has no period.</summary>
    public bool IsLimit => IsNumeric != 0 && IsAtMost != 0;

    public bool HasWholePeriod => IsLimit || Days % Times == 0;

    public static LoopHabit Of(AppChore chore, long id)
    {
        var task = chore.Task;
        var reminder = TimeOf(task.NotificationTime);
        string?[] question = [task.Period == 0 ? AsNeeded : null, chore.Room is null ? null : $"Room: {chore.Room}"];
        return new(
            id,
            chore.Key!.Value.ToString("N"),
            task.Name,
            task.Details,
            string.Join(' ', question.OfType<string>()),
            Times: 1,
            Days: task.Period == 0 ? DaysIn.Year : task.Period,
            Archived: task.IsRetired ? 1 : 0,
            reminder?.Hour,
            reminder?.Minute
        );
    }

    public static TimeOnly? TimeOf(string? text) =>
        TimeOnly.TryParseExact(text, "H:m", CultureInfo.InvariantCulture, default, out var time) ? time : null;

    public AppChore ToChore()
    {
        var ours = OurQuestion().Match(Question);
        var isAsNeeded = IsLimit || (ours.Groups["asNeeded"].Success && (Times, Days) == (1, DaysIn.Year));
        var period = (int)
            Math.Clamp(Math.Round((double)Days / Times, MidpointRounding.AwayFromZero), 1, Periods.Longest);

        // Loop's version 23 moved each description to the question.
        string[] details = [ours.Success ? "" : Question, Description];
        var hasReminder =
            ReminderHour is >= 0 and < TimeSpan.HoursPerDay && ReminderMinute is >= 0 and < TimeSpan.MinutesPerHour;
        var task = new TaskRow(Id, AppChore.NameOrPlaceholder(Name), isAsNeeded ? 0 : period)
        {
            Details = string.Join('\n', details.Where(text => text != "")),
            NotificationTime = hasReminder
                ? FormattableString.Invariant($"{ReminderHour:00}:{ReminderMinute:00}")
                : null,
        };

        // Loop does not say when a habit was archived. An import retires it as of its own day.
        return new(
            Guid.TryParse(Uuid, out var key) ? key : null,
            task.WithRetiredOn(Archived == 0 ? null : DateOnly.MinValue)
        )
        {
            Room = ours.Groups["room"] is { Success: true } room ? room.Value : null,
        };
    }

    [GeneratedRegex(@"^(?<asNeeded>As needed\. ?)?(Room: (?<room>\S.*))?$")]
    private static partial Regex OurQuestion();
}
