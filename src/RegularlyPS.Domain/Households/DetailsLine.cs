using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>
/// The last line of a task's details, such as <c>[RegularlyPS: Apr-Oct; 15 min]</c>, which holds its
/// <see cref="TaskExtras"/>. People edit it on the phone, so case and spaces do not matter. One part that cannot be read
/// leaves the whole line the user's text.
/// </summary>
internal static class DetailsLine
{
    private const string Opening = "[RegularlyPS:";
    private const string FixedDaysOpening = "on ";

    /// <summary>The user's text and the extras. Text beside or below the brackets is the user's too.</summary>
    public static (string Text, TaskExtras Extras) Split(string stored)
    {
        if (!HasOpening(stored))
        {
            return (stored, TaskExtras.None);
        }

        var lines = stored.Split('\n').ToList();
        var index = lines.FindLastIndex(HasOpening);
        if (ReadLine(lines[index]) is not var (typedBeside, extras))
        {
            return (stored, TaskExtras.None);
        }

        if (typedBeside.Length > 0)
        {
            lines[index] = typedBeside;
            return (string.Join('\n', lines), extras);
        }

        lines.RemoveAt(index);
        var text = string.Join('\n', lines);
        var followedWindowsLineEnd = index == lines.Count && text.EndsWith('\r');
        return (followedWindowsLineEnd ? text[..^1] : text, extras);
    }

    public static string Join(string text, TaskExtras extras)
    {
        // Text that would be taken for our line gets an empty one below it, and so stays text.
        if (extras == TaskExtras.None && Split(text).Text == text)
        {
            return text;
        }

        var line = $"{Opening} {string.Join("; ", Parts(extras))}]";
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

    public static string Part(FixedDays days) => $"{FixedDaysOpening}{days}";

    public static FixedDays? ReadFixedDays(string part) =>
        part.StartsWith(FixedDaysOpening, StringComparison.OrdinalIgnoreCase) ? FixedDaysText.TryParse(part) : null;

    private static bool HasOpening(string text) => text.Contains(Opening, StringComparison.OrdinalIgnoreCase);

    private static bool LooksLikeOurs(string line) => line.Contains(Opening[..^1], StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> Parts(TaskExtras extras)
    {
        foreach (var part in TaskFields.LineParts.Select(part => part.Write(extras)).OfType<string>())
        {
            yield return part;
        }

        if (extras.PutOff is { } putOff)
        {
            yield return Part(putOff);
        }

        foreach (var holiday in extras.Holidays)
        {
            yield return Part(holiday);
        }

        if (extras.SuspendedFrom is { } suspendedFrom)
        {
            yield return $"suspended from {suspendedFrom.ToIso()}";
        }

        if (extras.MovedFirstDue is { } moved)
        {
            yield return moved.From is { } from
                ? $"first due moved from {from.ToIso()} to {moved.To.ToIso()}"
                : $"first due moved to {moved.To.ToIso()}";
        }

        if (extras.RetiredOn is { } retiredOn)
        {
            yield return Retirement.Part(retiredOn, extras.BeforeRetiring);
        }

        foreach (var former in extras.Joined)
        {
            yield return former.Part;
        }
    }

    private static string Part(PutOff putOff)
    {
        var chosen = putOff.ChosenOn is { } chosenOn ? $"{putOff} (chosen {chosenOn.ToIso()})" : putOff.ToString();
        return putOff.LastDone switch
        {
            null => chosen,
            { } day when day == PutOff.NeverDone => $"{chosen} (never done)",
            { } day => $"{chosen} (last done {day.ToIso()})",
        };
    }

    // On the phone the cursor lands right behind the closing bracket, so that is where people type.
    private static (string TypedBeside, TaskExtras Extras)? ReadLine(string line)
    {
        var start = line.LastIndexOf(Opening, StringComparison.OrdinalIgnoreCase);
        var end = start < 0 ? -1 : line.IndexOf(']', start);
        if (end < 0 || ReadParts(line[(start + Opening.Length)..end]) is not { } extras)
        {
            return null;
        }

        var (before, behind) = (line[..start].TrimEnd(), line[(end + 1)..].Trim());
        var gap = before.Length > 0 && behind.Length > 0 ? " " : "";
        return (before + gap + behind, extras);
    }

    private static TaskExtras? ReadParts(string text)
    {
        // People also type commas between parts, but those of "on Mon, Thu" lie within one.
        const StringSplitOptions Filled = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var parts = text.Split(';', Filled)
            .SelectMany(part => ReadFixedDays(part) is null ? part.Split(',', Filled) : [part]);
        return parts.Aggregate((TaskExtras?)TaskExtras.None, (extras, part) =>
            extras is null ? null : With(extras, part)
        );
    }

    // Null if the part cannot be read, or says again what the line has said.
    private static TaskExtras? With(TaskExtras extras, string part)
    {
        var words = WordsOf(part);
        if (extras.PutOff is null && ReadPutOff(words) is { } putOff)
        {
            return extras with { PutOff = putOff };
        }

        if (ReadHoliday(part) is { } holiday)
        {
            return extras with { Holidays = extras.Holidays.With(holiday) };
        }

        if (extras.SuspendedFrom is null && words is ["suspended", "from" or "since", var day] && Day(day) is { } from)
        {
            return extras with { SuspendedFrom = from };
        }

        if (extras.RetiredOn is null && Retirement.Read(extras, words) is { } retired)
        {
            return retired;
        }

        if (FormerTask.Read(part) is { } former)
        {
            return extras with { Joined = new([.. extras.Joined, former]) };
        }

        if (extras.MovedFirstDue is null && ReadMovedFirstDue(words) is { } moved)
        {
            return extras with { MovedFirstDue = moved };
        }

        // The season is the first field and reads the most forms, so the fields are tried from the last.
        return TaskFields
            .LineParts.Reverse()
            .Select(field => field.Read(extras, part))
            .FirstOrDefault(read => read is not null);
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
            ["chosen", var text, .. var more] when Day(text) is { } on && ReadPutOff(day, isSkip, more) is { } read =>
                read with
                {
                    ChosenOn = on,
                },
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

    public static int? ReadMinutes(string part)
    {
        // Our own spelling needs no regular expression, whose first use slows a start.
        if (WordsOf(part) is [var text, "min"] && Scalars.WholeNumber(text) is { } number)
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
