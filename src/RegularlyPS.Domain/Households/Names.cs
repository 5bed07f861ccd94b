namespace RegularlyPS.Domain.Households;

/// <summary>
/// Names of tasks and tags compare without regard to case, spacing, Unicode form, or the kind of quote or dash.
/// </summary>
internal sealed class Names : IEqualityComparer<string>, IComparer<string>
{
    private Names() { }

    public static Names Comparer { get; } = new();

    /// <summary>The same order, for a long sort that normalises each name only once.</summary>
    public static StringComparer OrderOfNormalized => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? a, string? b) => Comparer.Equals(a, b);

    /// <summary>
    /// The name composed, with one space between its words, and without what a spreadsheet's autocorrection makes of
    /// quotes and dashes. Its case is kept.
    /// </summary>
    public static string Normalize(string name)
    {
        var trimmed = name.Trim();
        var isPlain =
            !trimmed.AsSpan().ContainsAnyExceptInRange(' ', '~') && !trimmed.Contains("  ", StringComparison.Ordinal);
        if (isPlain)
        {
            return trimmed;
        }

        var words = Composed(trimmed).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return new(Array.ConvertAll(string.Join(' ', words).ToCharArray(), Straight));
    }

    public bool Equals(string? x, string? y) => x == y || Compare(x, y) == 0;

    public int GetHashCode(string obj) => Normalize(obj).GetHashCode(StringComparison.OrdinalIgnoreCase);

    public int Compare(string? x, string? y) =>
        string.Compare(
            x is null ? null : Normalize(x),
            y is null ? null : Normalize(y),
            StringComparison.OrdinalIgnoreCase
        );

    private static char Straight(char mark) =>
        mark switch
        {
            '‘' or '’' or '‚' or 'ʼ' => '\'',
            '“' or '”' or '„' => '"',
            '‐' or '‑' or '–' or '—' => '-',
            _ => mark,
        };

    private static string Composed(string name)
    {
        try
        {
            return name.Normalize();
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return name;
        }
    }
}
