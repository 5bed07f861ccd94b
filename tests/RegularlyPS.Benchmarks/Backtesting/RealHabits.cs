using System.Globalization;
using RegularlyPS.Data;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;

namespace RegularlyPS.Benchmarks.Backtesting;

/// <summary>
/// Habits from a Regularly database, or from a CSV file whose Gaps column holds each task's gaps, oldest first,
/// between spaces.
/// </summary>
internal static class RealHabits
{
    /// <summary>The files named, or else the corpus's gaps.csv if REGULARLYPS_CORPUS says where it is.</summary>
    public static IEnumerable<DataSet> Read(string[] paths)
    {
        var corpus = Environment.GetEnvironmentVariable("REGULARLYPS_CORPUS");
        if (paths.Length == 0 && !string.IsNullOrEmpty(corpus))
        {
            paths = [Path.Combine(corpus, "gaps.csv")];
        }

        return paths.Select(Path.GetFullPath).Select(ReadFile);
    }

    private static DataSet ReadFile(string path)
    {
        var holdsGaps = path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        return new DataSet(Path.GetFileName(path), holdsGaps ? FromGaps(path) : FromDatabase(path));
    }

    private static List<int[]> FromDatabase(string path)
    {
        using var session = DatabaseSession.ForReading(path, Observer.Silent);
        var today = DateOnly.FromDateTime(DateTime.Now);
        var household = session.Household.AsOf(today);
        var histories = Measurement.Histories(household, household.Tasks, new Window(null, today));
        return [.. histories.Zip(household.Tasks, (history, task) => Gaps.Between(history.Days, task))];
    }

    private static List<int[]> FromGaps(string path)
    {
        if (!File.Exists(path))
        {
            throw Problems.FileNotFound(path).ToException();
        }

        var lines = File.ReadLines(path)
            .Where(line => line.Length > 0)
            .Select(line => line.Replace("\"", "", StringComparison.Ordinal).Split(','))
            .ToList();
        var column = Array.IndexOf(lines.FirstOrDefault([]), "Gaps");
        if (column < 0)
        {
            throw Problems.FileUnreadable(path, "it has no column Gaps.").ToException();
        }

        return [.. lines.Skip(1).Select(cells => Habit(cells.ElementAtOrDefault(column) ?? ""))];

        int[] Habit(string gaps) => [.. gaps.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Gap)];

        int Gap(string text) =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var gap) && gap > 0
                ? gap
                : throw Problems.FileUnreadable(path, $"'{text}' is not a gap in whole days.").ToException();
    }
}
