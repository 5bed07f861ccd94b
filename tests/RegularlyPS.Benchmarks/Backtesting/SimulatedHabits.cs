namespace RegularlyPS.Benchmarks.Backtesting;

/// <summary>Invented habits, the same in every run. Each has a usual gap near a common period, and 12 to 60 gaps.</summary>
internal sealed class SimulatedHabits
{
    private const int HabitsOfAKind = 300;
    private static readonly int[] Periods = [1, 2, 3, 7, 7, 14, 30];

    private readonly Random _random;
    private readonly double _usual;
    private readonly int _length;

    // The habit that changes ends at 0.4 or 2.5 times its first gap.
    private readonly double _change;
    private readonly int _turningPoint;

    private SimulatedHabits(Random random)
    {
        _random = random;
        _usual = Periods[random.Next(Periods.Length)] * (0.9 + (0.7 * random.NextDouble()));
        _length = random.Next(12, 61);
        _change = random.Next(2) == 0 ? 0.4 : 2.5;
        _turningPoint = random.Next(4, _length - 3);
    }

    public static DataSet[] All() =>
        [
            Simulate("steady", 1, (habit, _) => habit.Gap(0.15)),
            Simulate("skewed", 2, (habit, _) => habit.Gap(0.7)),
            Simulate("with holidays", 3, (habit, _) => habit.WithHoliday(habit.Gap(0.2))),
            Simulate("drifting", 4, (habit, index) =>
                habit.Gap(0.2) * Math.Pow(habit._change, index / (double)habit._length)
            ),
            Simulate("changing abruptly", 5, (habit, index) =>
                habit.Gap(0.2) * (index < habit._turningPoint ? 1 : habit._change)
            ),
        ];

    private static DataSet Simulate(string kind, int seed, Func<SimulatedHabits, int, double> gap)
    {
        var random = new Random(seed);
        var habits = new List<int[]>();
        for (var i = 0; i < HabitsOfAKind; i++)
        {
            var habit = new SimulatedHabits(random);
            var gaps = Enumerable.Range(0, habit._length).Select(index => (int)Math.Round(gap(habit, index)));
            habits.Add([.. gaps.Select(days => Math.Max(days, 1))]);
        }

        return new DataSet($"Simulated: {kind}", habits);
    }

    // Log-normal, by the Box–Muller transform.
    private double Gap(double spread) =>
        _usual
        * Math.Exp(
            spread * Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(2 * Math.PI * _random.NextDouble())
        );

    // About three holidays a year, of 10 to 28 days.
    private double WithHoliday(double gap) => _random.NextDouble() < gap / 120 ? gap + _random.Next(10, 29) : gap;
}
