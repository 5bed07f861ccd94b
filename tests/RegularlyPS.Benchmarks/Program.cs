using RegularlyPS.Benchmarks.Backtesting;
using RegularlyPS.Domain.Errors;

try
{
    switch (args)
    {
        case ["backtest", .. var paths]:
            Backtest.Print(Console.Out, [.. RealHabits.Read(paths), .. SimulatedHabits.All()]);
            return 0;
        default:
            Console.Error.WriteLine("Usage: backtest [gaps.csv or database ...]");
            return 2;
    }
}
catch (ProblemException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}
