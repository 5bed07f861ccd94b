namespace RegularlyPS.Domain.Values;

/// <summary>One line of a language's file: a label, and the words that stand for it.</summary>
internal sealed record VocabularyLine(string Label, string Text)
{
    /// <summary>The words, folded. One with an umlaut comes twice, since "fällig" is also typed "faellig".</summary>
    public List<string> FoldedWords()
    {
        var folded = new List<string>();
        foreach (var word in Text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            folded.Add(Words.Fold(word));
            if (word.AsSpan().ContainsAny('ä', 'ö', 'ü'))
            {
                folded.Add(Words.Fold(word.Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue")));
            }
        }

        return folded;
    }
}

/// <summary>
/// The words that we know, from the files in Values/Languages, whose format en.txt explains. The files are read when
/// the first word is asked for, and a line is split into words only when it is needed.
/// </summary>
internal static class Vocabulary
{
    private const string Folder = "Languages/";
    private const string English = Folder + "en";

    private static readonly Lazy<Dictionary<string, List<VocabularyLine>>> Sections = new(ReadLanguages);

    public static IEnumerable<VocabularyLine> Lines => Sections.Value.Values.SelectMany(section => section);

    /// <summary>The lines of a section in every language, English first.</summary>
    public static IReadOnlyList<VocabularyLine> Section(string name) => Sections.Value[name];

    private static Dictionary<string, List<VocabularyLine>> ReadLanguages()
    {
        var sections = new Dictionary<string, List<VocabularyLine>>();
        var resources = typeof(Vocabulary).Assembly.GetManifestResourceNames();
        Array.Sort(resources, StringComparer.Ordinal);
        ReadLanguage(English, sections);
        foreach (var resource in resources)
        {
            if (resource != English && resource.StartsWith(Folder, StringComparison.Ordinal))
            {
                ReadLanguage(resource, sections);
            }
        }

        return sections;
    }

    private static void ReadLanguage(string resource, Dictionary<string, List<VocabularyLine>> sections)
    {
        using var reader = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream(resource)!);
        List<VocabularyLine> section = [];
        while (reader.ReadLine()?.Trim() is { } line)
        {
            if (line.StartsWith('['))
            {
                var name = line.Trim('[', ']');
                sections.TryAdd(name, []);
                section = sections[name];
            }
            else if (!line.StartsWith('#') && line.Split('=', 2) is [var label, var words])
            {
                section.Add(new(label.Trim(), words));
            }
        }
    }
}
