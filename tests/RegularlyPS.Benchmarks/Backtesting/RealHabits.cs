using System.Globalization;
using RegularlyPS.Data;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;

namespace RegularlyPS.Benchmarks.Backtesting;

/// <summary>Habits from a Regularly database, or from a CSV file whose Gaps column holds each task's gaps, oldest first, between spaces.</summary>
internal static class RealHabits
{
    /// <summary>The files named, or else the corpus's gaps.csv if REGULARLYPS_CORPUS says where it is.</summary>
    public static IEnumerable<DataSet> Read(string[] paths) =>
        (
            paths is [] && Environment.GetEnvironmentVariable("REGULARLYPS_CORPUS") is { Length: > 0 } corpus
                ? [Path.Combine(corpus, "gaps.csv")]
                : paths
        )
            .Select(Path.GetFullPath)
            .Select(path => new DataSet(
                Path.GetFileName(path),
                path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? FromGaps(path) : FromDatabase(path)
            ));

    private static List<int[]> FromDatabase(string path)
    {
        using var session = DatabaseSession.ForReading(path, Observer.Silent);
        var today = DateOnly.FromDateTime(DateTime.Now);
        var household = session.Household.AsOf(today);
        return
        [
            .. household.Measure(household.Tasks, new Window(null, today)).Select(task => task.History.Days.ToArray()),
        ];
    }

    private static List<int[]> FromGaps(string path)
    {
        var lines = File.Exists(path)
            ? File.ReadLines(path)
                .Where(line => line.Length > 0)
                .Select(line => line.Replace("\"", "", StringComparison.Ordinal).Split(','))
                .ToList()
            : throw Problems.FileNotFound(path).ToException();
        var column = Array.IndexOf(lines.FirstOrDefault([]), "Gaps");
        if (column < 0)
        {
            throw Problems.FileUnreadable(path, "it has no column Gaps.").ToException();
        }

        return
        [
            .. lines
                .Skip(1)
                .Select(cells =>
                    DataSet.DaysOf(
                        (cells.ElementAtOrDefault(column) ?? "")
                            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                            .Select(Gap)
                    )
                ),
        ];

        int Gap(string text) =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var gap) && gap > 0
                ? gap
                : throw Problems.FileUnreadable(path, $"'{text}' is not a gap in whole days.").ToException();
    }
}
