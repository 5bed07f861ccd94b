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
internal static class OwnerWords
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

        return Anyone.Matches(name) ? OwnerMeaning.Anyone : OwnerMeaning.Person;
    }

    /// <summary>"Alex or Sam" names two people. Any other name comes back as it is.</summary>
    public static IReadOnlyList<string> Alternatives(string name)
    {
        var words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        for (var i = 1; i < words.Length - 1; i++)
        {
            if (IsConjunction(words[i], Or))
            {
                return [string.Join(' ', words[..i]), .. Alternatives(string.Join(' ', words[(i + 1)..]))];
            }
        }

        return [name];
    }

    public static bool IsAnd(string word) => IsConjunction(word, And);

    // Between two names, "E" is an initial and "En" may be a name, but "AND" is neither.
    private static bool IsConjunction(string word, WordList conjunctions)
    {
        var mayBeName = word.Length <= 2 && char.IsUpper(word[0]) && word != "OR";
        return !mayBeName && conjunctions.Has(Words.Fold(word));
    }
}
