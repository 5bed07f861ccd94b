using System.Globalization;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Statistics.Splitting;

/// <summary>A split in words: each person's load before and after, and what the figures rest on.</summary>
internal static class SplitSummary
{
    public static IEnumerable<string> Lines(ChoreSplit split)
    {
        var heading = split.Effort.CountsChores ? "Chores a week" : "Minutes a week";
        var width = split.Loads.Select(load => load.Name.Length).Append(heading.Length).Max();
        yield return $"{heading.PadRight(width)}   Before    After    Share";
        foreach (var load in split.Loads)
        {
            yield return load.Name.PadRight(width) + Cell(load.Before) + Cell(load.After) + Cell(load.Target);
        }

        yield return Outcome(split);
        if (!split.Score.IsWithinTolerance)
        {
            yield return $"No split within {Percent(split.Score.Tolerance)} was found, so this is the most even one.";
        }

        if (split.Effort.Caveat(split.Counted) is { } caveat)
        {
            yield return caveat;
        }

        if (split.TasksOfOthers > 0)
        {
            yield return $"Left alone, as other people's: {Wording.Count(split.TasksOfOthers, "task")}.";
        }
    }

    private static string Outcome(ChoreSplit split)
    {
        var moves = split.Moves.Count();
        var after = Percent(split.Score.Imbalance);
        return moves == 0
            ? $"No moves: the imbalance is {after}."
            : $"Imbalance: {Percent(split.ImbalanceBefore)} -> {after}, with {Wording.Count(moves, "move")}.";
    }

    private static string Cell(double load) => string.Create(CultureInfo.InvariantCulture, $" {load, 8:0.0}");

    private static string Percent(double share) => share.ToString("0.#%", CultureInfo.InvariantCulture);
}
