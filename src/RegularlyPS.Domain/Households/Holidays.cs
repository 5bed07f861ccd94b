using System.Collections;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>The days away, up to <paramref name="Until"/>, which is the first day back.</summary>
internal sealed record Holiday(DateOnly From, DateOnly Until)
{
    public bool Contains(DateOnly day) => From <= day && day < Until;

    /// <summary>How many of the days from one up to another are spent away.</summary>
    public int DaysIn(DateOnly from, DateOnly until) =>
        Math.Max(0, Math.Min(Until.DayNumber, until.DayNumber) - Math.Max(From.DayNumber, from.DayNumber));

    public override string ToString() => $"{From.ToIso()} to {Until.ToIso()}";
}

/// <summary>A task's holidays, oldest first. Those that overlap or touch are one, so no day counts twice.</summary>
internal sealed class Holidays : IReadOnlyList<Holiday>, IEquatable<Holidays>
{
    private readonly List<Holiday> _holidays;

    private Holidays(List<Holiday> holidays) => _holidays = holidays;

    public static Holidays None { get; } = new([]);

    public int Count => _holidays.Count;

    public Holiday this[int index] => _holidays[index];

    public static Holidays Of(IEnumerable<Holiday> holidays)
    {
        var sorted = holidays.Where(holiday => holiday.From < holiday.Until).ToList();
        sorted.Sort((a, b) => a.From.CompareTo(b.From));
        var joined = new List<Holiday>(sorted.Count);
        foreach (var holiday in sorted)
        {
            if (joined.Count == 0 || joined[^1].Until < holiday.From)
            {
                joined.Add(holiday);
            }
            else if (joined[^1].Until < holiday.Until)
            {
                joined[^1] = joined[^1] with { Until = holiday.Until };
            }
        }

        return new Holidays(joined);
    }

    /// <summary>
    /// Day by day, so without conflict: what either side added is in, and what either took away is out.
    /// </summary>
    public static Holidays Merge(Holidays @base, Holidays ours, Holidays theirs) =>
        Of(ours.Concat(theirs)).Without(@base.Without(ours)).Without(@base.Without(theirs));

    public Holidays With(Holiday holiday) => Of(this.Append(holiday));

    public Holidays Without(Holiday days) => Of(this.SelectMany(holiday => PartsOutside(holiday, days)));

    public Holidays Without(Holidays days) => days.Aggregate(this, (left, holiday) => left.Without(holiday));

    public bool Contains(DateOnly day) => _holidays.Exists(holiday => holiday.Contains(day));

    /// <summary>The holiday that a day lies in.</summary>
    public Holiday? Around(DateOnly day) => _holidays.Find(holiday => holiday.Contains(day));

    public int DaysIn(DateOnly from, DateOnly until) => this.Sum(holiday => holiday.DaysIn(from, until));

    public bool Equals(Holidays? other) => other is not null && _holidays.SequenceEqual(other._holidays);

    public override bool Equals(object? obj) => Equals(obj as Holidays);

    public override int GetHashCode() => this.Aggregate(0, HashCode.Combine);

    public override string ToString() => string.Join(", ", _holidays);

    public IEnumerator<Holiday> GetEnumerator() => _holidays.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static IEnumerable<Holiday> PartsOutside(Holiday holiday, Holiday days)
    {
        yield return holiday.Until <= days.From ? holiday : holiday with { Until = days.From };
        yield return holiday.From >= days.Until ? holiday : holiday with { From = days.Until };
    }
}
