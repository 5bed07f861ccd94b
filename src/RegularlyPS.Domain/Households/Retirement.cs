using System.Globalization;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>What a retired task has in place of the period 0 and the silence that the app is given.</summary>
internal sealed record ValuesBeforeRetiring(int Period, bool HadReminder);

/// <summary>
/// A retired task keeps its period and its reminder, so that loads, syncs and merges see no change in them. Only the
/// file has period 0 and no reminder, with the real values in the details line.
/// </summary>
internal static class Retirement
{
    /// <summary>The row as the file must have it.</summary>
    public static TaskRow ToStore(TaskRow task) =>
        task.IsRetired
            ? task with
            {
                Period = 0,
                NotificationsEnabled = false,
                Extras = task.Extras with { BeforeRetiring = new(task.Period, task.NotificationsEnabled) },
            }
            : task;

    /// <summary>The task that a row of the file stands for. A period typed on the phone has brought it back.</summary>
    public static TaskRow FromStored(TaskRow row)
    {
        if (row.Extras.BeforeRetiring is not { } before)
        {
            return row;
        }

        var isBack = row.Period > 0;
        return row with
        {
            Period = isBack ? row.Period : before.Period,
            NotificationsEnabled = row.NotificationsEnabled || before.HadReminder,
            Extras = row.Extras with { RetiredOn = isBack ? null : row.Extras.RetiredOn, BeforeRetiring = null },
        };
    }

    /// <summary>The part of the details line, such as <c>retired 2027-03-01 (was 7 days with reminder)</c>.</summary>
    public static string Part(DateOnly day, ValuesBeforeRetiring? before)
    {
        if (before is null)
        {
            return $"retired {day.ToIso()}";
        }

        var reminder = before.HadReminder ? "with" : "without";
        return FormattableString.Invariant($"retired {day.ToIso()} (was {before.Period} days {reminder} reminder)");
    }

    /// <summary>The extras with what the words of such a part say, or null if they are no such part.</summary>
    public static TaskExtras? Read(TaskExtras extras, string[] words)
    {
        if (words is not ["retired", var date, .. var rest] || StoredDate.Parse(date).Day is not { } day)
        {
            return null;
        }

        return rest switch
        {
            [] => extras with { RetiredOn = day },
            ["was", var days, "days" or "day", "with" or "without", "reminder"]
                when int.TryParse(days, CultureInfo.InvariantCulture, out var period) => extras with
            {
                RetiredOn = day,
                BeforeRetiring = new(period, HadReminder: rest.Contains("with")),
            },
            _ => null,
        };
    }
}
