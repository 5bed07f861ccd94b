using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics.Planning;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Statistics;

public class ChorePlanTests
{
    private static readonly DateOnly Monday = new(2025, 3, 3);

    private long _lastId;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Fact]
    public void Daily_and_fixed_day_chores_overrun_the_day_and_so_does_the_most_urgent_other()
    {
        var bins = With(Chore("Bins", 7, 10), new() { On = FixedDays.OfWeek([DayOfWeek.Monday]) });

        var plan = Plan(
            [Chore("Dust", 7, 5), Chore("Car", 30, 90, late: 20), Chore("Dishes", 1, 20), bins],
            minutes: 15
        );

        Assert.Equal(["Dishes Bins Car"], plan);
    }

    [Fact]
    public void The_rest_of_the_day_goes_to_the_most_work_owed_that_fits()
    {
        ChoreToPlan[] chores =
        [
            Chore("Plants", 2, 5, late: 2),
            Chore("Sink", 7, 10, late: 2),
            Chore("Oven", 30, 60, late: 20),
            Chore("Mop", 7, 30, late: 1),
            Chore("Bin", 7, 5),
        ];

        Assert.Equal(["Plants Mop Bin"], Plan(chores, minutes: 40));
    }

    [Fact]
    public void A_chore_that_takes_no_time_has_a_place_in_a_full_day() =>
        Assert.Equal(["Pill Car"], Plan([Chore("Pill", 7, 0), Chore("Car", 30, 90, late: 20)], minutes: 15));

    [Fact]
    public void A_room_s_chores_stay_together()
    {
        ChoreToPlan InRoom(string name, int late, string room) => Chore(name, 7, 5, late) with { Room = room };

        var plan = Plan(
            [InRoom("Hob", 3, "Kitchen"), InRoom("Bath", 2, "Bathroom"), InRoom("Sink", 1, "Kitchen")],
            minutes: 60
        );

        Assert.Equal(["Hob Sink Bath"], plan);
    }

    [Fact]
    public void Only_a_chore_that_was_never_done_comes_early_and_a_far_date_that_was_chosen_holds()
    {
        var gutters = NeverDone("Gutters", 365, firstDueIn: 365);
        var putOff = With(
            NeverDone("Attic", 30, firstDueIn: 30),
            new() { PutOff = new(Monday.Plus(5), IsSkip: false, null) }
        );
        var bins = With(NeverDone("Bins", 7, firstDueIn: 1), new() { On = FixedDays.OfWeek([DayOfWeek.Tuesday]) });
        ChoreToPlan[] chores =
        [
            Chore("Mop", 7, 5, late: -1),
            gutters,
            NeverDone("Boiler", 365, firstDueIn: 29),
            putOff,
            bins,
        ];

        Assert.Equal(["Gutters", "Bins Mop Boiler"], Plan(chores, minutes: 60, days: 2));
    }

    [Fact]
    public void Nothing_is_planned_on_holiday_out_of_season_or_while_suspended()
    {
        ChoreToPlan[] chores =
        [
            With(Chore("Cat", 1, 5, late: 9), new() { Holidays = Holidays.Of([new(Monday, Monday.Plus(2))]) }),
            With(Chore("Lawn", 2, 5, late: 200), new() { Season = new(4, 10) }),
            With(Chore("Run", 1, 5), new() { SuspendedFrom = Monday.Plus(1) }),
        ];

        Assert.Equal(["Run", "", "Cat"], Plan(chores, minutes: 60, days: 3));
    }

    [Fact]
    public void A_shared_chore_goes_to_each_owner_in_turn_and_a_free_day_passes_no_turn_on()
    {
        var dishes = Chore("Dishes", 1, 20) with { Rota = ["Bo", "Ana"] };
        var time = TimeGiven.Parse([("Tuesday", 0)]);

        var turns = new ChorePlan([dishes], Monday, days: 4, time)
            .Days()
            .SelectMany(day => day.Turns, (day, turn) => $"{day.Day.DayOfWeek} {turn.Person}");

        Assert.Equal(["Monday Bo", "Wednesday Ana", "Thursday Bo"], turns);
    }

    [Fact]
    public void The_time_taken_counts_a_share_of_shared_chores_and_only_the_months_planned()
    {
        ChoreToPlan[] chores =
        [
            Chore("Dishes", 1, 40) with
            {
                Rota = ["Ana", "Bo"],
            },
            Chore("Mop", 7, 30) with
            {
                Rota = ["Ana"],
            },
            With(Chore("Lawn", 7, 80), new() { Season = new(4, 10) }) with
            {
                Rota = ["Bo"],
            },
        ];
        IEnumerable<int> Times(int days) =>
            new ChorePlan(chores, Monday, days, TimeGiven.None).People.Select(own => own.On(Monday));

        Assert.Equal([55, 22], Times(days: 7));
        Assert.Equal([55, 110], Times(days: 60));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_year_has_no_day_a_tenth_over_the_bound_and_no_chore_twice_before_its_period(int seed)
    {
        var chores = SimulatedList(seed);
        var daily = chores.Where(chore => chore.Row.Period == 1).Sum(chore => chore.Minutes);
        var longestOther = chores.Where(chore => chore.Row.Period > 1).Max(chore => chore.Minutes);
        var mean = chores.Sum(chore => chore.Minutes / chore.Row.Period);

        var year = new ChorePlan(chores, Monday, days: 365, TimeGiven.None).Days().ToList();

        Assert.InRange(year.Max(day => day.Minutes), mean, 1.1001 * Math.Max(mean, daily + longestOther));
        Assert.InRange(year.Average(day => day.Minutes) / mean, 0.95, 1.05);
        foreach (var chore in chores)
        {
            var days = year.Where(day => day.Turns.Any(turn => turn.Chore.Row.Id == chore.Row.Id))
                .Select(day => day.Day.DayNumber)
                .ToList();
            Assert.All(days.Zip(days.Skip(1), (one, next) => next - one), gap =>
                Assert.InRange(gap, chore.Row.Period, 3 * chore.Row.Period)
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_plan_is_the_same_in_any_order_of_tasks_and_when_made_afresh_each_day(int seed)
    {
        var chores = SimulatedList(seed);
        var whole = Plan(chores, minutes: 200, days: 30);

        Assert.Equal(whole, Plan([.. Enumerable.Reverse(chores)], minutes: 200, days: 30));
        foreach (var (offset, expected) in whole.Index())
        {
            var day = new ChorePlan(chores, Monday.Plus(offset), days: 1, TimeGiven.EachDay(200)).Days().Single();
            Assert.Equal(expected, NamesOf(day));
            day.Turns.ToList().ForEach(turn => chores[turn.Index] = turn.Chore.DoneOn(day.Day));
        }
    }

    private static List<string> Plan(IReadOnlyList<ChoreToPlan> chores, int minutes, int days = 1) =>
        [.. new ChorePlan(chores, Monday, days, TimeGiven.EachDay(minutes)).Days().Select(NamesOf)];

    private static string NamesOf(PersonDay day) => string.Join(' ', day.Turns.Select(turn => turn.Chore.Row.Name));

    private static ChoreToPlan With(ChoreToPlan chore, TaskExtras extras) =>
        chore with
        {
            Row = chore.Row with { Extras = extras },
        };

    /// <summary>From 60 to 170 chores, each somewhere in its period.</summary>
    private List<ChoreToPlan> SimulatedList(int seed)
    {
        var random = new Random(seed);
        var periods = random.GetItems([1, 2, 3, 7, 7, 7, 14, 14, 30, 30, 90, 365], 50 + (10 * seed));
        return
        [
            .. periods.Select(
                (period, index) => Chore($"Chore{index}", period, 5 * random.Next(1, 10), late: -random.Next(period))
            ),
        ];
    }

    private ChoreToPlan Chore(string name, int period, int minutes, int late = 0) =>
        new(new TaskRow(++_lastId, name, period) { LastPerformed = Monday.Plus(-period - late) }, minutes);

    private ChoreToPlan NeverDone(string name, int period, int firstDueIn) =>
        new(new TaskRow(++_lastId, name, period) { Created = Monday, FirstDue = Monday.Plus(firstDueIn) }, Minutes: 5);
}
