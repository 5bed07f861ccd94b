using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>What a list asks of one person in a day.</summary>
/// <param name="DailyAndLongest">Their daily chores and the longest other, which must share some day.</param>
internal readonly record struct DailyNeed(double Mean, double DailyAndLongest)
{
    private const int DaysInLeapYear = 366;

    /// <summary>No plan that keeps up with the list has a lighter heaviest day.</summary>
    public double Bound => Math.Max(Mean, DailyAndLongest);

    /// <summary>
    /// The need of each person in the busiest of the months that these days touch. Owners share a task equally, and
    /// the person is null for tasks without an owner.
    /// </summary>
    public static List<(string? Person, DailyNeed Need)> OfEach(
        IEnumerable<ChoreToPlan> chores,
        DateOnly from,
        int days
    )
    {
        var dayOfEachMonth = Enumerable
            .Range(0, Math.Min(days, DaysInLeapYear))
            .Select(offset => from.Plus(offset))
            .DistinctBy(day => day.Month)
            .ToList();
        return chores
            .Where(chore => Effort.TimesAskedPerWeek(chore.Row, from) > 0)
            .SelectMany(chore => chore.Rota.DefaultIfEmpty(), (chore, person) => (chore, person))
            .GroupBy(part => part.person ?? "", Names.Comparer)
            .Select(own => (own.First().person, InBusiestMonth(own.Select(part => part.chore))))
            .ToList();

        DailyNeed InBusiestMonth(IEnumerable<ChoreToPlan> own)
        {
            var needs = dayOfEachMonth.ConvertAll(day =>
                Of([.. own.Where(chore => chore.Row.Extras.Season?.Contains(day) ?? true)], from)
            );
            return new DailyNeed(needs.Max(need => need.Mean), needs.Max(need => need.DailyAndLongest));
        }
    }

    private static DailyNeed Of(List<ChoreToPlan> inSeason, DateOnly today)
    {
        var daily = inSeason.Where(chore => chore.Row.Period == 1).Sum(ShareOfDay);
        var longest = inSeason.Where(chore => chore.Row.Period > 1).Max(chore => (double?)chore.Minutes) ?? 0;
        return new DailyNeed(inSeason.Sum(ShareOfDay), daily + longest);

        double ShareOfDay(ChoreToPlan chore)
        {
            var timesInSeason =
                Effort.TimesAskedPerWeek(chore.Row, today) / (chore.Row.Extras.Season?.ShareOfYear ?? 1);
            return chore.Minutes * timesInSeason / DaysIn.Week / Math.Max(1, chore.Rota.Count);
        }
    }
}
