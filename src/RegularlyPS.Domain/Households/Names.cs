using System.Text;

namespace RegularlyPS.Domain.Households;

/// <summary>Names of tasks and tags compare without regard to case, outer spaces or Unicode form.</summary>
internal sealed class Names : IEqualityComparer<string>, IComparer<string>
{
    private Names() { }

    public static Names Comparer { get; } = new();

    /// <summary>The same order, for a long sort that normalises each name only once.</summary>
    public static StringComparer OrderOfNormalized => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? a, string? b) => Comparer.Equals(a, b);

    /// <summary>The name trimmed and composed, with no-break spaces made plain and its case kept.</summary>
    public static string Normalize(string name)
    {
        var trimmed = name.Trim();
        if (Ascii.IsValid(trimmed))
        {
            return trimmed;
        }

        try
        {
            return trimmed.Normalize().Replace('\u00A0', ' ').Replace('\u202F', ' ');
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return trimmed;
        }
    }

    public bool Equals(string? x, string? y) => Compare(x, y) == 0;

    public int GetHashCode(string obj) => Normalize(obj).GetHashCode(StringComparison.OrdinalIgnoreCase);

    public int Compare(string? x, string? y) =>
        string.Compare(
            x is null ? null : Normalize(x),
            y is null ? null : Normalize(y),
            StringComparison.OrdinalIgnoreCase
        );
}
