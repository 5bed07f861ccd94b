using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>Headers that are a typo away from one of our own names, such as Perod.</summary>
internal static class Misspellings
{
    // Among shorter words, "Done" and "Time" would be typos for "Due" and "Name".
    private const int ShortestSureName = 5;

    private static readonly string[] OwnNames = [.. Enum.GetNames<ChoreField>(), "NewName"];

    /// <summary>Our name that was most likely meant, unless another of the headers gives that value.</summary>
    public static string? FieldMeantBy(string header, IEnumerable<string> headers)
    {
        var key = Words.Key(header);
        var given = headers.Select(other => Headers.Match(other)?.Field.ToString());
        var candidates = OwnNames.Except(given).OfType<string>().Where(name => MayBeTypoFor(key, name));
        return new NamePattern(key).Nearest(candidates);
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
