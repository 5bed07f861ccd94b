using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>What a header says about the periods below it.</summary>
/// <param name="IsExplicit">It leaves no doubt what its numbers are, as "Interval (days)" and "Times per week" do.</param>
internal sealed record PeriodHeader(int Rank, PeriodUnit Unit, bool IsExplicit)
{
    // In order of rank.
    private static readonly string[] Subjects = Words.Of(
        """
        period frequency freq interval cadence every repeat repeats often recurrence recurs recur repetition periodicity frequence frequencies cycle rhythm regularity between
        schedule haufigkeit haeufigkeit oft intervall rhythmus turnus frequenz wiederholung alle periodicite intervalle frecuencia periodicidad intervalo cada frequencia
        periodicidade frequenza intervallo cadenza ogni frequentie vaak herhaling frekvens ofta ofte hyppighed czestotliwosc periode periodo
        """
    );

    private static readonly string[] Fillers = Words.Of(
        """
        how many much in of the to it is be do done should number no num nr n x value amount target ideal desired recommended planned approx cleaning cleanings clean
        chore chores task tasks job maintenance service watering length after type wie anzahl en de hoe hur hvor
        """
    );

    private static readonly string[] Counts = Words.Of(
        "times count occurrences repetitions reps mal fois veces vezes volte keer"
    );

    /// <summary>The numbers count how many times, whatever they are counted in.</summary>
    public bool IsCount { get; init; }

    /// <summary>The header says "every" or "interval", so its numbers are not counts.</summary>
    public bool IsInterval { get; init; }

    /// <summary>The header names a unit, as "Days" does.</summary>
    public bool NamesUnit { get; init; }

    public static PeriodHeader? Read(string header)
    {
        var all = Headers.WordsOf(header);
        var bracket = Array.FindIndex(all, word => word is "(" or "[");
        if (Read([.. all.Where(word => word is not ("(" or "["))]) is { } whole)
        {
            return whole;
        }

        // "Frequency (1 = daily, 2 = weekly)" has periods, but its numbers are a code.
        return bracket > 0 && Read(all[..bracket]) is { } start && start.Rank < Subjects.Length
            ? start with
            {
                Unit = PeriodUnit.Unknown,
                IsExplicit = false,
            }
            : null;
    }

    /// <summary>A header that the user has mapped: its numbers are days, unless it names another unit.</summary>
    public static PeriodHeader Mapped(string header) =>
        (
            Read(header)
            ?? Read([.. Headers.WordsOf(header).Where(word => word.Length > 1 ? IsKnown(word) : word == "/")])
        )
            is { } known
        && known.Unit != PeriodUnit.Unknown
            ? known with
            {
                IsExplicit = true,
            }
            : new(0, PeriodUnit.Day, IsExplicit: true);

    private static PeriodHeader? Read(string[] words)
    {
        if (!words.All(IsKnown))
        {
            return null;
        }

        var subject = Array.FindIndex(Subjects, words.Contains);
        var units = words.Where(word => UnitOf(word) is not null).ToArray();
        var isCount = words.Any(Counts.Contains) || (subject < 0 && words is ["x", _, ..]);
        var isInterval = words.Any(word =>
            word is "every" or "between" or "alle" or "cada" or "ogni"
            || word.StartsWith("interval", StringComparison.Ordinal)
        );
        var (unit, isExplicit) = Meaning(words, units, isCount, isInterval);

        // Alone, "Day" holds weekdays, "Weekly" ticks and "Times" hours.
        var standsAlone =
            units.Length > 0
            && (
                unit.IsRate
                    ? words.Length > 1
                    : unit != PeriodUnit.Unknown
                        && IsPlural(units[0])
                        && words.All(word => word == units[0] || word is "in" or "of" or "number" or "no")
            );
        return subject < 0 && !standsAlone
            ? null
            : new(
                words is ["period"] ? 0
                    : subject < 0 ? Subjects.Length + 1
                    : subject + 1,
                unit,
                isExplicit && (subject >= 0 || unit.IsRate)
            )
            {
                IsCount = isCount,
                IsInterval = isInterval,
                NamesUnit = units.Length > 0,
            };
    }

    private static (PeriodUnit Unit, bool IsExplicit) Meaning(
        string[] words,
        string[] units,
        bool isCount,
        bool isInterval
    )
    {
        if (units.Length == 0)
        {
            return (isCount && !isInterval ? PeriodUnit.Unknown : PeriodUnit.Day, false);
        }

        var last = UnitOf(units[^1])!.Value;
        var isPer = Array.LastIndexOf(words, units[^1]) is > 0 and var at && IsPer(words[at - 1]);
        var days = (int)last.Value;
        return units.Length switch
        {
            1 when isInterval && !isCount => (last.Kind == 'U' && !isPer ? new(days) : PeriodUnit.Unknown, true),
            1 when isPer || isCount || last.Kind == 'A' => (
                new(days, IsRate: true),
                !words.Contains("count") && (isPer || isCount)
            ),
            1 when days == 1 || IsPlural(units[0]) || words[0] is "period" or "cycle" => (new(days), true),
            2 when isPer && UnitOf(units[0])!.Value.Value == 1 && days > 1 => (new(days, IsRate: true), true),
            _ => (PeriodUnit.Unknown, false),
        };
    }

    public static bool IsPlural(string unit) =>
        unit is not ("tag" or "mes")
        && (
            unit[^1] is 's' or 'n' or 'i'
            || unit is "tage" or "monate" or "jahre" or "dagar" or "veckor" or "dage" or "dager"
        );

    private static bool IsKnown(string word) =>
        Subjects.Contains(word)
        || Fillers.Contains(word)
        || Counts.Contains(word)
        || IsPer(word)
        || UnitOf(word) is not null;

    private static bool IsPer(string word) =>
        word is "per" or "/" or "a" or "each" or "pro" or "je" or "par" or "por" or "al" or "im";

    private static PeriodWord? UnitOf(string word) =>
        PeriodWords.Find(word) is { Kind: 'U' or 'A', Value: >= 1, Doubt: null } unit ? unit : null;
}
