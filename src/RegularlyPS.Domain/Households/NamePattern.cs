namespace RegularlyPS.Domain.Households;

/// <summary>
/// A name as typed. If it holds wildcards, <paramref name="Wildcard"/> tests a normalised name against them.
/// </summary>
internal sealed record NamePattern(string Text, Func<string, bool>? Wildcard = null)
{
    // Further off than this, a suggestion is another name, not the same one mistyped.
    private const int LettersPerTypo = 3;
    private const int MostTypos = 8;

    // One or two letters are part of too many names.
    private const int ShortestPart = 3;

    // Comparing takes the product of the two lengths.
    private const int LongestCompared = 200;

    /// <summary>The name that is meant if its wildcard characters were all escaped.</summary>
    public string? Unescaped { get; init; }

    public bool IsMatch(string name)
    {
        var isExact = Names.Same(name, Text) || Names.Same(name, Unescaped);
        return isExact || (Wildcard is not null && Wildcard(Names.Normalize(name)));
    }

    /// <summary>An exact name wins over the wildcards in it.</summary>
    public IReadOnlyList<T> Choose<T>(IEnumerable<T> items, Func<T, string> nameOf)
    {
        var exact = items.Where(item => Names.Same(nameOf(item), Text)).ToList();
        return exact.Count > 0 ? exact : [.. items.Where(item => IsMatch(nameOf(item)))];
    }

    /// <summary>The name that was most likely meant, if any is close.</summary>
    public string? Nearest(IEnumerable<string> names)
    {
        var typed = Folded(Text);
        var tolerance = Math.Clamp(typed.Length / LettersPerTypo, 1, MostTypos);
        return names
            .Select(name => (Name: name, Distance: Distance(typed, Folded(name), tolerance)))
            .Where(candidate => candidate.Distance <= tolerance)
            .OrderBy(candidate => candidate.Distance)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    private static string Folded(string name) => Names.Normalize(name).ToUpperInvariant();

    // Part of a name is as far from it as is tolerated.
    private static int Distance(string typed, string name, int tolerance)
    {
        var isPart = typed.Length >= ShortestPart && name.Contains(typed, StringComparison.Ordinal);
        var asPart = isPart ? tolerance : int.MaxValue;
        var isWorthComparing = Math.Abs(typed.Length - name.Length) <= tolerance && typed.Length <= LongestCompared;
        return isWorthComparing ? Math.Min(asPart, Typos(typed, name)) : asPart;
    }

    /// <summary>The Damerau-Levenshtein distance: letters added, dropped or replaced, and neighbours swapped.</summary>
    public static int Typos(string typed, string name)
    {
        var typos = new int[typed.Length + 1, name.Length + 1];
        for (var t = 0; t <= typed.Length; t++)
        {
            for (var n = 0; n <= name.Length; n++)
            {
                typos[t, n] = t == 0 || n == 0 ? t + n : FewestUpTo(t, n);
            }
        }

        return typos[typed.Length, name.Length];

        int FewestUpTo(int t, int n)
        {
            var addedOrDropped = Math.Min(typos[t - 1, n], typos[t, n - 1]) + 1;
            var keptOrReplaced = typos[t - 1, n - 1] + (typed[t - 1] == name[n - 1] ? 0 : 1);
            var fewest = Math.Min(addedOrDropped, keptOrReplaced);
            var areSwapped = t > 1 && n > 1 && typed[t - 1] == name[n - 2] && typed[t - 2] == name[n - 1];
            return areSwapped ? Math.Min(fewest, typos[t - 2, n - 2] + 1) : fewest;
        }
    }
}
