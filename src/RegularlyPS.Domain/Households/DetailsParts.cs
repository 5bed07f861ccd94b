using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>The wording of each part of a <see cref="DetailsLine"/>.</summary>
internal static class DetailsParts
{
    private const string FixedDaysOpening = "on ";
    private const string StarterEnding = " starts";

    // These would end the part or the line. A name has them as a URL would.
    private const string Reserved = "%;,[]";

    public static IEnumerable<string> Of(TaskExtras extras)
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

    /// <summary>The parts of the text between the brackets.</summary>
    public static List<string> In(string text)
    {
        // People also type commas between parts, but those of "on Mon, Thu" lie within one.
        const StringSplitOptions Filled = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        return
        [
            .. text.Split(';', Filled)
                .SelectMany(part => ReadFixedDays(part) is null ? part.Split(',', Filled) : [part]),
        ];
    }

    /// <summary>Null if a part cannot be read, or says again what another has said.</summary>
    public static TaskExtras? Read(List<string> parts) =>
        parts.Aggregate((TaskExtras?)TaskExtras.None, (extras, part) => extras is null ? null : With(extras, part));

    /// <summary>Adds the parts that say something which the extras do not.</summary>
    public static TaskExtras Completing(TaskExtras extras, List<string> parts) =>
        parts.Aggregate(extras, (known, part) => With(known, part) ?? known);

    /// <summary>Reads <c>away 2027-08-01 to 2027-08-15</c>.</summary>
    public static Holiday? ReadHoliday(string part) =>
        WordsOf(part) is ["away", var from, "to" or "until", var until] && Day(from) < Day(until)
            ? new Holiday(Day(from)!.Value, Day(until)!.Value)
            : null;

    public static string Part(Holiday holiday) => $"away {holiday}";

    public static string Part(FixedDays days) => $"{FixedDaysOpening}{days}";

    public static FixedDays? ReadFixedDays(string part) =>
        part.StartsWith(FixedDaysOpening, StringComparison.OrdinalIgnoreCase) ? FixedDaysText.TryParse(part) : null;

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

    public static string StarterPart(string name) => Escape(name) + StarterEnding;

    public static string? ReadStarter(string part) =>
        part.EndsWith(StarterEnding, StringComparison.OrdinalIgnoreCase)
            ? Uri.UnescapeDataString(part[..^StarterEnding.Length].TrimEnd())
            : null;

    /// <summary>A name as it can stand in a part. <see cref="Uri.UnescapeDataString(string)"/> is the way back.</summary>
    public static string Escape(string name, string alsoReserved = "") =>
        string.Concat(
            name.Select(letter =>
                (Reserved + alsoReserved).Contains(letter) || char.IsControl(letter)
                    ? Uri.EscapeDataString($"{letter}")
                    : $"{letter}"
            )
        );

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

    private static string[] WordsOf(string part) =>
        part.ToLowerInvariant().Split([' ', '\u00A0', '(', ')'], StringSplitOptions.RemoveEmptyEntries);

    private static DateOnly? Day(string text) => StoredDate.Parse(text).Day;
}
