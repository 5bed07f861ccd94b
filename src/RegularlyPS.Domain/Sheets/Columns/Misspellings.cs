using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>Words that are a typo away from one that we know: the header Perod, or the period Montly.</summary>
internal static class Misspellings
{
    // Among shorter words, "Done" and "Time" would be typos for "Due" and "Name".
    private const int ShortestSureName = 5;
    private const int LongestAdverb = 20;

    private static readonly string[] OwnNames = [.. Enum.GetNames<ChoreField>(), "NewName"];

    /// <summary>Our name that was most likely meant, unless another of the headers gives that value.</summary>
    public static string? FieldMeantBy(string header, IEnumerable<string> headers)
    {
        var key = Words.Key(header);
        var given = headers.Select(other => Headers.Match(other)?.Field.ToString());
        var candidates = OwnNames.Except(given).OfType<string>().Where(name => MayBeTypoFor(key, name));
        return new NamePattern(key).Nearest(candidates);
    }

    /// <summary>The period of a cell that is no period, but one typo away from a word such as "monthly".</summary>
    public static PeriodReading? PeriodMeantBy(object cell)
    {
        if (
            cell is not string text
            || Words.Fold(text) is not { Length: >= ShortestSureName and <= LongestAdverb } typed
            || PeriodWords.Split(typed) is not [{ Kind: WordKind.Unknown }]
            || Periods.Read(text, PeriodUnit.Day) is not null
        )
        {
            return null;
        }

        var meant = PeriodWords
            .Adverbs.Where(word =>
                word[0] == typed[0] && word.Length >= ShortestSureName && NamePattern.Typos(typed, word) == 1
            )
            .ToList();
        return meant.Select(word => Periods.Parse(word).Days).Distinct().ToList() is [var days]
            ? new(
                days,
                $"{Wording.Quote(text)} is read as {Wording.Count(days, "day")}: it may be a typo for '{meant[0]}'."
            )
            : null;
    }

    private static bool MayBeTypoFor(string key, string name)
    {
        var startsAlike = key.StartsWith(name[..1], StringComparison.OrdinalIgnoreCase);
        var isAboutAsLong = Math.Abs(key.Length - name.Length) <= 2;
        var isSure =
            name.Length >= ShortestSureName
            || key.All(letter => name.Contains(letter, StringComparison.OrdinalIgnoreCase));
        return startsAlike && isAboutAsLong && isSure;
    }
}
