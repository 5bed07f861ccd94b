using System.Text.RegularExpressions;

namespace RegularlyPS.Domain.Values;

/// <summary>What a name in a column of owners stands for.</summary>
internal enum OwnerMeaning
{
    Person,

    /// <summary>"Both", "Either": the owners, if there are two.</summary>
    Both,

    /// <summary>"Everyone", "Rotating": all the owners that there are.</summary>
    Everyone,

    /// <summary>"Anyone", "Whoever": no owner.</summary>
    Anyone,
}

/// <summary>The words in a column of owners that are not people.</summary>
internal static partial class OwnerWords
{
    private static readonly WordList Both = new("people", "both");
    private static readonly WordList Everyone = new("people", "everyone");
    private static readonly WordList Anyone = new("people", "anyone");
    private static readonly WordList And = new("people", "and");
    private static readonly WordList Or = new("people", "or");

    public static OwnerMeaning MeaningOf(string name)
    {
        if (Both.Matches(name))
        {
            return OwnerMeaning.Both;
        }

        if (Everyone.Matches(name))
        {
            return OwnerMeaning.Everyone;
        }

        return Anyone.Matches(name) || IsAnyoneWho(name) ? OwnerMeaning.Anyone : OwnerMeaning.Person;
    }

    /// <summary>
    /// "Alex or Sam" and "Either Alex or Sam" name two people, and "Alex (Sam helps)" one. Any other name comes back as
    /// it is.
    /// </summary>
    public static IReadOnlyList<string> Alternatives(string name) => AlternativesWithRemarks(WithoutRemarks(name));

    /// <summary>For text that may be no name at all: only its remark shows that "Gutters (front)" is a chore.</summary>
    public static IReadOnlyList<string> AlternativesWithRemarks(string name)
    {
        var words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (words.Length < 2 || MeaningOf(name) != OwnerMeaning.Person)
        {
            return [name];
        }

        var or = Array.FindIndex(words, word => IsConjunction(word, Or));
        if (or > 0 && or < words.Length - 1)
        {
            var start = or > 1 && Both.Matches(words[0]) ? 1 : 0;
            return
            [
                .. AlternativesWithRemarks(Join(words[start..or])),
                .. AlternativesWithRemarks(Join(words[(or + 1)..])),
            ];
        }

        // "Alex and/or Sam" comes split at its slash.
        if (or == 0)
        {
            return AlternativesWithRemarks(Join(words[1..]));
        }

        return IsAnd(words[^1]) || IsRemarkOnTurns(words[^1]) ? AlternativesWithRemarks(Join(words[..^1])) : [name];
    }

    // Few names have a remark, and the first use of a regular expression slows a start.
    public static string WithoutRemarks(string name) =>
        name.AsSpan().ContainsAny("(-–—") ? Remark().Replace(name, "") : name;

    public static bool IsAnd(string word) => IsConjunction(word, And);

    private static string Join(string[] words) => string.Join(' ', words);

    // A name goes on in capitals, and "Whoever is home" does not.
    private static bool IsAnyoneWho(string name) =>
        name.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var first, var second, ..]
        && char.IsLower(second[0])
        && !IsConjunction(second, Or)
        && Anyone.Matches(first);

    private static bool IsRemarkOnTurns(string word) => !char.IsUpper(word[0]) && Everyone.Matches(word);

    // Between two names, "E" is an initial and "En" may be a name, but "AND" is neither.
    private static bool IsConjunction(string word, WordList conjunctions)
    {
        var mayBeName = word.Length <= 2 && char.IsUpper(word[0]) && word != "OR";
        return !mayBeName && conjunctions.Has(Words.Fold(word));
    }

    // Behind a name: "(Sam helps)", or "- Sam helps". With capitals alone, "Alex - Sam" may be two people.
    [GeneratedRegex(@"(?<=\S)(\s*\([^()]*\)|\s+[-–—](?=.*\s\p{Ll})\s.*)")]
    private static partial Regex Remark();
}
