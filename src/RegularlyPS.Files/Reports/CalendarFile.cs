using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Reports;

/// <summary>The forecast as iCalendar: an all-day event for each occurrence.</summary>
internal static class CalendarFile
{
    public const int MostEvents = 100_000;

    public static void Write(Stream stream, IEnumerable<RegularlyOccurrence> occurrences, DateTime utcNow)
    {
        var calendar = new Calendar { ProductId = "-//RegularlyPS//Chores//EN" };
        calendar.AddProperty("X-WR-CALNAME", "Chores");
        foreach (var occurrence in occurrences)
        {
            calendar.Events.Add(EventOf(occurrence, utcNow));
        }

        new CalendarSerializer().Serialize(calendar, stream, new UTF8Encoding(false));
    }

    private static CalendarEvent EventOf(RegularlyOccurrence occurrence, DateTime utcNow)
    {
        var task = occurrence.Task;
        var room = task.TagRows.FirstOrDefault(tag => tag.Role == TagRole.Room);
        return new CalendarEvent
        {
            Uid = UidOf(occurrence),

            // Calendars take an event for an update when its sequence number has risen.
            Sequence = (int)(utcNow - DateTime.UnixEpoch).TotalMinutes,
            DtStamp = new CalDateTime(utcNow),
            Start = new CalDateTime(occurrence.Day),
            End = new CalDateTime(occurrence.Day.Plus(1)),
            Summary = Printable(task.Name),
            Description = task.Details.Length == 0 ? null : Printable(task.Details),
            Location = room is null ? null : Printable(room.Name),
            Categories = [.. task.Tags.Select(Printable)],
            Transparency = TransparencyType.Transparent,
        };
    }

    /// <summary>
    /// The n-th next time of a task is the same event when its date moves, the task is renamed or the file is exported
    /// afresh. The day of creation tells apart the tasks of two households that share an id.
    /// </summary>
    private static string UidOf(RegularlyOccurrence occurrence)
    {
        var created = occurrence.Task.Row.Created.Day?.DayNumber ?? 0;
        return $"task-{occurrence.Id}-{created}-{occurrence.Number}@regularlyps";
    }

    private static string Printable(string text) =>
        string.Concat(text.ReplaceLineEndings("\n").Select(letter => CanBeWritten(letter) ? letter : ' '));

    // The format has a way to write a line break and a tab, and none for other control characters.
    private static bool CanBeWritten(char letter) => letter is '\n' or '\t' || !char.IsControl(letter);
}
