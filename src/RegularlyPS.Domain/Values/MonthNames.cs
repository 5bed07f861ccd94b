using System.Globalization;

namespace RegularlyPS.Domain.Values;

/// <summary>Month names, whole or cut short, in the culture's language and in those of the vocabulary.</summary>
internal static class MonthNames
{
    // "Ma" could be March or May.
    private const int ShortestName = 3;

    private static readonly WordList[] Months =
    [
        .. Enumerable.Range(1, 12).Select(month => new WordList("months", $"{month}")),
    ];

    /// <summary>The number of the month that a folded word names, from 1.</summary>
    public static int? Find(string folded, CultureInfo culture) => InVocabulary(folded) ?? InCulture(folded, culture);

    private static int? InVocabulary(string folded)
    {
        if (folded.Length < ShortestName)
        {
            return null;
        }

        var months = Enumerable.Range(1, 12).Where(HasNameThatStartsSo).ToList();
        return months is [var only] ? only : null;

        bool HasNameThatStartsSo(int month) =>
            Months[month - 1].All.Any(name => name.StartsWith(folded, StringComparison.Ordinal));
    }

    private static int? InCulture(string folded, CultureInfo culture)
    {
        var format = culture.DateTimeFormat;
        string[][] spellings =
        [
            format.MonthNames,
            format.MonthGenitiveNames,
            format.AbbreviatedMonthNames,
            format.AbbreviatedMonthGenitiveNames,
        ];
        foreach (var names in spellings)
        {
            var index = Array.FindIndex(names, name => Words.Fold(name).Replace(".", "") == folded);
            if (index >= 0)
            {
                return index + 1;
            }
        }

        return null;
    }
}
