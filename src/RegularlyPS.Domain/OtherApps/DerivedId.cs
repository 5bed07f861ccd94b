using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.OtherApps;

/// <summary>
/// UUIDs that are the same at each export, so that an app updates what it has. They are of version 8, which RFC 9562
/// leaves to a program's own use. The apps make theirs at random.
/// </summary>
internal static class DerivedId
{
    private const int OwnVersion = 8;
    private const string DayFormat = "yyyyMMdd";

    /// <summary>It outlasts a renaming. Another household may have a task with the same id.</summary>
    public static Guid OfTask(TaskRow task) => Of(FormattableString.Invariant($"task {task.Id} {task.Created}"));

    public static Guid OfName(string kind, string name) => Of($"{kind} {Names.Normalize(name).ToUpperInvariant()}");

    /// <summary>It begins with the day, which an app's time of day would not give back in every time zone.</summary>
    /// <param name="number">Its place among the task's completions of that day.</param>
    public static Guid OfCompletion(Guid task, DateOnly day, int number)
    {
        var digits = Of(FormattableString.Invariant($"completion {task} {day:O} {number}")).ToString("N");
        return Guid.Parse(day.ToString(DayFormat, CultureInfo.InvariantCulture) + digits[DayFormat.Length..]);
    }

    /// <summary>The day in an id that <see cref="OfCompletion"/> made, or else null.</summary>
    public static DateOnly? DayIn(Guid id)
    {
        var start = id.ToString("N")[..DayFormat.Length];
        var isDay = DateOnly.TryParseExact(start, DayFormat, CultureInfo.InvariantCulture, default, out var day);
        return isDay && id.Version == OwnVersion ? day : null;
    }

    private static Guid Of(string text)
    {
        var bytes = SHA256.HashData(Encoding.UTF8.GetBytes($"RegularlyPS {text}")).AsSpan(0, 16);

        // The version and the variant, where the RFC has them.
        bytes[6] = (byte)((bytes[6] & 0x0F) | (OwnVersion << 4));
        bytes[8] = (byte)((bytes[8] & 0x3F) | 0x80);
        return new Guid(bytes, bigEndian: true);
    }
}
