using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>The last twelve months as small calendars, a square for each day. Weeks begin on Monday.</summary>
internal sealed record YearSection(
    int Total,
    int ActiveDays,
    string BusiestDay,
    int Busiest,
    YearSection.Month[] Months
)
{
    private const int Levels = 4;

    public static YearSection Of(IReadOnlyList<RegularlyStatistics> tasks, Window window)
    {
        var thisMonth = window.Today.Plus(1 - window.Today.Day);
        var first = thisMonth.Year > 1 ? thisMonth.AddMonths(-11) : DateOnly.MinValue;
        var counts = CountByDay(tasks, first, window.Today);
        var busiest = counts.Max();

        // The busiest twentieth of the days share the darkest shade, so that one spring cleaning does not pale the rest.
        var steps = counts.Where(count => count > 0).Order().ToArray();
        var top = steps.Length == 0 ? 1 : steps[steps.Length * 95 / 100];
        var months = counts
            .Select((count, index) => (Day: first.Plus(index), Count: count))
            .Where(day => !(day.Day < window.From))
            .GroupBy(day => day.Day.Plus(1 - day.Day.Day))
            .Select(days => new Month(
                Phrases.Day(days.Key, days.Key == first || days.Key.Month == 1 ? "MMM yyyy" : "MMM"),
                days.Sum(day => day.Count),
                [
                    .. days.Select(day =>
                        Square.Of(
                            day.Day,
                            day.Count,
                            (int)Math.Min(Levels, Math.Ceiling(day.Count * (double)Levels / top))
                        )
                    ),
                ]
            ));

        return new YearSection(
            counts.Sum(),
            steps.Length,
            Phrases.Day(first.Plus(Array.LastIndexOf(counts, busiest)), "d MMMM yyyy"),
            busiest,
            [.. months]
        );
    }

    private static int[] CountByDay(IReadOnlyList<RegularlyStatistics> tasks, DateOnly first, DateOnly last)
    {
        var counts = new int[last.DayNumber - first.DayNumber + 1];
        foreach (var task in tasks)
        {
            foreach (var day in task.History.Days)
            {
                if (day >= first.DayNumber && day <= last.DayNumber)
                {
                    counts[day - first.DayNumber]++;
                }
            }
        }

        return counts;
    }

    internal sealed record Month(string Name, int Total, Square[] Days);

    /// <summary>A busier day is both darker and larger, in a cell of 20 units.</summary>
    internal sealed record Square(int X, int Y, int Size, int Level, string Title)
    {
        public static Square Of(DateOnly day, int count, int level)
        {
            var cell = ((int)day.Plus(1 - day.Day).DayOfWeek + 6) % 7 + day.Day - 1;
            var size = level == 0 ? 4 : 6 + (3 * level);
            var inset = (20 - size) / 2;
            return new Square(
                (cell % 7 * 20) + inset,
                (cell / 7 * 20) + inset,
                size,
                level,
                $"{Phrases.Day(day, "ddd d MMM yyyy")}: {count} done"
            );
        }
    }
}
