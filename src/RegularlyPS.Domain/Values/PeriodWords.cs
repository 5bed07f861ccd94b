using System.Globalization;
using System.Text.RegularExpressions;

namespace RegularlyPS.Domain.Values;

/// <summary>Splits text into the words of a period, by the <see cref="Vocabulary"/>.</summary>
internal static partial class PeriodWords
{
    // "As and when required".
    private const int LongestPhrase = 4;

    // Folded, a Korean syllable is up to three letters.
    private const int LongestRunTogetherWord = 12;

    private static readonly WordList Endings = new("endings", "adverb");
    private static readonly PeriodWord[] UnknownWord = [new(WordKind.Unknown)];

    /// <summary>The keys of <see cref="Meanings"/> that are several words. "Ever y" does not spell "every".</summary>
    private static readonly HashSet<string> Phrases = [];

    /// <summary>A phrase is kept without its spaces and hyphens, so "bi-weekly" is also "biweekly".</summary>
    private static readonly Dictionary<string, PeriodWord[]> Meanings = ReadVocabulary();

    /// <summary>The folded words such as "weekly", in every language.</summary>
    public static IEnumerable<string> Adverbs => Meanings.Keys.Where(word => Find(word) is { Kind: WordKind.Adverb });

    /// <summary>The meaning of one folded word, if it plays exactly one part.</summary>
    public static PeriodWord? Find(string word) => Meanings.GetValueOrDefault(word) is [var meaning] ? meaning : null;

    /// <summary>The text is one word such as "Weekly".</summary>
    public static bool IsAdverb(string text) => Find(Words.Key(text)) is { Kind: WordKind.Adverb };

    public static PeriodWord[] Split(string folded)
    {
        var text = Padding().Replace(folded, "").Replace('_', ' ');
        text = ClockTime().Replace(text, " ");
        text = RecurrenceRule().Replace(text, "every ${interval} ${unit}");
        text = OneOrTwo().Replace(text, "1-2 $1");
        text = text.Replace("1/2 year", "half year", StringComparison.Ordinal);
        text = IsoDuration().Replace(text, "$1");

        var tokens = Token().Matches(text);
        var inLists = WeekdayLists.MeaningsIn([.. tokens.Select(token => token.Value)]);
        var words = new List<PeriodWord>();
        for (var next = 0; next < tokens.Count; )
        {
            var (meaning, length) = PhraseAt(tokens, next)
                ?? (inLists.GetValueOrDefault(next) ?? MeaningOf(tokens[next]), 1);
            words.AddRange(meaning);
            next += length;
        }

        return [.. words.Where((_, index) => !OnlyJoins(words, index))];
    }

    // The hyphens of "twice-weekly" and "once-a-week" mark no range.
    private static bool OnlyJoins(List<PeriodWord> words, int index) =>
        words[index].IsSpan
        && index > 0
        && words[index - 1].Kind is WordKind.Times or WordKind.Every
        && words.ElementAtOrDefault(index + 1).Kind is WordKind.Adverb or WordKind.Unit or WordKind.Every;

    /// <summary>The longest phrase of several words that starts here, and how many tokens it takes.</summary>
    private static (PeriodWord[] Meaning, int Length)? PhraseAt(MatchCollection tokens, int start)
    {
        (PeriodWord[], int)? longest = null;
        var phrase = "";
        var wordCount = 0;
        for (var i = start; i < tokens.Count && wordCount < LongestPhrase; i++)
        {
            var token = tokens[i].Value;
            if (i > start && token is "-" or "'")
            {
                continue;
            }

            if (!char.IsLetter(token[0]))
            {
                break;
            }

            phrase += token;
            wordCount++;
            if (wordCount > 1 && Phrases.Contains(phrase))
            {
                longest = (Meanings[phrase], i - start + 1);
            }
        }

        return longest;
    }

    private static PeriodWord[] MeaningOf(Match token)
    {
        var digits = token.Groups["number"];
        if (!digits.Success)
        {
            var isPunctuation = token.Value is "," or ";" or ":" or "." or "(" or ")" or "~" or "*";
            return isPunctuation ? [] : MeaningOfWord(token.Value);
        }

        // 1,000 and 1.000 are one or a thousand, depending on who wrote them.
        if (token.Groups["fraction"].Length == 3)
        {
            return UnknownWord;
        }

        var kind = token.Groups["ordinal"].Success ? WordKind.Ordinal : WordKind.Number;
        return [new(kind, double.Parse(digits.Value.Replace(',', '.'), CultureInfo.InvariantCulture))];
    }

    private static PeriodWord[] MeaningOfWord(string word) =>
        Meanings.GetValueOrDefault(word) ?? (Words.MayRunTogether(word) ? RunTogether(word) : Inflected(word));

    // From the end, since 每周三次 is "every week, three times", though it starts as "every Wednesday" does.
    private static PeriodWord[] RunTogether(string text)
    {
        var words = new List<PeriodWord>();
        for (var end = text.Length; end > 0; )
        {
            var start = Math.Max(0, end - LongestRunTogetherWord);
            while (start < end && !Meanings.ContainsKey(text[start..end]))
            {
                start++;
            }

            if (start == end)
            {
                return UnknownWord;
            }

            words.InsertRange(0, Meanings[text[start..end]]);
            end = start;
        }

        return [.. words];
    }

    // "Tägliche Aufgaben", "tareas semanales".
    private static PeriodWord[] Inflected(string word)
    {
        foreach (var ending in Endings.All.Where(ending => word.EndsWith(ending, StringComparison.Ordinal)))
        {
            if (Find(word[..^ending.Length]) is { Kind: WordKind.Adverb } adverb)
            {
                return [adverb];
            }
        }

        return UnknownWord;
    }

    private static Dictionary<string, PeriodWord[]> ReadVocabulary()
    {
        var meanings = new Dictionary<string, PeriodWord[]>();
        Add("periods", MeaningOfLabel);
        Add("numbers", label => [Spelled(NumberIn(label))]);
        Add("ordinals", label => [new(WordKind.Ordinal, NumberIn(label))]);
        Add("times", label => [Spelled(NumberIn(label)), new(WordKind.Times)]);
        Add("units", label => [new(WordKind.Unit, NumberIn(label))]);
        Add("adverbs", label => [new(WordKind.Adverb, NumberIn(label))]);
        Add("weekdays", label => [new(WordKind.Weekday, DaysIn.Week) { Weekday = Enum.Parse<DayOfWeek>(label) }]);
        foreach (var line in Vocabulary.Section("doubts"))
        {
            foreach (var word in line.FoldedWords().ConvertAll(Joined))
            {
                meanings[word] = [meanings[word][0] with { Doubt = line.Label }];
            }
        }

        return meanings;

        // Where two languages share a word, the first to give it a meaning keeps it.
        void Add(string section, Func<string, PeriodWord[]> meaningOf)
        {
            foreach (var line in Vocabulary.Section(section))
            {
                var meaning = meaningOf(line.Label);
                foreach (var word in line.FoldedWords())
                {
                    meanings.TryAdd(Joined(word), meaning);
                    if (Joined(word) != word)
                    {
                        Phrases.Add(Joined(word));
                    }
                }
            }
        }
    }

    private static PeriodWord[] MeaningOfLabel(string label) =>
        label switch
        {
            "ignored" => [],
            "every" => [new(WordKind.Every)],
            "times" => [new(WordKind.Times)],
            "or" => [new(WordKind.Or)],
            "to" => [new(WordKind.Or) { IsSpan = true }],
            "of" => [new(WordKind.Of)],
            "as needed" => [new(WordKind.AsNeeded)],
            "one time" => [Spelled(1), new(WordKind.Times)],
            "every other" => [new(WordKind.Every), Spelled(2)],
            "every other day" => EveryOther(1),
            "every other week" => EveryOther(DaysIn.Week),
            "every other month" => EveryOther(DaysIn.Month),
            "every other year" => EveryOther(DaysIn.Year),
            "time of day" => [new(WordKind.TimeOfDay, 1)],
            "season" or "month" => [new(WordKind.TimeOfYear, DaysIn.Year)],
            _ => throw new InvalidOperationException($"A language's file has the unknown label '{label}'."),
        };

    private static PeriodWord[] EveryOther(int days) => [new(WordKind.Every), Spelled(2), new(WordKind.Unit, days)];

    private static PeriodWord Spelled(double number) => new(WordKind.Number, number) { IsSpelled = true };

    private static string Joined(string phrase) => char.IsLetter(phrase[0]) ? Words.Key(phrase) : phrase;

    // A label such as "7", "0.5" or "1/24".
    private static double NumberIn(string label) =>
        label.Split('/') is [var above, var below]
            ? NumberIn(above) / NumberIn(below)
            : double.Parse(label, CultureInfo.InvariantCulture);

    // A number, a word or a mark. A hyphen between a number and a word, as in "2-week", only joins them.
    [GeneratedRegex(
        """
            (?<number> [0-9]{1,9} ([.,] (?<fraction>[0-9]+))? | (?<![\p{L}0-9]) \.[0-9]+ )
                ( (?<ordinal>(st|nd|rd|th)\b) | -(?=\p{L}) )?
            | \p{L}+
            | \S
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Token();

    // "Week(s)", "weekly-ish".
    [GeneratedRegex(@"\(s\)|-ish\b")]
    private static partial Regex Padding();

    // "10:00", "8am". The hour changes no period, and its digits must not pass for a count.
    [GeneratedRegex(@"(?<![0-9:.])[0-9]{1,2}(:[0-9]{2}( ?[ap]m)?| ?[ap]m)\b(?!:)")]
    private static partial Regex ClockTime();

    [GeneratedRegex(@"\b(day|week|month|year) or (two|2)$")]
    private static partial Regex OneOrTwo();

    // iCalendar's "FREQ=WEEKLY;INTERVAL=2", as to-do apps export it.
    [GeneratedRegex("^(rrule:)?freq=(?<unit>[dwmy])[a-z]+ly;interval=(?<interval>[0-9]+)$")]
    private static partial Regex RecurrenceRule();

    // ISO 8601's "P2W".
    [GeneratedRegex("^p(([0-9]+[ymwd]){1,2})$")]
    private static partial Regex IsoDuration();
}
