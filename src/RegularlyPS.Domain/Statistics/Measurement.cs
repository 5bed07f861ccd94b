using System.Runtime.InteropServices;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics;

/// <summary>Gathers the history of many tasks in one pass over the log.</summary>
internal static class Measurement
{
    /// <summary>From this part of the tasks on, skimming the whole log is quicker than reading their entries.</summary>
    private const double ShareWorthSkimming = 0.25;

    /// <param name="household">The household as of the window's last day.</param>
    /// <returns>The history of each task, in the order given.</returns>
    public static TaskHistory[] Histories(Household household, IReadOnlyList<TaskRow> tasks, Window window)
    {
        var daysByTask = tasks.DistinctBy(task => task.Id).ToDictionary(task => task.Id, _ => new List<int>());
        var noted = new List<LogRow>();
        GoThroughLog(household, daysByTask.Keys.ToHashSet(), Take);
        var notedByTask = noted.ToLookup(entry => entry.TaskId);
        return [.. tasks.Select(HistoryOf)];

        void Take(LogRow entry)
        {
            var day = entry.Date.Day;
            if (day <= window.Today && daysByTask.TryGetValue(entry.TaskId, out var days))
            {
                days.Add(day.Value.DayNumber);
            }

            if (entry.Note.Length > 0)
            {
                noted.Add(entry);
            }
        }

        TaskHistory HistoryOf(TaskRow task) =>
            new(DistinctDays(task, daysByTask[task.Id], window.Today), window)
            {
                Credits = notedByTask.Contains(task.Id) ? Credits.ByDay(notedByTask[task.Id], window) : [],
            };
    }

    private static void GoThroughLog(Household household, HashSet<long> taskIds, Action<LogRow> take)
    {
        if (taskIds.Count >= household.Tasks.Count * ShareWorthSkimming)
        {
            household.Log.Skim(take);
            return;
        }

        foreach (var entry in household.Log.ReadOfTasks(taskIds))
        {
            take(entry);
        }
    }

    private static ReadOnlyMemory<int> DistinctDays(TaskRow task, List<int> loggedDays, DateOnly today)
    {
        var logged = CollectionsMarshal.AsSpan(loggedDays);
        logged.Sort();

        var days = new int[logged.Length + 1];
        var count = 0;
        foreach (var day in logged)
        {
            AddIfNewer(day);
        }

        // A last performed day that is newer than the log may be the only record of that completion.
        if (task.LastPerformed.Day is { } last && last <= today)
        {
            AddIfNewer(last.DayNumber);
        }

        return days.AsMemory(0, count);

        void AddIfNewer(int day)
        {
            if (count == 0 || day > days[count - 1])
            {
                days[count++] = day;
            }
        }
    }
}
