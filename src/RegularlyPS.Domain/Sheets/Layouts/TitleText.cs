using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

/// <summary>What the words of a title say: "Weekly tasks" a period, and "Guest bathroom" a room.</summary>
internal static partial class TitleText
{
    // "DIY" and "TV" are written so in any name.
    private const int MostCapitalsInAbbreviation = 3;

    private static readonly WordList Rooms = new("titles", "room");
    private static readonly WordList BesideRoom = new("titles", "beside a room");
    private static readonly WordList BesidePeriod = new("titles", "beside a period");
    private static readonly WordList Verbs = new("titles", "verb");

    /// <summary>The days that the title gives. "When guests come" names an occasion, and gives none.</summary>
    public static int? Period(string title)
    {
        // "Spring cleaning" is a chore, though "Spring" is a title.
        var folded = Words.Fold(title);
        if (folded.Contains("spring cleaning", StringComparison.Ordinal))
        {
            return null;
        }

        var plain = Ornament().Replace(folded, " ");
        var words = Word().Replace(plain, word => BesidePeriod.Has(word.Value) ? " " : word.Value).Trim(' ', '-');
        return Periods.InWords(words) is { Days: 0, Doubt: null } or { Days: >= 1 and <= Periods.Longest }
            ? Periods.WholeDays(Periods.InWords(words)!.Value.Days)
            : null;
    }

    public static bool IsRoom(string text)
    {
        var words = Array.FindAll(Headers.WordsOf(text), word => char.IsLetter(word[0]));
        return words.Any(Rooms.Has) && words.All(word => Rooms.Has(word) || BesideRoom.Has(word));
    }

    public static bool StartsWithVerb(string text) => Verbs.Has(Headers.WordsOf(text).FirstOrDefault(""));

    public static bool IsInCapitals(string text) =>
        text.Count(char.IsUpper) > MostCapitalsInAbbreviation && !text.Any(char.IsLower);

    // Stars, colons, brackets and emoji.
    [GeneratedRegex(@"[^\p{L}\p{N}/ -]")]
    private static partial Regex Ornament();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
