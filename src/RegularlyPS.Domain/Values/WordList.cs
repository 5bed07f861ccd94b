namespace RegularlyPS.Domain.Values;

/// <summary>The words under one label of the <see cref="Vocabulary"/>. It costs nothing until it is used.</summary>
internal sealed class WordList(string section, string label)
{
    /// <summary>The folded words of every language, English first.</summary>
    public IReadOnlyList<string> All => field ??= ReadWords();

    private HashSet<string> Folded => field ??= [.. All];

    private Dictionary<string, int> RanksByKey => field ??= RankByKey();

    /// <summary>The list has this word, which is already folded.</summary>
    public bool Has(string folded) => Folded.Contains(folded);

    /// <summary>The list has this text, whatever its case, accents, spaces and punctuation.</summary>
    public bool Matches(string text) => RanksByKey.ContainsKey(Words.Key(text));

    /// <summary>How early in the list the text stands, if it <see cref="Matches"/>.</summary>
    public int? RankOf(string text) => RanksByKey.TryGetValue(Words.Key(text), out var rank) ? rank : null;

    /// <summary>The folded text starts with one of these, as whole words.</summary>
    public bool Starts(string folded) =>
        All.Any(start =>
            folded.StartsWith(start, StringComparison.Ordinal)
            && (folded.Length == start.Length || !char.IsLetterOrDigit(folded[start.Length]))
        );

    private List<string> ReadWords()
    {
        var words = new List<string>();
        foreach (var line in Vocabulary.Section(section))
        {
            if (line.Label == label)
            {
                words.AddRange(line.FoldedWords());
            }
        }

        return words;
    }

    private Dictionary<string, int> RankByKey()
    {
        var ranks = new Dictionary<string, int>();
        foreach (var word in All)
        {
            ranks.TryAdd(Words.Key(word), ranks.Count);
        }

        // A mark such as "-" has no key, and must not match every other mark.
        ranks.Remove("");
        return ranks;
    }
}
