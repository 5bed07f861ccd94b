using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.OtherApps;

/// <summary>
/// Tasks as another app is to get them. What it loses is whatever its <see cref="IOtherApp.Fit"/> changes.
/// </summary>
internal sealed class HistoryExport
{
    private const int MostTasksNamed = 3;

    // Loop stops importing at an earlier day.
    private static readonly DateOnly FirstPossibleDay = DateOnly.FromDateTime(DateTime.UnixEpoch);

    private readonly IOtherApp _app;
    private readonly List<AppChore> _originals;
    private int _completionsOutOfRange;

    public HistoryExport(IOtherApp app, Household household, IReadOnlyList<TaskRow> tasks, DateOnly today)
    {
        var log = household.Log.ReadOfTasks(tasks.Select(task => task.Id).ToHashSet()).ToLookup(entry => entry.TaskId);
        _app = app;
        _originals =
        [
            .. tasks.Select(task =>
                AppChore.Of(household, task) with
                {
                    Completions = Completions(task, log[task.Id], today),
                }
            ),
        ];
        Chores = _originals.ConvertAll(app.Fit);
    }

    public IReadOnlyList<AppChore> Chores { get; }

    public int CompletionCount => Chores.Sum(chore => chore.Completions.Count);

    /// <summary>All that the app does not get, and what its restore does.</summary>
    public string Warning()
    {
        var losses = _originals
            .Zip(Chores)
            .SelectMany(pair => Losses(pair.First, pair.Second), (pair, loss) => (Loss: loss, pair.First.Task.Name))
            .GroupBy(lost => lost.Loss, lost => lost.Name)
            .Select(loss => $"{loss.Key} ({Describe([.. loss])})")
            .ToList();
        var joined = _originals.Sum(chore => chore.Completions.Count) - CompletionCount;
        string?[] sentences =
        [
            losses.Count == 0 ? null : $"{_app.Name} has no place for: {string.Join(", ", losses)}.",
            joined == 0 ? null : $"It keeps one completion a day, so {joined} more joined their notes to that one.",
            _completionsOutOfRange == 0
                ? null
                : $"Left out for lack of a day between 1970 and today: {Wording.Count(_completionsOutOfRange, "completion")}.",
            _app.RestoreAdvice,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string Describe(List<string> names) =>
        names.Count > MostTasksNamed
            ? Wording.Count(names.Count, "task")
            : string.Join(", ", names.Select(Wording.Quote));

    private static IEnumerable<string> Losses(AppChore original, AppChore fitted)
    {
        // A first due date counts only until the task is done, and a joined task's name only for loads and merges.
        bool Matters(TaskField field) =>
            field != TaskFields.Joined && (field != TaskFields.FirstDue || original.Completions.Count == 0);

        foreach (var field in TaskFields.All.Where(field => Matters(field) && !field.Same(original.Task, fitted.Task)))
        {
            yield return field.Get(fitted.Task) switch
            {
                string kept => $"{field.Name} past {kept.Length} characters",
                _ when field == TaskFields.Period => "a retired task's Period",
                _ => field.NameInEdits,
            };
        }

        if (!original.Owners.SequenceEqual(fitted.Owners))
        {
            yield return fitted.Owners.Count == 0 ? "Owner" : "the end of an Owner";
        }

        if (original.Room != fitted.Room)
        {
            yield return fitted.Room is null ? "Room" : "the end of a Room";
        }

        if (!original.Tags.SequenceEqual(fitted.Tags))
        {
            yield return "Tags";
        }
    }

    private List<AppCompletion> Completions(TaskRow task, IEnumerable<LogRow> log, DateOnly today)
    {
        var entries = log.OrderBy(entry => entry.Date.Day).ToList();

        // A LastPerformed that is newer than the log may be the only record of that day.
        if (task.LastPerformed.Day is { } last && !entries.Exists(entry => entry.Date.Day >= last))
        {
            entries.Add(new LogRow(0, task.Id, last, ""));
        }

        _completionsOutOfRange += entries.RemoveAll(entry =>
            !(entry.Date.Day >= FirstPossibleDay && entry.Date.Day <= today)
        );
        return entries.ConvertAll(entry => new AppCompletion(entry.Date.Day!.Value, CompletionNote.Parse(entry.Note)));
    }
}
