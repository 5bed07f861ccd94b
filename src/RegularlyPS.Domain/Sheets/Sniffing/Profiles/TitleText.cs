using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Profiles;

/// <summary>What the words of a title say: "Weekly tasks" a period, and "Guest bathroom" a room.</summary>
internal static partial class TitleText
{
    // "DIY" and "TV" are written so in any name.
    private const int MostCapitalsInAbbreviation = 3;

    // No chore has a name this long.
    private const int WordsInSentence = 10;

    private static readonly WordList Rooms = new("titles", "room");
    private static readonly WordList BesideRoom = new("titles", "beside a room");
    private static readonly WordList BesidePeriod = new("titles", "beside a period");
    private static readonly WordList Verbs = new("titles", "verb");

    /// <summary>
    /// The days that a lone line gives, if it is no chore. "Spring cleaning" is one, though "Spring" is not.
    /// </summary>
    public static int? Period(string line)
    {
        var isChore = Words.Fold(line).Contains("spring cleaning", StringComparison.Ordinal);
        return !isChore && Periods.InWords(WordsOfPeriod(line)) is { Days: 0 or >= 1 } cadence && IsUsable(cadence)
            ? Periods.WholeDays(cadence.Days)
            : null;
    }

    /// <summary>The period that a heading or a header gives, with other words around it or without.</summary>
    public static Frequency? Frequency(string title)
    {
        // "Day" and "Week" head the times of a rota.
        string[] spellings = [WithoutOrnament(title), WordsOfPeriod(title)];
        if (spellings.Any(words => PeriodWords.Split(Words.Fold(words)) is [{ Kind: WordKind.Unit }]))
        {
            return null;
        }

        foreach (var words in spellings)
        {
            if (PeriodPhrase.Read(PeriodWords.Split(Words.Fold(words)), PeriodUnit.Day) is { IsBare: false } whole)
            {
                return IsUsable(whole) ? new(title, words, IsExact: true) : null;
            }
        }

        return PeriodInText.Find(title) is { } part && IsUsable(part.Cadence)
            ? new(title, part.Phrase, IsExact: false)
            : null;
    }

    /// <summary>Without a number before it, and without emoji, stars and a colon at either end.</summary>
    public static string WithoutOrnament(string title) => OuterOrnament().Replace(title, "");

    /// <summary>"Porch" for "Tuesday - Porch". Null if the title is a period and nothing more.</summary>
    public static string? WithoutFrequency(string title)
    {
        var frequency = Frequency(title);
        var rest = frequency is null ? title : title.Replace(frequency.Phrase, " ", StringComparison.Ordinal);
        var words = WithoutOrnament(rest.Replace("( )", " ", StringComparison.Ordinal));
        words = words.Contains('(', StringComparison.Ordinal) ? words : words.TrimEnd(')');
        return frequency is { IsExact: true } || words == "" ? null : words;
    }

    public static bool IsSentence(string text) =>
        text.TrimEnd() is [.., '.' or '!' or '?'] || text.Split(' ').Length >= WordsInSentence;

    public static bool IsRoom(string text)
    {
        var words = Array.FindAll(Headers.WordsOf(text), word => char.IsLetter(word[0]));
        return words.Any(Rooms.Has) && words.All(word => Rooms.Has(word) || BesideRoom.Has(word));
    }

    /// <summary>"Sam" for "Sam's chores". Null unless the title names people whom we know as such.</summary>
    public static string? People(string title)
    {
        var words = Possessive().Replace(title, "").Split(' ').Where(word => !BesidePeriod.Has(Words.Fold(word)));
        var names = string.Join(' ', words);
        return Resembles.KnownPeople(names) ? names : null;
    }

    /// <summary>"Tasks", "Cleaning jobs".</summary>
    public static bool SaysOnlyChores(string title) => Words.In(title) is [_, ..] words && words.All(BesidePeriod.Has);

    public static bool StartsWithVerb(string text) => Verbs.Has(Headers.WordsOf(text).FirstOrDefault(""));

    public static bool IsInCapitals(string text) =>
        text.Count(char.IsUpper) > MostCapitalsInAbbreviation && !text.Any(char.IsLower);

    private static string WordsOfPeriod(string title)
    {
        var plain = Ornament().Replace(Words.Fold(WithoutOrnament(title)), " ");
        return Word().Replace(plain, word => WithoutWordForChores(word.Value)).Trim(' ', '-', '/');
    }

    private static string WithoutWordForChores(string word)
    {
        if (BesidePeriod.Has(word))
        {
            return " ";
        }

        var ending = Words.MayRunTogether(word)
            ? BesidePeriod.All.FirstOrDefault(each => word.EndsWith(each, StringComparison.Ordinal))
            : null;
        return ending is null ? word : word[..^ending.Length];
    }

    // "When guests come" and "once" name no rhythm.
    private static bool IsUsable(Cadence cadence)
    {
        var isWholeDays = cadence.MayRound || double.IsInteger(cadence.Days);
        return cadence is { Days: 0, Doubt: null } || (cadence.Days is > 0 and <= Periods.Longest && isWholeDays);
    }

    [GeneratedRegex(@"^[^\p{L}\p{N}]*([0-9]{1,2}[.)]\s+)?|[^\p{L}\p{N})]+$")]
    private static partial Regex OuterOrnament();

    [GeneratedRegex(@"['’]s\b")]
    private static partial Regex Possessive();

    // Stars, colons, brackets and emoji.
    [GeneratedRegex(@"[^\p{L}\p{N}/ -]")]
    private static partial Regex Ornament();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
