namespace RegularlyPS.Domain.Values;

/// <summary>What a cell looks like, for where no header tells whether it holds a person or a chore.</summary>
internal static class Resembles
{
    // "Mary Jo Smith".
    private const int MostWordsInName = 3;

    // German and Dutch join their words: "Küchendienst". A shorter word would turn up in names by chance.
    private const int ShortestPartOfCompound = 5;

    private static readonly WordList FirstNames = new("people", "name");
    private static readonly WordList Rooms = new("titles", "room");
    private static readonly WordList Verbs = new("titles", "verb");
    private static readonly WordList Things = new("titles", "thing");
    private static readonly WordList Ticks = new("answers", "tick");

    /// <summary>Each name in it is a common first name, or a word such as "Both".</summary>
    public static bool KnownPeople(string text) => AllNames(text, IsKnownName);

    /// <summary>As <see cref="KnownPeople"/>, but "All" and "Open" could stand in any column.</summary>
    public static bool FirstName(string text) => KnownPeople(text) && Words.In(text).Any(FirstNames.Has);

    /// <summary>Each name in it is known, or is a few capitalised words that speak of no housework.</summary>
    public static bool People(string text) => AllNames(text, name => IsKnownName(name) || MayBeName(name));

    /// <summary>It names a room, a thing in the house or a kind of work, or it reads as a phrase.</summary>
    public static bool Chore(string text)
    {
        if (KnownPeople(text))
        {
            return false;
        }

        var isPhrase = Words.In(text).Length > 1 && !People(text);
        return isPhrase || MentionsHousework(text);
    }

    /// <summary>It has a verb of housework.</summary>
    public static bool Work(string text) => Words.In(text).Any(Verbs.Has);

    /// <summary>"Oil", "Inspect and clean": work, with nothing that it is done to.</summary>
    public static bool BareAction(string text)
    {
        var words = Words.In(text);
        return words.Length > 0 && words.All(word => Verbs.Has(word) || OwnerWords.IsAnd(word) || word == "or");
    }

    /// <summary>"x", "yes", a check mark or any other symbol that does not say no.</summary>
    public static bool Tick(object cell)
    {
        if (Scalars.YesOrNo(cell) is { } answer)
        {
            return answer;
        }

        return cell is string text && !Untick(text) && (Ticks.Matches(text) || !text.Any(char.IsLetterOrDigit));
    }

    /// <summary>"No", a dash, a cross.</summary>
    public static bool Untick(object cell) => Scalars.YesOrNo(cell) == false || Scalars.MeansNone(cell);

    private static bool AllNames(string text, Func<string, bool> test)
    {
        var names = Scalars.Owners(text).SelectMany(OwnerWords.AlternativesWithRemarks).ToList();
        return names.Count > 0 && names.TrueForAll(name => test(name));
    }

    private static bool IsKnownName(string name)
    {
        var words = Words.In(name);
        var startsWithFirstName = words.Length is > 0 and <= MostWordsInName && FirstNames.Has(words[0]);
        var goesOnAsChore = words.Skip(1).Any(IsHousework);

        // "Whoever is home" is anyone, but "Open the windows" is not.
        return OwnerWords.MeaningOf(name) switch
        {
            OwnerMeaning.Person => startsWithFirstName && !goesOnAsChore,
            OwnerMeaning.Anyone => !goesOnAsChore,
            _ => true,
        };
    }

    private static bool MayBeName(string name)
    {
        var words = name.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var isOneWord = words.Length == 1 && name.Any(char.IsLetter);
        var isCapitalised = words.Length <= MostWordsInName && words.All(word => char.IsUpper(word[0]));
        return (isOneWord || isCapitalised) && !MentionsHousework(name);
    }

    private static bool MentionsHousework(string text) => Words.In(text).Any(IsHousework);

    private static bool IsHousework(string word)
    {
        WordList[] lists = [Rooms, Verbs, Things];
        return lists.Any(list => list.Has(word) || list.Has(word.TrimEnd('s')) || list.All.Any(IsPartOfWord));

        bool IsPartOfWord(string part) =>
            part.Length >= ShortestPartOfCompound && word.Contains(part, StringComparison.Ordinal);
    }
}
