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
