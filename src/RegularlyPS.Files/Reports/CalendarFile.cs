using System.Text;
using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Reports;

/// <summary>A forecast or a plan as iCalendar: an all-day event for each occurrence.</summary>
internal static class CalendarFile
{
    public const int MostEvents = 100_000;

    /// <summary>Google Calendar imports no file over 1 MB.</summary>
    public const int MostBytesForGoogle = 1_000_000;

    /// <summary>RFC 5545 folds a longer line, by a line break and a space.</summary>
    private const int MostBytesInLine = 75;

    private const string LineBreak = "\r\n";
    private const string Fold = LineBreak + " ";

    /// <summary>
    /// The file's bytes, in parts. Ical.Net takes some 10 KB for each event that it holds, so it gets one at a time.
    /// </summary>
    public static List<byte[]> Content(
        IReadOnlyList<RegularlyOccurrence> occurrences,
        DateTime utcNow,
        Action throwIfCancelled
    )
    {
        var calendar = new Calendar { ProductId = "-//RegularlyPS//Chores//EN" };
        calendar.AddProperty("X-WR-CALNAME", "Chores");

        // A calendar must have a component. A time zone is one that shows nowhere.
        if (occurrences.Count == 0)
        {
            calendar.Children.Add(UniversalTime());
        }

        var frame = new CalendarSerializer().SerializeToString(calendar)!;
        var closingLine = frame.LastIndexOf("END:", StringComparison.Ordinal);
        var serializer = new EventSerializer();
        List<byte[]> parts = [Bytes(frame[..closingLine])];
        foreach (var occurrence in occurrences)
        {
            throwIfCancelled();
            parts.Add(Bytes(serializer.SerializeToString(EventOf(occurrence, utcNow))!));
        }

        parts.Add(Bytes(frame[closingLine..]));
        return parts;
    }

    private static byte[] Bytes(string lines) => Encoding.UTF8.GetBytes(Refolded(lines));

    /// <summary>Ical.Net may fold a line between the two halves of an emoji, which UTF-8 cannot write apart.</summary>
    private static string Refolded(string calendar)
    {
        var folded = new StringBuilder(calendar.Length);
        var unfolded = calendar.Replace(Fold, "", StringComparison.Ordinal);
        foreach (var line in unfolded.Split(LineBreak, StringSplitOptions.RemoveEmptyEntries))
        {
            AppendFolded(folded, line);
        }

        return folded.ToString();
    }

    private static void AppendFolded(StringBuilder text, string line)
    {
        var bytesInLine = 0;
        var start = 0;
        var end = 0;
        foreach (var character in line.EnumerateRunes())
        {
            if (bytesInLine + character.Utf8SequenceLength > MostBytesInLine)
            {
                text.Append(line, start, end - start).Append(Fold);
                start = end;
                bytesInLine = " ".Length;
            }

            end += character.Utf16SequenceLength;
            bytesInLine += character.Utf8SequenceLength;
        }

        text.Append(line, start, end - start).Append(LineBreak);
    }

    private static CalendarComponent UniversalTime()
    {
        var allYear = new CalendarComponent("STANDARD");
        allYear.AddProperty("DTSTART", "19700101T000000");
        allYear.AddProperty("TZOFFSETFROM", "+0000");
        allYear.AddProperty("TZOFFSETTO", "+0000");

        var zone = new CalendarComponent("VTIMEZONE");
        zone.AddProperty("TZID", "UTC");
        zone.Children.Add(allYear);
        return zone;
    }

    private static CalendarEvent EventOf(RegularlyOccurrence occurrence, DateTime utcNow)
    {
        var task = occurrence.Task;
        return new CalendarEvent
        {
            Uid = UidOf(occurrence),

            // Calendars take an event for an update when its sequence number has risen.
            Sequence = (int)(utcNow - DateTime.UnixEpoch).TotalMinutes,
            DtStamp = new CalDateTime(utcNow),
            Start = new CalDateTime(occurrence.Day),
            End = new CalDateTime(occurrence.Day.Plus(1)),
            Summary = Printable(task.Name),
            Description = DescriptionOf(occurrence),
            Location = task.Room is null ? null : Printable(task.Room),
            Categories = [.. task.Tags.Select(Printable)],
            Transparency = TransparencyType.Transparent,
        };
    }

    // A plan's event begins with who does it, and for how long.
    private static string? DescriptionOf(RegularlyOccurrence occurrence)
    {
        string?[] whoAndHowLong = [occurrence.Assignment?.Person, occurrence.Assignment?.Duration];
        string[] lines = [string.Join(", ", whoAndHowLong.OfType<string>()), occurrence.Task.Details];
        var description = string.Join('\n', lines.Where(line => line.Length > 0));
        return description.Length == 0 ? null : Printable(description);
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
