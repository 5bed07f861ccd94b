using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// One log entry: by its id, which the task's id and name must agree with, or with no id by name, day and note.
/// </summary>
internal sealed record CompletionSelector(
    long? Id,
    long? TaskId = null,
    string? Name = null,
    DateOnly? Day = null,
    string? Note = null
);

/// <summary>Finds the log entries that a user names, and opens their tasks' logs in the draft.</summary>
internal sealed class CompletionFinder
{
    private readonly Draft _draft;
    private readonly Dictionary<long, LogRow> _entriesById;
    private readonly HashSet<long> _foundIds = [];

    public CompletionFinder(Draft draft, IReadOnlyList<CompletionSelector> selectors)
    {
        _draft = draft;
        var ids = selectors.Select(which => which.Id).OfType<long>().ToHashSet();
        _entriesById = draft.Stored.Log.ReadEntries(ids).ToDictionary(entry => entry.Id);
        var named = selectors.Where(which => which.Id is null).SelectMany(TasksNamedBy);
        draft.Log.Open(_entriesById.Values.Select(entry => entry.TaskId).Concat(named));
    }

    /// <summary>Null if the entry has been found before. Throws if there is none, or it is not clear which.</summary>
    public LogRow? FindOnce(CompletionSelector which)
    {
        var entry = which.Id is { } id ? WithId(id, which) : Described(which);
        return _foundIds.Add(entry.Id) ? entry : null;
    }

    private IEnumerable<long> TasksNamedBy(CompletionSelector which) =>
        _draft.Stored.TasksNamed(which.Name!).Select(task => task.Id);

    private LogRow WithId(long id, CompletionSelector which)
    {
        if (!_entriesById.TryGetValue(id, out var entry))
        {
            throw Problems.CompletionNotFound($"with Id {id}").ToException();
        }

        var name = _draft.Stored.FindTask(entry.TaskId)?.Name ?? "";
        var taskIdAgrees = which.TaskId is null || which.TaskId == entry.TaskId;
        var nameAgrees = which.Name is null || Names.Same(which.Name, name);
        if (taskIdAgrees && nameAgrees)
        {
            return entry;
        }

        var expected = which.Name is null ? $"of task {which.TaskId}" : $"of '{which.Name}'";
        throw Problems.IdNameMismatch(id, $"a completion of '{name}'", expected).ToException();
    }

    private LogRow Described(CompletionSelector which)
    {
        var alike = TasksNamedBy(which)
            .SelectMany(_draft.Log.Of)
            .Where(entry => entry.Date.Day == which.Day && !_foundIds.Contains(entry.Id))
            .Where(entry =>
                which.Note is null || CompletionNote.TextOf(entry.Note) == CompletionNote.TextOf(which.Note)
            )
            .ToList();
        if (alike.Count == 0)
        {
            throw Problems.CompletionNotFound($"of '{which.Name}' on {which.Day?.ToIso()}").ToException();
        }

        var tasks = alike.Select(entry => _draft.Stored.FindTask(entry.TaskId)!).Distinct().ToList();
        if (tasks.Count > 1)
        {
            throw Problems.AmbiguousTask(which.Name!, _draft.Stored.Describe(tasks)).ToException();
        }

        if (alike.Exists(entry => entry.Note != alike[0].Note))
        {
            var candidates = alike.ConvertAll(entry => $"Id {entry.Id} ('{entry.Note}')");
            throw Problems.AmbiguousCompletion(which.Name!, alike[0].Date.ToString(), candidates).ToException();
        }

        return alike[0];
    }
}
