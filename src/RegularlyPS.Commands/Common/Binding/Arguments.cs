using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>Names given as arguments, in the Domain's terms.</summary>
internal static class Arguments
{
    public static IReadOnlyList<NamePattern> Patterns(IEnumerable<string>? names) => [.. (names ?? []).Select(Pattern)];

    public static NamePattern Pattern(string name)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            throw Problems.BlankName().ToException();
        }

        if (!WildcardPattern.ContainsWildcardCharacters(name))
        {
            return new NamePattern(name) { Unescaped = WildcardPattern.Unescape(name) };
        }

        try
        {
            var pattern = new WildcardPattern(
                Names.Normalize(name),
                WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant
            );

            // A pattern is parsed at its first use.
            pattern.IsMatch("");
            return new NamePattern(name, pattern.IsMatch);
        }
        catch (WildcardPatternException)
        {
            // An unclosed bracket is just part of the name.
            return new NamePattern(name);
        }
    }

    /// <summary>A name to be stored, never a pattern.</summary>
    public static string Name(object value)
    {
        var name = Scalars.Text(value).Trim();
        return name.Length > 0 ? name : throw Problems.BlankName().ToException();
    }
}
