using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completers;

[AttributeUsage(AttributeTargets.Property)]
internal sealed class PastDayCompleterAttribute() : ArgumentCompleterAttribute(typeof(PastDays))
{
    private sealed class PastDays() : DayPhrases(Looking.Back, ["today", .. Past]);
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class ComingDayCompleterAttribute() : ArgumentCompleterAttribute(typeof(ComingDays))
{
    private sealed class ComingDays() : DayPhrases(Looking.Ahead, ["today", .. Coming]);
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class AnyDayCompleterAttribute() : ArgumentCompleterAttribute(typeof(AnyDays))
{
    private sealed class AnyDays() : DayPhrases(looking: null, ["today", .. Coming, .. Past]);
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class FixedDayCompleterAttribute() : ArgumentCompleterAttribute(typeof(WeekdayNames))
{
    private sealed class WeekdayNames() : DayPhrases(looking: null, Weekdays);
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class LengthOfTimeCompleterAttribute() : ArgumentCompleterAttribute(typeof(Lengths))
{
    private sealed class Lengths() : DayPhrases(looking: null, ["3 days", "1 week", "2 weeks", "3 weeks", "1 month"]);
}

/// <summary>
/// Days in words. The tip gives the date, if the parameter is known to mean a past day or a coming one.
/// </summary>
internal abstract class DayPhrases(Looking? looking, string[] phrases) : Completer
{
    protected static string[] Past =>
        [
            "yesterday",
            .. Weekdays,
            .. Weekdays.Select(day => $"last {day}"),
            "2 days ago",
            "3 days ago",
            "1 week ago",
            "1 month ago",
        ];

    protected static string[] Coming =>
        [
            "tomorrow",
            .. Weekdays,
            .. Weekdays.Select(day => $"next {day}"),
            "in 2 days",
            "in 1 week",
            "in 2 weeks",
            "in 1 month",
        ];

    protected static string[] Weekdays => Enum.GetNames<DayOfWeek>();

    protected override IEnumerable<Offer> Offers(CommandLine line) =>
        phrases.Select(phrase => new Offer(phrase, TipOf(phrase)));

    private string TipOf(string phrase)
    {
        if (looking is not { } way)
        {
            return phrase;
        }

        var words = new DayWords(DateOnly.FromDateTime(DateTime.Now), way, CultureInfo.InvariantCulture);
        return $"{phrase}: {words.Read(phrase)?.ToIso()}";
    }
}
