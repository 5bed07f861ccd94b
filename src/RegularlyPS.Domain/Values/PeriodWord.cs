namespace RegularlyPS.Domain.Values;

/// <summary>The part that a word plays in a period.</summary>
internal enum WordKind
{
    Unknown,
    Number,
    Ordinal,

    /// <summary>"Week", "months".</summary>
    Unit,

    /// <summary>"Weekly".</summary>
    Adverb,

    /// <summary>"Times", "x".</summary>
    Times,

    /// <summary>"Every", "per", "a", "/".</summary>
    Every,

    /// <summary>"Or", "to", "-".</summary>
    Or,

    /// <summary>"Of", "in".</summary>
    Of,
    Weekday,

    /// <summary>The name of a month or a season.</summary>
    TimeOfYear,
    TimeOfDay,
    AsNeeded,
}

/// <summary>A word of a period.</summary>
/// <param name="Value">The number, or the days after which the thing named comes round again.</param>
/// <param name="Doubt">Why the word could mean something else.</param>
internal readonly record struct PeriodWord(WordKind Kind, double Value = 0, string? Doubt = null)
{
    /// <summary>A number in letters. "Two weekly" and "2 weekly" are not said of the same thing.</summary>
    public bool IsSpelled { get; init; }

    /// <summary>"To" or a dash, which takes in all that lies between, as "or" does not.</summary>
    public bool IsSpan { get; init; }

    public DayOfWeek Weekday { get; init; }

    /// <summary>A unit or an adverb of a day or more: "weeks" or "weekly", but not "hours".</summary>
    public bool IsDaysOrLonger => Kind is WordKind.Unit or WordKind.Adverb && Value >= 1;
}
