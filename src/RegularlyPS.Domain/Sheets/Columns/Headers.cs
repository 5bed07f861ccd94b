using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>The field that a header names. Of two columns for one field, the lower rank wins.</summary>
internal readonly record struct HeaderMatch(ChoreField Field, int Rank)
{
    /// <summary>A title such as "Our chores" matches in this way too.</summary>
    public bool IsLoose => Rank >= Headers.LooseRank;
}

/// <summary>
/// What people write above their columns. The words are in Values/Languages. Periods have a grammar of their own, in
/// <see cref="PeriodHeader"/>.
/// </summary>
internal static partial class Headers
{
    public const int LongestHeader = 100;

    // "Task id" beats "Id", which may number the rows. Then come our own name, and the synonyms from 1.
    public const int OwnNameRank = 0;
    public const int LooseRank = 1000;
    private const int TaskIdRank = -1;
    private const int PhraseRank = 500;
    private const int RankLostByRemark = 100;

    private static readonly Dictionary<string, HeaderMatch> Known = RankSynonyms();

    private static readonly WordList FallbackNames = new("other headers", "fallback name");
    private static readonly WordList ChoreWords = new("other headers", "chore");
    private static readonly WordList NotBeforeChore = new("other headers", "not before chore");
    private static readonly WordList AroundLastAndNext = new("other headers", "around last and next");
    private static readonly WordList DateWords = new("other headers", "date");
    private static readonly WordList DoneWords = new("other headers", "done");
    private static readonly WordList LastWords = new("other headers", "last");
    private static readonly WordList DoneBy = new("other headers", "done by");
    private static readonly WordList NamesOfPeople = new("other headers", "may name people");
    private static readonly WordList OwnerWords = new("other headers", "owner word");
    private static readonly WordList NotOwner = new("other headers", "not the owner");
    private static readonly WordList Things = new("other headers", "thing");
    private static readonly WordList Actions = new("other headers", "action");
    private static readonly WordList AfterChore = new("other headers", "after chore");

    public static HeaderMatch? Match(string header)
    {
        if (header.Length is 0 or > LongestHeader)
        {
            return null;
        }

        return Exact(header) ?? AsPeriod(header) ?? WithRemark(header) ?? AsPhrase(WordsOf(header));
    }

    public static ChoreField? FieldOf(Column column) => Match(column.Header)?.Field;

    /// <summary>The field whose own name this is.</summary>
    public static ChoreField? OwnField(string header) =>
        Known.TryGetValue(Words.Key(header), out var match) && match.Rank == OwnNameRank ? match.Field : null;

    /// <summary>The rank of a header such as Item, which holds the names only where no column is headed so.</summary>
    public static int? FallbackNameRank(string header) =>
        FallbackNames.RankOf(header) ?? (IsThing(header) ? PhraseRank : null);

    /// <summary>
    /// "Date", "Day", "Week of": a header for days, which does not say that anything was done on them.
    /// </summary>
    public static bool IsDate(string header) => DateWords.Matches(header);

    /// <summary>"Done on", "Completed", "Date done", but not "Done by".</summary>
    public static bool SaysDone(string header) => WordsOf(header).Any(DoneWords.Has) && !IsDoneBy(header);

    /// <summary>"Last watered": its dates belong each to a chore, and are not the times of a rota.</summary>
    public static bool SaysLast(string header) => WordsOf(header).Any(LastWords.Has);

    /// <summary>The whole text is "done", "completed" or the like.</summary>
    public static bool IsDoneWord(string text) => DoneWords.Matches(text);

    /// <summary>"Name" heads people as often as chores.</summary>
    public static bool MayNamePeople(string header) => NamesOfPeople.Matches(header);

    /// <summary><c>assigned_member_name</c>, but not "Previous owner".</summary>
    public static bool SpeaksOfOwner(string header)
    {
        var words = WordsOf(header);
        return words.Any(OwnerWords.Has) && !words.Any(word => NotOwner.Has(word) || DoneWords.Has(word));
    }

    /// <summary>"Bike part", "Appliance name": what the work is done to.</summary>
    public static bool IsThing(string header) =>
        WordsOf(header).LastOrDefault(word => word != "name") is { } noun
        && (Things.Has(noun) || Things.Has(noun.TrimEnd('s')));

    /// <summary>"Action", "Service": what is done to a thing.</summary>
    public static bool IsAction(string header) => WordsOf(header) is { Length: <= 3 } words && words.Any(Actions.Has);

    public static bool IsDoneBy(string header) => DoneBy.Matches(header);

    /// <summary>The folded words of a header, with <c>timesPerWeek</c> as three.</summary>
    public static string[] WordsOf(string header) =>
        [.. Word().Matches(Words.Fold(WordStart().Replace(header, " "))).Select(match => match.Value)];

    private static HeaderMatch? Exact(string header)
    {
        var key = Words.Key(header);
        if (key == "taskid")
        {
            return new(ChoreField.Id, TaskIdRank);
        }

        if (Known.TryGetValue(key, out var match))
        {
            return match;
        }

        // "Periods", "Ids" and "Dues" are other things than their singulars.
        var isPlural =
            key.EndsWith('s')
            && Known.TryGetValue(key[..^1], out match)
            && match.Field is not (ChoreField.Period or ChoreField.Id or ChoreField.Due);
        return isPlural ? match with { Rank = match.Rank + 1 } : null;
    }

    private static HeaderMatch? AsPeriod(string header) =>
        PeriodHeader.Read(header) is { } period ? new(ChoreField.Period, period.Rank) : null;

    // "Last done (dd/mm/yyyy)", "Room / Area".
    private static HeaderMatch? WithRemark(string header)
    {
        var beforeRemark = header.Split(['(', '[', '\n'], 2)[0];
        var parts = beforeRemark.Split('/', '&');
        if (!parts.All(part => Exact(part) is not null || FallbackNameRank(part) is not null))
        {
            return null;
        }

        var first = parts.Select(Exact).FirstOrDefault(match => match is not null);
        return first is { Field: not (ChoreField.Period or ChoreField.Id) } found
            ? found with
            {
                Rank = found.Rank + RankLostByRemark,
            }
            : null;
    }

    private static HeaderMatch? AsPhrase(string[] words) =>
        words.Where(word => !AroundLastAndNext.Has(word)).Distinct().ToArray() switch
        {
            ["last"] => new(ChoreField.LastPerformed, PhraseRank),
            ["next"] or ["next", "due"] or ["due", "next"] => new(ChoreField.Due, PhraseRank),
            _ when NamesKindOfChore(words) => new(ChoreField.Name, LooseRank),
            _ => null,
        };

    // "Cleaning task", "Garden job name", "Name of the chore".
    private static bool NamesKindOfChore(string[] words)
    {
        if (words is ["name", "of", _] or ["name", "of", "the", _])
        {
            return ChoreWords.Has(words[^1]);
        }

        // "job_label".
        if (words is [var chore, var label] && ChoreWords.Has(chore) && AfterChore.Has(label))
        {
            return true;
        }

        var withoutName = words is [.. var start, "name"] ? start : words;
        return withoutName is [.. { Length: 1 or 2 } kind, var noun]
            && ChoreWords.Has(noun)
            && kind.All(word => char.IsLetter(word[0]) && !NotBeforeChore.Has(word));
    }

    private static Dictionary<string, HeaderMatch> RankSynonyms()
    {
        var known = new Dictionary<string, HeaderMatch>();
        foreach (var field in Enum.GetValues<ChoreField>().Except(ExtraColumn.Fields))
        {
            var rank = OwnNameRank;
            known[Words.Key(field.ToString())] = new(field, rank);
            foreach (var synonym in new WordList("headers", field.ToString()).All)
            {
                if (known.TryAdd(Words.Key(synonym), new(field, rank + 1)))
                {
                    rank++;
                }
            }
        }

        return known;
    }

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordStart();

    [GeneratedRegex(@"\p{L}+|[0-9]+|[/(\[]")]
    private static partial Regex Word();
}
