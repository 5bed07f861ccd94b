using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>Arguments in the Domain's terms. Dates are taken untyped, since PowerShell reads them by other rules than it writes them.</summary>
internal static class Arguments
{
    /// <summary>Null if the argument was not given. A blank one is an error.</summary>
    public static DateOnly? Day(
        this RegularlyCommand command,
        object? argument,
        string parameter,
        CultureInfo? culture = null
    ) =>
        argument is null
            ? null
            : Day(Piped.Unwrap(argument), culture, command.WriteWarning)
                ?? throw Problems.DateRequired($"-{parameter}").ToException();

    /// <summary>In a string, PowerShell writes a date month first whatever the culture, so that form is not the culture's to read.</summary>
    public static DateOnly? Day(object? value, CultureInfo? culture, Action<string> warn)
    {
        if (
            culture is not null
            || value is not string text
            || !DateTime.TryParseExact(
                text,
                "G",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var interpolated
            )
            || interpolated.Year > 2400
        )
        {
            return Dates.Parse(value, culture ?? CultureInfo.CurrentCulture);
        }

        if (
            !DateTime.TryParse(text, CultureInfo.CurrentCulture, out var local)
            || local == interpolated
            || local.ToString(CultureInfo.CurrentCulture) != text
            || local.Year != interpolated.Year
        )
        {
            return DateOnly.FromDateTime(interpolated);
        }

        warn(
            $"'{text}' can be read two ways, and is read as {DateOnly.FromDateTime(local).ToIso()}. Pass the DateTime itself, or write yyyy-MM-dd."
        );
        return DateOnly.FromDateTime(local);
    }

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
    public static string Name(object value) =>
        Scalars.Text(value).Trim() is { Length: > 0 } name ? name : throw Problems.BlankName().ToException();
}
