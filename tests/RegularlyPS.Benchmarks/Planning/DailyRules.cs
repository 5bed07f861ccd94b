using RegularlyPS.Domain.Statistics.Planning;

namespace RegularlyPS.Benchmarks.Planning;

/// <summary>A way to choose each day's chores.</summary>
internal interface IDailyRule
{
    /// <summary>The places in the list of the chores for a day, which the rule then takes as done.</summary>
    IReadOnlyList<int> Do(int day);
}

/// <summary>Get-ChorePlan without arguments, run afresh each morning.</summary>
internal sealed class ByPlan(IReadOnlyList<ChoreToPlan> chores) : IDailyRule
{
    private readonly ChoreToPlan[] _chores = [.. chores];

    public IReadOnlyList<int> Do(int day)
    {
        var today = SimulatedYear.DateOf(day);
        var plan = new ChorePlan(_chores, today, days: 1, TimeGiven.None);
        var done = plan.Days().SelectMany(own => own.Turns, (_, turn) => turn.Index).ToList();
        done.ForEach(index => _chores[index] = _chores[index].DoneOn(today));
        return done;
    }
}

/// <summary>Does every chore that is due, and makes it due again after its period.</summary>
internal class WhenDue(IReadOnlyList<ChoreToPlan> chores) : IDailyRule
{
    protected int[] DueDays { get; } = [.. chores.Select(chore => chore.Row.Period)];

    public IReadOnlyList<int> Do(int day)
    {
        var due = Enumerable.Range(0, chores.Count).Where(index => DueDays[index] <= day).ToList();
        due.ForEach(index => DueDays[index] = NextDueDay(chores[index], day));
        return due;
    }

    protected virtual int NextDueDay(ChoreToPlan chore, int dayDone) => dayDone + chore.Row.Period;

    /// <summary>The longest chores first, each starting on the day that keeps its heaviest day lightest.</summary>
    protected void SpreadFirstDays()
    {
        var minutesByDay = new double[SimulatedYear.Days];
        foreach (var (index, chore) in chores.Index().OrderByDescending(entry => entry.Item.Minutes))
        {
            var firstDays = Enumerable.Range(0, Math.Min(chore.Row.Period, SimulatedYear.Days));
            DueDays[index] = firstDays.MinBy(first => DaysFrom(first, chore).Max(day => minutesByDay[day]));
            foreach (var day in DaysFrom(DueDays[index], chore))
            {
                minutesByDay[day] += chore.Minutes;
            }
        }
    }

    private static IEnumerable<int> DaysFrom(int first, ChoreToPlan chore)
    {
        for (var day = first; day < SimulatedYear.Days; day += chore.Row.Period)
        {
            yield return day;
        }
    }
}

/// <summary>Spreads the first due dates once, and from then on does each chore when it is due.</summary>
internal sealed class SpreadOnce : WhenDue
{
    public SpreadOnce(IReadOnlyList<ChoreToPlan> chores)
        : base(chores) => SpreadFirstDays();
}

/// <summary>
/// After Anki's load balancer: a chore is next due on the emptiest day near its due date. Near is Anki's range of
/// fuzz. Anki counts cards and draws by weight, where this counts minutes and always takes the emptiest day.
/// </summary>
internal sealed class EmptiestDayNearby : WhenDue
{
    private static readonly (double From, double To, double Share)[] Fuzz =
    [
        (2.5, 7, 0.15),
        (7, 20, 0.1),
        (20, double.MaxValue, 0.05),
    ];

    private readonly Dictionary<int, double> _minutesByDay = [];

    public EmptiestDayNearby(IReadOnlyList<ChoreToPlan> chores)
        : base(chores)
    {
        foreach (var (index, chore) in chores.Index())
        {
            DueDays[index] = NextDueDay(chore, dayDone: 0);
        }
    }

    protected override int NextDueDay(ChoreToPlan chore, int dayDone)
    {
        var period = chore.Row.Period;
        var reach = (int)Math.Round(ReachOf(period));
        var day = Enumerable
            .Range(dayDone + period - reach, (2 * reach) + 1)
            .MinBy(near => (_minutesByDay.GetValueOrDefault(near), Math.Abs(near - dayDone - period)));
        _minutesByDay[day] = _minutesByDay.GetValueOrDefault(day) + chore.Minutes;
        return day;
    }

    private static double ReachOf(int period) =>
        period < Fuzz[0].From
            ? 0
            : 1 + Fuzz.Sum(range => range.Share * Math.Max(0, Math.Min(period, range.To) - range.From));
}
