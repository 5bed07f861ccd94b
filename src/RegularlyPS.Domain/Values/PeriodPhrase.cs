using System.Text.RegularExpressions;

namespace RegularlyPS.Domain.Values;

/// <summary>
/// The grammar of periods in words. A phrase is matched by its shape, the kinds of its words as
/// <see cref="PeriodWord"/> lists them: "every 3 months" is <c>PNU</c>, and "twice a week" <c>NXPU</c>.
/// </summary>
internal static partial class PeriodPhrase
{
    private const int LongestText = 200;
    private const string Range = "a range counts as its lower end";
    private const string FixedDays = "the app counts from the last time, and knows no fixed days";

    public static Cadence? Read(string text, PeriodUnit unit)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        var folded = Words.Fold(text);
        return folded == "m"
            ? new(30, "it could also be Monday")
            : Whole(PeriodWords.Split(folded), unit)
                ?? WithoutRemark(folded, unit)
                ?? (Occasion().IsMatch(folded) ? new(0, "it names an occasion, not a rhythm") : null);
    }

    private static Cadence? WithoutRemark(string text, PeriodUnit unit) =>
        text.IndexOf('(', StringComparison.Ordinal) is > 0 and var bracket
        && text.EndsWith(')')
        && Whole(PeriodWords.Split(text[..bracket]), unit) is { IsBare: false } cadence
            ? cadence.Doubting("the words in brackets are left out")
            : null;

    private static Cadence? Whole(PeriodWord[] words, PeriodUnit unit) => Qualified(words, unit) ?? Either(words, unit);

    // "2 weeks to 1 month", "weekly / as needed".
    private static Cadence? Either(PeriodWord[] words, PeriodUnit unit)
    {
        for (var i = 1; i < words.Length - 1; i++)
        {
            if (
                words[i].Kind is 'R' or 'P'
                && Qualified(words[..i], unit) is { IsBare: false } first
                && Qualified(words[(i + 1)..], unit) is { IsBare: false } second
            )
            {
                return (second.Days == 0 || (first.Days != 0 && first.Days <= second.Days) ? first : second) with
                {
                    Doubt = Range,
                };
            }
        }

        return null;
    }

    // "every 2 weeks on Monday", "weekly in summer".
    private static Cadence? Qualified(PeriodWord[] words, PeriodUnit unit)
    {
        if (Ranged(words, unit) is { } whole)
        {
            return whole;
        }

        var tail = Qualifier().Match(Shape(words));
        if (!tail.Success || Ranged(words[..tail.Index], unit) is not { } cadence)
        {
            return null;
        }

        var shape = tail.Value;
        return shape.Count('W') > 1 && cadence is { Days: 7, IsRate: false }
            ? Ranged([.. words[tail.Index..].SkipWhile(word => word.Kind != 'W')], unit)
            : cadence.Doubting(
                shape.Contains('Z') ? "'as needed' is left out"
                : shape.Contains('M') && cadence.Days < 180 ? "the app knows no seasons"
                : !cadence.IsRate
                && (shape.Count('T') > 1 || shape.Count('W') > 1 || shape.Count('O') > 1 || shape.Count('M') > 1)
                    ? FixedDays
                : null
            );
    }

    // "3-6 months", "once or twice a week".
    private static Cadence? Ranged(PeriodWord[] words, PeriodUnit unit)
    {
        var range = NumberRange().Match(Shape(words));
        if (!range.Success)
        {
            return Plain(words, unit)
                ?.Doubting(words.Select(word => word.Doubt).FirstOrDefault(doubt => doubt is not null));
        }

        var (low, high) = (range.Index, range.Index + range.Length - 1);
        return words[low].Value < words[high].Value
            ? Plain([.. words[..(low + 1)], .. words[(high + 1)..]], unit)?.Doubting(Range)
            : null;
    }

    private static Cadence? Plain(PeriodWord[] words, PeriodUnit unit)
    {
        var numbers = words.Where(word => word.Kind is 'N' or 'O').Select(word => word.Value).ToArray();
        var days = words.LastOrDefault(word => word.Kind is 'U' or 'A' or 'T' or 'W' or 'M').Value;
        return Shape(words) switch
        {
            "Z" or "PZ" => new(0),
            "N" => Cadence.Bare(numbers[0], unit),
            "PN" when !unit.IsRate => Cadence.Bare(numbers[0], unit),
            "NX" or "XN" when unit.IsRate => Cadence.Bare(numbers[0], unit),
            "NX" when numbers[0] == 1 && words[0].IsSpelled => new(0, "the app has no tasks that end"),
            "A" or "PA" or "U" or "PU" or "T" or "PT" or "W" or "PW" or "M" or "PM" => Cadence.Every(1, days),
            "NU" or "PNU" or "NPU" when words[^2].Kind == 'N' || (words[0].IsSpelled && numbers[0] == 0.5) =>
                Cadence.Every(numbers[0], days),
            "POU"
            or "NT"
            or "PNT"
            or "POT"
            or "PNW"
            or "PNM"
            or "PNPU" when numbers[0] > 0 && (words[^2].Kind != 'P' || numbers[0] == 0.5) => Cadence.Every(
                numbers[0],
                days
            ),
            "NW" when words[0].IsSpelled => Cadence.Every(numbers[0], days),
            "NA" => Cadence.Every(numbers[0], days).Doubting("it could also be a count"),
            "NUNU" or "PNUNU" when words[^3].Value > days => new((numbers[0] * words[^3].Value) + (numbers[1] * days))
            {
                MayRound = true,
            },
            "NPU"
            or "NXU"
            or "NXA"
            or "NXPU"
            or "NXPA"
            or "ANX"
            or "ARNX"
            or "XNPU"
            or "XNU"
            or "XNA"
            or "AXN"
            or "NXPT"
            or "NXT" => Cadence.Rate(numbers[0], days),
            "NUPU" or "NUA" when words[1].Value == 1 && days > 1 => Cadence.Rate(numbers[0], days),
            "NXNU" or "NXPNU" or "NXPOU" or "NXFNU" => Cadence.Rate(numbers[0], numbers[1] * days),
            "NXFU" => Cadence.Rate(numbers[0], days),
            "POW" when numbers[0] > 1 => Cadence
                .Every(numbers[0], days)
                .Doubting("it could also be one day in each month"),
            var shape => OnFixedDays(shape, words, days),
        };
    }

    private static Cadence? OnFixedDays(string shape, PeriodWord[] words, double days)
    {
        if (DayOfMonth().IsMatch(shape) && (days == 30 || shape[^1] == 'W'))
        {
            var times = shape.Count('O');
            return Cadence.Rate(times, 30).Doubting(times > 1 ? FixedDays : null);
        }

        if (shape is "WRW" or "PWRW" && words[^2].IsDash)
        {
            return Cadence.Rate(((words[^1].Position - words[^3].Position + 7) % 7) + 1, 7).Doubting(FixedDays);
        }

        return shape is "OM" or "MO" or "OFM" or "POM" or "PMO" ? new(365)
            : SeveralDays().IsMatch(shape)
                ? Cadence.Rate(words.Count(word => word.Kind != 'P'), days).Doubting(FixedDays)
            : null;
    }

    private static string Shape(PeriodWord[] words) => string.Concat(words.Select(word => word.Kind));

    [GeneratedRegex("NX?RP?N")]
    private static partial Regex NumberRange();

    [GeneratedRegex("(?<=[AU])[PRF]*[WMOTZ][WMOTZPRF]*$|(?<=W)T$")]
    private static partial Regex Qualifier();

    [GeneratedRegex("^P?O+(W|[WU]?(FP?|P)U)$")]
    private static partial Regex DayOfMonth();

    [GeneratedRegex("^((P?W){2,7}|(P?M){2,12}|(P?T){2,4})$")]
    private static partial Regex SeveralDays();

    [GeneratedRegex(
        "^(when(ever)?|if|after (each|every)|after|before|as|each time|every time) (?!.*(day|week|month|year|night|quarter))[a-z' ]+$|^(per|each|every) use$"
    )]
    private static partial Regex Occasion();
}
