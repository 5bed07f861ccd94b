using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Phones;

/// <summary>A chore that was ticked since its phone's last export still looks due, so lists say how old they are.</summary>
internal static class LastReports
{
    /// <summary>The phone that reported longest ago comes first. Null if no phone has been on a trip.</summary>
    public static string? Sentence(IEnumerable<Phone> phones, DateOnly today)
    {
        var reports = phones
            .OrderBy(phone => phone.ExportedAt)
            .Select(phone => $"{phone.Name} {When(phone, today)}")
            .ToList();
        return reports.Count == 0 ? null : $"Phones last reported: {Wording.List(reports)}.";
    }

    // The date stays true on a printed page, and the count of days is the quicker to read.
    private static string When(Phone phone, DateOnly today)
    {
        if (phone.ExportedAt is not { } exportedAt)
        {
            return "never";
        }

        var day = DateOnly.FromDateTime(exportedAt.LocalDateTime);
        return (today.DayNumber - day.DayNumber) switch
        {
            < 0 => day.ToIso(),
            0 => $"{day.ToIso()} (today)",
            var days => $"{day.ToIso()} ({Wording.Count(days, "day")} ago)",
        };
    }
}
