using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>The last twelve months as small calendars, a square for each day. Weeks begin on Monday.</summary>
internal sealed record YearSection(
    int Total,
    int ActiveDays,
    string BusiestDay,
    int Busiest,
    int DaysAway,
    YearSection.Month[] Months
)
{
    private const int EarlierMonths = 11;
    private const int DarkestLevel = 4;

    // The busiest twentieth of the days share the darkest shade, so that one spring cleaning does not pale the rest.
    private const int DarkestFromPercentile = 95;

    public static YearSection Of(IReadOnlyList<RegularlyStatistics> tasks, Window window)
    {
        var thisMonth = FirstOfMonth(window.Today);
        var first = thisMonth.Year > 1 ? thisMonth.AddMonths(-EarlierMonths) : DateOnly.MinValue;
        var counts = CountByDay(tasks, first, window.Today);
        var away = DaysOnHoliday(tasks, first, window.Today);
        var activeCounts = counts.Where(count => count > 0).Order().ToArray();
        var darkestFrom =
            activeCounts.Length == 0 ? 1 : activeCounts[activeCounts.Length * DarkestFromPercentile / 100];
        var busiest = counts.Max();
        var months = Enumerable
            .Range(0, counts.Length)
            .Select(offset => first.Plus(offset))
            .Where(window.Contains)
            .GroupBy(FirstOfMonth)
            .Select(MonthOf);

        return new YearSection(
            Total: counts.Sum(),
            ActiveDays: activeCounts.Length,
            BusiestDay: ReportWording.Day(first.Plus(Array.LastIndexOf(counts, busiest)), "d MMMM yyyy"),
            busiest,
            DaysAway: away.Count(window.Contains),
            [.. months]
        );

        Month MonthOf(IGrouping<DateOnly, DateOnly> days)
        {
            var showsYear = days.Key == first || days.Key.Month == 1;
            var name = ReportWording.Day(days.Key, showsYear ? "MMM yyyy" : "MMM");
            return new Month(name, days.Sum(CountOn), [.. days.Select(SquareOf)]);
        }

        Square SquareOf(DateOnly day)
        {
            var level = (int)Math.Ceiling(CountOn(day) * (double)DarkestLevel / darkestFrom);
            return Square.Of(day, CountOn(day), Math.Min(level, DarkestLevel), away.Contains(day));
        }

        int CountOn(DateOnly day) => counts[day.DayNumber - first.DayNumber];
    }

    private static DateOnly FirstOfMonth(DateOnly day) => new(day.Year, day.Month, 1);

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

    // The household is away when most of its tasks are. One task's rest is no holiday.
    private static HashSet<DateOnly> DaysOnHoliday(
        IReadOnlyList<RegularlyStatistics> tasks,
        DateOnly first,
        DateOnly last
    )
    {
        var rows = tasks.Select(task => task.Task.Row).Where(row => row.Period > 0).ToList();
        var holidays = rows.SelectMany(row => row.Extras.Holidays)
            .Where(holiday => holiday.Until > first)
            .CountBy(holiday => holiday)
            .ToList();
        var days = Enumerable.Range(0, last.DayNumber - first.DayNumber + 1).Select(offset => first.Plus(offset));
        return [.. days.Where(IsMostlyAway)];

        bool IsMostlyAway(DateOnly day)
        {
            var resting = holidays.Where(same => same.Key.Contains(day)).Sum(same => same.Value);
            return resting > 0 && resting * 2 > rows.Count(row => !(row.Created.Day > day) && !row.IsRetiredOn(day));
        }
    }

    internal sealed record Month(string Name, int Total, Square[] Days);

    /// <summary>A busier day is both darker and larger. An idle day on holiday is an open square.</summary>
    internal sealed record Square(int X, int Y, int Size, string Shade, string Title)
    {
        private const int Columns = 7;
        private const int CellSize = 20;
        private const int OpenSize = 12;

        private static readonly int[] SizeByLevel = [4, 9, 12, 15, 18];

        public static Square Of(DateOnly day, int count, int level, bool isAway)
        {
            var blanksBeforeFirst = (FirstOfMonth(day).DayOfWeek - DayOfWeek.Monday + Columns) % Columns;
            var (row, column) = Math.DivRem(blanksBeforeFirst + day.Day - 1, Columns);
            var isOpen = isAway && count == 0;
            var size = isOpen ? OpenSize : SizeByLevel[level];
            var inset = (CellSize - size) / 2;
            return new Square(
                X: (column * CellSize) + inset,
                Y: (row * CellSize) + inset,
                size,
                Shade: isOpen ? "away" : $"l{level}",
                Title: $"{ReportWording.Day(day, "ddd d MMM yyyy")}: {(isAway ? "on holiday, " : "")}{count} done"
            );
        }
    }
}
