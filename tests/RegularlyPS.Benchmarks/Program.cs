using System.Globalization;
using RegularlyPS.Benchmarks.Backtesting;
using RegularlyPS.Benchmarks.Planning;
using RegularlyPS.Benchmarks.Speed;
using RegularlyPS.Benchmarks.Splitting;
using RegularlyPS.Domain.Errors;

try
{
    switch (args)
    {
        case ["backtest", .. var paths]:
            Backtest.Print(Console.Out, [.. RealHabits.Read(paths), .. SimulatedHabits.All()]);
            return 0;
        case ["split"]:
            return SplitBenchmark.Print(Console.Out) ? 0 : 1;
        case ["plan"]:
            return PlanBenchmark.Print(Console.Out) ? 0 : 1;
        case ["generate", var folder, var tasks]:
            await GeneratedHousehold.Write(folder, int.Parse(tasks, CultureInfo.InvariantCulture));
            return 0;
        case ["floors", var folder, var runs]:
            Console.WriteLine(Floors.Measure(folder, int.Parse(runs, CultureInfo.InvariantCulture)));
            return 0;
        default:
            Console.Error.WriteLine(
                "Usage: backtest [gaps.csv or database ...] | split | plan | generate <folder> <tasks> "
                    + "| floors <folder> <runs>"
            );
            return 2;
    }
}
catch (ProblemException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}
