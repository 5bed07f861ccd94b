using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>Whether two names may be one name, misspelled or reworded.</summary>
internal static class Likeness
{
    // In "Scrub the shower" and "Water all the plants", no more than this was added.
    private const int MostWordsAdded = 2;

    // A typo in a shorter name makes another word: mop and mow.
    private const int LettersForOneTypo = 5;

    // Comparing takes the product of the two lengths.
    private const int LongestCompared = 50;

    /// <summary>
    /// "Kid 1" and "Kid 2" are not one typo apart: numbers and letters that stand alone tell names apart.
    /// </summary>
    public static bool IsOneTypoApart(string a, string b)
    {
        var (first, second) = (Names.Normalize(a).ToUpperInvariant(), Names.Normalize(b).ToUpperInvariant());
        return IsOneTypo(first, second)
            && LabelsOf(Words.WithNumbersIn(a)).SequenceEqual(LabelsOf(Words.WithNumbersIn(b)));
    }

    /// <summary>
    /// One name has all the words of the other, in any order and a typo aside, and at most a few more.
    /// </summary>
    public static bool IsReworded(string[] a, string[] b)
    {
        var (fewer, more) = a.Length <= b.Length ? (a, b) : (b, a);
        if (fewer.Length == 0 || more.Length - fewer.Length > MostWordsAdded)
        {
            return false;
        }

        return fewer.All(word => more.Any(other => IsSameWord(word, other))) || string.Concat(a) == string.Concat(b);
    }

    // "Window" and "windows", "vacuum" and "vacum", "mop" and "mopping".
    private static bool IsSameWord(string a, string b)
    {
        if (a == b)
        {
            return true;
        }

        var (shorter, longer) = a.Length <= b.Length ? (a, b) : (b, a);
        if (IsLabel(a) || IsLabel(b))
        {
            return false;
        }

        var isInflected = longer.StartsWith(shorter, StringComparison.Ordinal) && HasEnding(longer[shorter.Length..]);
        var isTypo = longer.Length >= LettersForOneTypo && IsOneTypo(a, b);
        return isInflected || isTypo;

        static bool HasEnding(string rest) => rest is "s" or "es" or "ing" or [_, 'i', 'n', 'g'];
    }

    // A typo lies at one place, so one end is as it was. That is quicker to see than the distance.
    private static bool IsOneTypo(string a, string b)
    {
        var sharesAnEnd = a.Length > 0 && b.Length > 0 && (a[0] == b[0] || a[^1] == b[^1]);
        var isComparable = Math.Abs(a.Length - b.Length) <= 1 && a.Length <= LongestCompared;
        return sharesAnEnd && isComparable && NamePattern.Typos(a, b) <= 1;
    }

    private static bool IsLabel(string word) => word.Length == 1 || word.Any(char.IsDigit);

    private static IEnumerable<string> LabelsOf(string[] words) => words.Where(IsLabel);
}
