using System.Globalization;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>
/// The last line of a task's details, such as <c>[RegularlyPS: Apr-Oct; 15 min]</c>, which holds its
/// <see cref="Intent"/>. People edit it on the phone, so case and spaces do not matter. One part that cannot be read
/// leaves the whole line the user's text.
/// </summary>
internal static class DetailsLine
{
    private const string Opening = "[RegularlyPS:";

    /// <summary>The user's text and the intent. Text beside or below the brackets is the user's too.</summary>
    public static (string Text, Intent Intent) Split(string stored)
    {
        if (!HasOpening(stored))
        {
            return (stored, Intent.None);
        }

        var lines = stored.Split('\n').ToList();
        var index = lines.FindLastIndex(HasOpening);
        if (ReadLine(lines[index]) is not var (typedBeside, intent))
        {
            return (stored, Intent.None);
        }

        if (typedBeside.Length > 0)
        {
            lines[index] = typedBeside;
            return (string.Join('\n', lines), intent);
        }

        lines.RemoveAt(index);
        var text = string.Join('\n', lines);
        var followedWindowsLineEnd = index == lines.Count && text.EndsWith('\r');
        return (followedWindowsLineEnd ? text[..^1] : text, intent);
    }

    public static string Join(string text, Intent intent)
    {
        // Text that would be taken for our line gets an empty one below it, and so stays text.
        if (intent == Intent.None && Split(text).Text == text)
        {
            return text;
        }

        var line = $"{Opening} {string.Join("; ", Parts(intent))}]";
        return text.Length == 0 ? line : $"{text}\n{line}";
    }

    /// <summary>A line of the user's text that was meant as ours, and cannot be read.</summary>
    public static string? UnreadableIn(string text) =>
        text.Split('\n').LastOrDefault(line => LooksLikeOurs(line) && ReadLine(line) is null)?.Trim();

    /// <summary>Reads <c>away 2027-08-01 to 2027-08-15</c>.</summary>
    public static Holiday? ReadHoliday(string part) =>
        WordsOf(part) is ["away", var from, "to" or "until", var until] && Day(from) < Day(until)
            ? new Holiday(Day(from)!.Value, Day(until)!.Value)
            : null;

    public static string Part(Holiday holiday) => $"away {holiday}";

    private static bool HasOpening(string text) => text.Contains(Opening, StringComparison.OrdinalIgnoreCase);

    private static bool LooksLikeOurs(string line) => line.Contains(Opening[..^1], StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> Parts(Intent intent)
    {
        if (intent.Season is { } season)
        {
            yield return season.ToString();
        }

        if (intent.Minutes is { } minutes)
        {
            yield return string.Create(CultureInfo.InvariantCulture, $"{minutes} min");
        }

        if (intent.PutOff is { } putOff)
        {
            yield return putOff.LastDone switch
            {
                null => putOff.ToString(),
                { } day when day == PutOff.NeverDone => $"{putOff} (never done)",
                { } day => $"{putOff} (last done {day.ToIso()})",
            };
        }

        foreach (var holiday in intent.Holidays)
        {
            yield return Part(holiday);
        }

        if (intent.SuspendedFrom is { } suspendedFrom)
        {
            yield return $"suspended from {suspendedFrom.ToIso()}";
        }

        if (intent.MovedFirstDue is { } moved)
        {
            yield return moved.From is { } from
                ? $"first due moved from {from.ToIso()} to {moved.To.ToIso()}"
                : $"first due moved to {moved.To.ToIso()}";
        }
    }

    // On the phone the cursor lands right behind the closing bracket, so that is where people type.
    private static (string TypedBeside, Intent Intent)? ReadLine(string line)
    {
        var start = line.LastIndexOf(Opening, StringComparison.OrdinalIgnoreCase);
        var end = start < 0 ? -1 : line.IndexOf(']', start);
        if (end < 0 || ReadParts(line[(start + Opening.Length)..end]) is not { } intent)
        {
            return null;
        }

        var (before, behind) = (line[..start].TrimEnd(), line[(end + 1)..].Trim());
        var gap = before.Length > 0 && behind.Length > 0 ? " " : "";
        return (before + gap + behind, intent);
    }

    private static Intent? ReadParts(string text)
    {
        var parts = text.Split([';', ','], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return parts.Aggregate((Intent?)Intent.None, (intent, part) => intent is null ? null : With(intent, part));
    }

    // Null if the part cannot be read, or says again what the line has said.
    private static Intent? With(Intent intent, string part)
    {
        var words = WordsOf(part);
        if (intent.PutOff is null && ReadPutOff(words) is { } putOff)
        {
            return intent with { PutOff = putOff };
        }

        if (ReadHoliday(part) is { } holiday)
        {
            return intent with { Holidays = intent.Holidays.With(holiday) };
        }

        if (intent.SuspendedFrom is null && words is ["suspended", "from" or "since", var day] && Day(day) is { } from)
        {
            return intent with { SuspendedFrom = from };
        }

        if (intent.MovedFirstDue is null && ReadMovedFirstDue(words) is { } moved)
        {
            return intent with { MovedFirstDue = moved };
        }

        if (intent.Minutes is null && ReadMinutes(part, words) is { } minutes)
        {
            return intent with { Minutes = minutes };
        }

        return intent.Season is null && Season.TryParse(part) is { } season ? intent with { Season = season } : null;
    }

    private static PutOff? ReadPutOff(string[] words) =>
        words switch
        {
            ["skipped", "to" or "until", var day, .. var rest] => ReadPutOff(day, isSkip: true, rest),
            ["put", "off", "to" or "until", var day, .. var rest] => ReadPutOff(day, isSkip: false, rest),
            _ => null,
        };

    private static PutOff? ReadPutOff(string day, bool isSkip, string[] rest)
    {
        if (Day(day) is not { } until)
        {
            return null;
        }

        return rest switch
        {
            [] => new PutOff(until, isSkip, LastDone: null),
            ["never", "done"] => new PutOff(until, isSkip, PutOff.NeverDone),
            ["last", "done", var text] when Day(text) is { } lastDone => new PutOff(until, isSkip, lastDone),
            _ => null,
        };
    }

    private static MovedFirstDue? ReadMovedFirstDue(string[] words)
    {
        if (words is not ["first", "due", "moved", .. var origin, "to", var day] || Day(day) is not { } to)
        {
            return null;
        }

        return origin switch
        {
            [] => new MovedFirstDue(null, to),
            ["from", var text] when Day(text) is { } from => new MovedFirstDue(from, to),
            _ => null,
        };
    }

    private static int? ReadMinutes(string part, string[] words)
    {
        // Our own spelling needs no regular expression, whose first use slows a start.
        if (words is [var text, "min"] && Scalars.WholeNumber(text) is { } number)
        {
            return Durations.TryMinutes(number);
        }

        // Without a unit, 4-10 is a season.
        var hasNumberAndUnit = char.IsAsciiDigit(part[0]) && part.Any(char.IsLetter);
        return hasNumberAndUnit ? Durations.TryMinutes(part) : null;
    }

    private static string[] WordsOf(string part) =>
        part.ToLowerInvariant().Split([' ', '\u00A0', '(', ')'], StringSplitOptions.RemoveEmptyEntries);

    private static DateOnly? Day(string text) => StoredDate.Parse(text).Day;
}
