using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>What a header says about the periods below it.</summary>
/// <param name="Rank">Of two headers, the lower wins.</param>
/// <param name="IsExplicit">It leaves no doubt what its numbers are, as "Interval (days)" does.</param>
internal sealed record PeriodHeader(int Rank, PeriodUnit Unit, bool IsExplicit)
{
    // After every header that has a subject, such as "Frequency".
    private const int UnitAloneRank = 400;

    private static readonly WordList Subjects = new("period headers", "subject");
    private static readonly WordList SureSubjects = new("period headers", "sure subject");
    private static readonly WordList Usage = new("occasions", "usage");
    private static readonly WordList Fillers = new("period headers", "filler");
    private static readonly WordList Counts = new("period headers", "count");
    private static readonly WordList Intervals = new("period headers", "interval");
    private static readonly WordList Per = new("period headers", "per");
    private static readonly WordList Others = new("period headers", "something else");
    private static readonly WordList Plurals = new("period headers", "plural");
    private static readonly WordList Singulars = new("period headers", "singular");

    /// <summary>The numbers count how many times, whatever they are counted in.</summary>
    public bool IsCount { get; init; }

    /// <summary>The header says "every" or "interval", so its numbers are not counts.</summary>
    public bool IsInterval { get; init; }

    /// <summary>The header names a unit, as "Days" does.</summary>
    public bool NamesUnit { get; init; }

    /// <summary>The header is "Period".</summary>
    public bool IsOurOwn => Rank == Headers.OwnNameRank;

    public static PeriodHeader? Read(string header)
    {
        var words = Headers.WordsOf(header);
        if (Read(Array.FindAll(words, word => !IsBracket(word))) is { } whole)
        {
            return whole;
        }

        // "Frequency (1 = daily, 2 = weekly)" has periods, but its numbers are a code.
        var bracket = Array.FindIndex(words, IsBracket);
        if (bracket > 0 && Read(words[..bracket]) is { Rank: < UnitAloneRank } start)
        {
            return start with { Unit = PeriodUnit.Unknown, IsExplicit = false };
        }

        return null;

        static bool IsBracket(string word) => word is "(" or "[";
    }

    /// <summary>A header that the user has mapped: its numbers are days, unless it names another unit.</summary>
    public static PeriodHeader Mapped(string header)
    {
        // A single letter among strange words is no unit.
        var knownWords = Array.FindAll(Headers.WordsOf(header), word => word.Length > 1 ? IsKnown(word) : word == "/");
        var read = Read(header) ?? Read(knownWords);
        if (read is not { NamesUnit: true } && Headers.WordsOf(header).Any(Usage.Has))
        {
            return new(Headers.OwnNameRank, PeriodUnit.Use, IsExplicit: true);
        }

        if (read is null || read.Unit == PeriodUnit.Unknown)
        {
            return new(Headers.OwnNameRank, PeriodUnit.Day, IsExplicit: true);
        }

        return read with
        {
            IsExplicit = true,
        };
    }

    /// <summary>
    /// A header that has a subject and a unit among words that we do not know: <c>filter_change_interval_days</c>.
    /// A kind of work will do as the subject, if the unit is in brackets: "Water (days)". "Water frequency" needs
    /// no unit.
    /// </summary>
    public static PeriodHeader? Compound(string header)
    {
        var words = Headers.WordsOf(header);
        if (words is [var work, "(", var unit] && Resembles.Work(work) && Read([unit]) is { } inUnits)
        {
            return inUnits with { IsExplicit = true };
        }

        if (words is [.. { Length: 1 or 2 } kind, var subject] && SureSubjects.Has(subject) && !kind.Any(IsKnown))
        {
            return NamesSomethingElse(header) || kind.Any(Usage.Has) ? null : Read([subject]);
        }

        var read = Read(Array.FindAll(words, word => word.Length > 1 && IsKnown(word)));
        return read is { IsExplicit: true, NamesUnit: true } && words.Any(Subjects.Has) && !NamesSomethingElse(header)
            ? read
            : null;
    }

    /// <summary>"Lifespan" and "Days left" head lengths of time that are no periods.</summary>
    public static bool NamesSomethingElse(string header) => Headers.WordsOf(header).Any(Others.Has);

    public static bool IsPlural(string unit) =>
        Plurals.Has(unit) || (unit is [.., 's' or 'n' or 'i'] && !Singulars.Has(unit));

    private static PeriodHeader? Read(string[] words)
    {
        if (!words.All(IsKnown))
        {
            return null;
        }

        var subjectRank = words.Min(Subjects.RankOf);
        var units = Array.FindAll(words, word => UnitOf(word) is not null);
        var said = new PeriodHeader(UnitAloneRank, PeriodUnit.Day, IsExplicit: false)
        {
            IsCount = words.Any(Counts.Has) || (subjectRank is null && words is ["x", _, ..]),
            IsInterval = words.Any(Intervals.Has),
            NamesUnit = units.Length > 0,
        };
        var header = said.WithUnitOf(words, units);
        if (subjectRank is not null)
        {
            return header with { Rank = words is ["period"] ? Headers.OwnNameRank : subjectRank.Value + 1 };
        }

        return header.StandsWithoutSubject(words, units)
            ? header with
            {
                IsExplicit = header.IsExplicit && header.Unit.IsRate,
            }
            : null;
    }

    private PeriodHeader WithUnitOf(string[] words, string[] units)
    {
        if (units.Length == 0)
        {
            return IsCount && !IsInterval ? Vague() : this;
        }

        var last = UnitOf(units[^1])!.Value;
        var days = (int)last.Value;
        var position = Array.LastIndexOf(words, units[^1]);
        var followsPer = position > 0 && Per.Has(words[position - 1]);
        var (span, rate) = (new PeriodUnit(days), new PeriodUnit(days, IsRate: true));
        return units.Length switch
        {
            // "Interval (weeks)", but not "Interval per week".
            1 when IsInterval && !IsCount => Explicit(
                last.Kind == WordKind.Unit && !followsPer ? span : PeriodUnit.Unknown
            ),

            // "Times per week". "Weekly count" and "Weekly frequency" could also count something else.
            1 when (followsPer || IsCount) && !words.Contains("count") => Explicit(rate),
            1 when followsPer || IsCount || last.Kind == WordKind.Adverb => this with { Unit = rate },

            // "Frequency (weeks)", but "Frequency (week)" may mean per week.
            1 when days == 1 || IsPlural(units[0]) || words[0] is "period" or "cycle" => Explicit(span),

            // "Days per week".
            2 when followsPer && UnitOf(units[0])!.Value.Value == 1 && days > 1 => Explicit(rate),
            _ => Vague(),
        };

        PeriodHeader Explicit(PeriodUnit unit) => this with { Unit = unit, IsExplicit = true };

        PeriodHeader Vague() => this with { Unit = PeriodUnit.Unknown };
    }

    // "Per week" and "Number of days" do. Alone, "Day" holds weekdays, "Weekly" ticks and "Times" hours.
    private bool StandsWithoutSubject(string[] words, string[] units)
    {
        if (units.Length == 0 || Unit == PeriodUnit.Unknown)
        {
            return false;
        }

        if (Unit.IsRate)
        {
            return words.Length > 1;
        }

        return IsPlural(units[0]) && words.All(word => word == units[0] || word is "in" or "of" or "number" or "no");
    }

    private static bool IsKnown(string word) =>
        Subjects.Has(word) || Fillers.Has(word) || Counts.Has(word) || Per.Has(word) || UnitOf(word) is not null;

    private static PeriodWord? UnitOf(string word) =>
        PeriodWords.Find(word) is { IsDaysOrLonger: true, Doubt: null } unit ? unit : null;
}
