using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completers;

[AttributeUsage(AttributeTargets.Property)]
internal sealed class PeriodCompleterAttribute() : ArgumentCompleterAttribute(typeof(UsualPeriods))
{
    private sealed class UsualPeriods : Completer
    {
        private static readonly string[] Usual =
        [
            "daily",
            "every other day",
            "twice a week",
            "weekly",
            "fortnightly",
            "twice a month",
            "monthly",
            "quarterly",
            "semi-annually",
            "yearly",
            "as needed",
        ];

        protected override IEnumerable<Offer> Offers(CommandLine line) =>
            Usual.Select(words => new Offer(words, $"{words}: {Wording.Count(Periods.Parse(words).Days, "day")}"));
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class CultureCompleterAttribute() : ArgumentCompleterAttribute(typeof(Cultures))
{
    private sealed class Cultures : Completer
    {
        protected override IEnumerable<Offer> Offers(CommandLine line) =>
            CultureInfo
                .GetCultures(CultureTypes.SpecificCultures)
                .Select(culture => new Offer(
                    culture.Name,
                    $"{culture.EnglishName}: {culture.DateTimeFormat.ShortDatePattern}"
                ));
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingCompleterAttribute() : ArgumentCompleterAttribute(typeof(Encodings))
{
    private sealed class Encodings : Completer
    {
        private static readonly string[] Usual = ["utf8", "unicode", "ansi", "oem", "latin1", "windows-1252"];

        protected override IEnumerable<Offer> Offers(CommandLine line) => Usual.Select(name => new Offer(name, name));
    }
}

/// <summary>
/// For a parameter that takes free text or a number. Without a completer, Tab would offer file names.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NoCompleterAttribute() : ArgumentCompleterAttribute(typeof(NoValues))
{
    private sealed class NoValues : Completer
    {
        protected override IEnumerable<Offer> Offers(CommandLine line) => [];
    }
}
