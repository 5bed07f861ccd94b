using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics;

/// <summary>Measures tasks in one pass over the log.</summary>
internal static class Measurement
{
    /// <param name="household">The household as of the window's last day.</param>
    /// <returns>The statistics of each task, in the order given.</returns>
    public static IReadOnlyList<RegularlyStatistics> Measure(
        this Household household,
        IReadOnlyList<TaskRow> tasks,
        Window window
    )
    {
        var done = tasks.DistinctBy(task => task.Id).ToDictionary(task => task.Id, _ => new List<int>());
        var log =
            done.Count == household.Tasks.Count
                ? household.Log.ReadAll()
                : household.Log.ReadOfTasks(done.Keys.ToHashSet());
        Distribute(log, done, window.Today);

        return
        [
            .. tasks.Select(task => new RegularlyStatistics(
                new RegularlyTask(household, task, window.Today),
                new TaskHistory(
                    DistinctDays(
                        CollectionsMarshal.AsSpan(done[task.Id]),
                        task.LastPerformed.Day <= window.Today ? task.LastPerformed.Day : null
                    ),
                    window
                )
            )),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Distribute(IReadOnlyList<LogRow> log, Dictionary<long, List<int>> done, DateOnly today)
    {
        for (var i = 0; i < log.Count; i++)
        {
            var entry = log[i];
            if (entry.Date.Day is { } day && day <= today && done.TryGetValue(entry.TaskId, out var days))
            {
                days.Add(day.DayNumber);
            }
        }
    }

    private static ReadOnlyMemory<int> DistinctDays(Span<int> logged, DateOnly? lastPerformed)
    {
        logged.Sort();
        var days = new int[logged.Length + 1];
        var count = 0;
        foreach (var day in logged)
        {
            if (count == 0 || day > days[count - 1])
            {
                days[count++] = day;
            }
        }

        // A last performed day that is newer than the log may be the only record of that completion.
        if (lastPerformed?.DayNumber is { } last && (count == 0 || last > days[count - 1]))
        {
            days[count++] = last;
        }

        return days.AsMemory(0, count);
    }
}
