namespace RegularlyPS.Domain.Households;

/// <summary>A name as typed. If it holds wildcards, <paramref name="Wildcard"/> tests a normalised name against them.</summary>
internal sealed record NamePattern(string Text, Func<string, bool>? Wildcard = null)
{
    /// <summary>The name that is meant if its wildcard characters were all escaped.</summary>
    public string? Unescaped { get; init; }

    public bool IsMatch(string name) =>
        Names.Same(name, Text) || Names.Same(name, Unescaped) || Wildcard?.Invoke(Names.Normalize(name)) == true;

    /// <summary>An exact name wins over the wildcards in it.</summary>
    public IReadOnlyList<T> Choose<T>(IEnumerable<T> items, Func<T, string> nameOf) =>
        items.Where(item => Names.Same(nameOf(item), Text)).ToList() is { Count: > 0 } exact
            ? exact
            : [.. items.Where(item => IsMatch(nameOf(item)))];

    /// <summary>The name that was most likely meant, if any is close.</summary>
    public string? Nearest(IEnumerable<string> names)
    {
        var typed = Names.Normalize(Text).ToUpperInvariant();
        var tolerance = Math.Clamp(typed.Length / 3, 1, 8);
        return names
            .Select(name =>
                (Name: name, Distance: Distance(typed, Names.Normalize(name).ToUpperInvariant(), tolerance))
            )
            .Where(candidate => candidate.Distance <= tolerance)
            .OrderBy(candidate => candidate.Distance)
            .FirstOrDefault()
            .Name;
    }

    // Edits needed, counting swapped neighbours as one. Part of a name is as far as is tolerated.
    private static int Distance(string typed, string name, int tolerance)
    {
        var asPart = typed.Length >= 3 && name.Contains(typed, StringComparison.Ordinal) ? tolerance : int.MaxValue;
        if (Math.Abs(typed.Length - name.Length) > tolerance || typed.Length > 200)
        {
            return asPart;
        }

        var edits = new int[typed.Length + 1, name.Length + 1];
        for (var t = 0; t <= typed.Length; t++)
        {
            for (var n = 0; n <= name.Length; n++)
            {
                edits[t, n] =
                    t == 0 || n == 0
                        ? t + n
                        : Math.Min(
                            Math.Min(edits[t - 1, n], edits[t, n - 1]) + 1,
                            edits[t - 1, n - 1] + (typed[t - 1] == name[n - 1] ? 0 : 1)
                        );
                if (t > 1 && n > 1 && typed[t - 1] == name[n - 2] && typed[t - 2] == name[n - 1])
                {
                    edits[t, n] = Math.Min(edits[t, n], edits[t - 2, n - 2] + 1);
                }
            }
        }

        return Math.Min(asPart, edits[typed.Length, name.Length]);
    }
}
