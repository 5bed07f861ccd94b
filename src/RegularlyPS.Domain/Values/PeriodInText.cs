using System.Text.RegularExpressions;

namespace RegularlyPS.Domain.Values;

/// <summary>A period that stands among other words, as in "Urgent (daily)" or "Thursday, every 2 weeks".</summary>
/// <param name="Phrase">The words that give it.</param>
internal sealed partial record PeriodInText(string Phrase, Cadence Cadence)
{
    private const int LongestText = 300;

    // "Once or twice every 2 weeks on Monday" is about as long as a period gets.
    private const int MostTokensInPhrase = 10;

    private static readonly WordList Usage = new("occasions", "usage");
    private static readonly WordList Negations = new("occasions", "negation");

    /// <summary>Of several periods in the text, the most frequent, since that one keeps up with all.</summary>
    public static PeriodInText? Find(string text)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        var tokens = Token().Matches(text).Select(match => new Piece(match)).ToList();
        var found = Runs(tokens).Select(run => InRun(text, tokens, run)).OfType<PeriodInText>().ToList();
        if (CountsUsage(tokens))
        {
            // Hours of use are not hours of the clock.
            found.RemoveAll(period => period.Parts.Any(word => word is { Kind: WordKind.Unit, Value: < 1 }));
            found.Add(new(text, Cadence.ByUse));
        }

        return found.OrderBy(period => !period.StatesRhythm).ThenBy(period => period.DaysOrNever).FirstOrDefault();
    }

    /// <summary>It cannot be a mere length of time, as the "2 days" of "Soak for 2 days" is.</summary>
    public bool SaysHowOften => Parts.Any(word => word.Kind is WordKind.Adverb or WordKind.Every or WordKind.Times);

    private bool StatesRhythm => Cadence.Days > 0 && Parts.StateRhythm();

    private PeriodWord[] Parts => PeriodWords.Split(Words.Fold(Phrase));

    private double DaysOrNever => Cadence.Days == 0 ? double.MaxValue : Cadence.Days;

    /// <summary>The stretches of words that all belong to the vocabulary of periods.</summary>
    private static IEnumerable<Range> Runs(List<Piece> tokens)
    {
        var start = 0;
        for (var i = 0; i <= tokens.Count; i++)
        {
            if (i == tokens.Count || EndsRun(tokens, i))
            {
                var isNegated = start > 0 && Negations.Has(tokens[start - 1].Folded);
                if (i > start && !isNegated)
                {
                    yield return start..i;
                }

                start = i + 1;
            }
        }
    }

    // The number of "5000 miles" belongs to the miles.
    private static bool EndsRun(List<Piece> tokens, int index)
    {
        var countsSomethingElse =
            tokens[index].IsCount && tokens.ElementAtOrDefault(index + 1) is { IsStrangeWord: true };
        return tokens[index].IsBreak || tokens[index].IsStrangeWord || countsSomethingElse;
    }

    /// <summary>
    /// The longest period in a run. Words may be left off its ends, but no number: that would change it.
    /// </summary>
    private static PeriodInText? InRun(string text, List<Piece> tokens, Range range)
    {
        var run = tokens[range];
        var found = new List<PeriodInText?>();
        var (before, after) = (
            tokens.ElementAtOrDefault(range.Start.Value - 1),
            tokens.ElementAtOrDefault(range.End.Value)
        );
        var isClause = before is not { IsBreak: false } && after is not { IsBreak: false };
        for (var length = Math.Min(run.Count, MostTokensInPhrase); length > 0; length--)
        {
            for (var start = 0; start + length <= run.Count; start++)
            {
                var leavesOffNumber = run.Take(start).Concat(run.Skip(start + length)).Any(token => token.IsCount);
                var (from, to) = (run[start].Start, run[start + length - 1].End);
                var isNegative = from > 0 && text[from - 1] == '-' && char.IsDigit(text[from]);
                found.Add(leavesOffNumber || isNegative ? null : Read(text[from..to], isClause));
            }
        }

        return found.OfType<PeriodInText>().OrderBy(period => !period.StatesRhythm).FirstOrDefault();
    }

    // Among other words, a lone "day", "sun" or "sometimes" is just a word.
    private static PeriodInText? Read(string phrase, bool isClause)
    {
        var words = PeriodWords.Split(Words.Fold(phrase));
        var isLongerThanAbbreviation = phrase.Length > "sun".Length;
        var namesDay = words.CountOf(WordKind.Weekday) > 0 && isLongerThanAbbreviation;
        var recurs = words is [{ Kind: WordKind.Every }, _] && !phrase.StartsWith("a ", StringComparison.Ordinal);
        var saysAsNeeded = words is [{ Kind: WordKind.AsNeeded }] && (isClause || Words.In(phrase).Length > 1);
        var standsByItself = words.StateRhythm() || namesDay || recurs || saysAsNeeded;

        // "A day" and "2 hours" say how long.
        var isMerelySpan =
            words is [{ Kind: WordKind.Every }, { Kind: WordKind.Unit }] or [{ Kind: WordKind.Number }, { Value: < 1 }]
            && !recurs;
        return standsByItself && !isMerelySpan && PeriodPhrase.Read(words, PeriodUnit.Day) is { IsBare: false } cadence
            ? new(phrase, cadence)
            : null;
    }

    private static bool CountsUsage(List<Piece> tokens) =>
        tokens.Exists(token => char.IsAsciiDigit(token.Folded.FirstOrDefault()))
        && tokens.Exists(token => Usage.Has(token.Folded));

    // A number, a word with any hyphens in it, or a mark.
    [GeneratedRegex(@"[0-9]+([.,][0-9]+)*(st\b|nd\b|rd\b|th\b)?|[\p{L}\p{M}]+(-[\p{L}\p{M}]+)*|\S")]
    private static partial Regex Token();

    private sealed class Piece
    {
        private static readonly WordList PartsOfPhrases = new("periods", "as needed");

        public Piece(Match match)
        {
            (Start, End, Folded) = (match.Index, match.Index + match.Length, Words.Fold(match.Value));
            var words = PeriodWords.Split(Folded);
            var isUnknown = words.CountOf(WordKind.Unknown) > 0;
            var isWord = Folded.Any(char.IsLetter);
            IsStrangeWord =
                isWord && isUnknown && !PartsOfPhrases.All.Any(phrase => phrase.Split(' ').Contains(Folded));
            IsBreak = !isWord && (isUnknown || words.Length == 0);
            IsCount = words.CountOf(WordKind.Number) + words.CountOf(WordKind.Times) > 0;
        }

        public int Start { get; }

        public int End { get; }

        public string Folded { get; }

        public bool IsStrangeWord { get; }

        /// <summary>A comma, a bracket or another mark that has no part in a period.</summary>
        public bool IsBreak { get; }

        public bool IsCount { get; }
    }
}
