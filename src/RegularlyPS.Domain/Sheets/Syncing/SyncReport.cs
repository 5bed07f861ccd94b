using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A field of a task, and what the two sides held before the sync.</summary>
internal readonly record struct Disagreement(TaskRow Task, ChoreField Field, string Sheet, string Database);

/// <summary>Collects the objects that a sync emits, and puts each into a few words.</summary>
internal sealed class SyncReport(string? databasePath)
{
    // Short enough for a line of the table view.
    private const string ChangedOnBothSides = "changed on both sides";
    private const string BackAtEarlierValue = "undone, or older export";
    private const string MissingSinceCreated = "deleted, or older export";

    private readonly List<RegularlySyncResult> _results = [];

    public IReadOnlyList<RegularlySyncResult> Results => _results;

    public void Added(SyncSide target, TaskRow task) =>
        Add(SyncAction.Added, target, task.Id, task.Name, target == SyncSide.Sheet ? "new row" : "new task");

    public void Removed(TaskRow task) =>
        Add(SyncAction.Removed, SyncSide.Database, task.Id, task.Name, "its row was deleted");

    public void RowDeleted(TaskRow task) => Add(SyncAction.RowDeleted, null, task.Id, task.Name, "the task stays");

    public void TaskDeleted(long id, string name, TaskRow? successor)
    {
        var summary = successor is null ? "the row stays" : $"joined to {successor.Name}";
        _results.Add(new(databasePath, SyncAction.TaskDeleted, null, id, name, summary) { JoinedTo = successor?.Name });
    }

    public void TaskInDoubt(long id, string name) =>
        _results.Add(
            new(databasePath, SyncAction.Conflict, null, id, name, "a row without its task")
            {
                Reason = MissingSinceCreated,
            }
        );

    /// <summary>One side took the other's value.</summary>
    public void Changed(SyncSide target, Disagreement values)
    {
        var (from, to) = target == SyncSide.Sheet ? (values.Sheet, values.Database) : (values.Database, values.Sheet);
        var isLaterDay = values.Field == ChoreField.LastPerformed && string.CompareOrdinal(to, from) > 0;
        Add(isLaterDay ? SyncAction.Completed : SyncAction.Changed, target, values, Arrow(from, to));
    }

    /// <summary>The sheet's day was logged, though the task has a later one.</summary>
    public void LoggedEarlier(Disagreement days) =>
        Add(SyncAction.Completed, SyncSide.Database, days, $"also done {days.Sheet}");

    public void Conflict(Disagreement values, bool isEditedInSheet)
    {
        var reason = isEditedInSheet ? ChangedOnBothSides : BackAtEarlierValue;
        var summary = $"sheet {Brief(values.Sheet)}, database {Brief(values.Database)}";
        Add(SyncAction.Conflict, null, values, summary, reason);
    }

    /// <summary>Gives each result its task's room, if other tasks have that name after the sync, or had it before.</summary>
    public void NameRooms(Draft draft)
    {
        if (_results.Count == 0)
        {
            return;
        }

        var (before, after) = (draft.Stored.NamesakeRooms, draft.Edited().NamesakeRooms);
        _results.ForEach(result =>
            result.Room = after.GetValueOrDefault(result.Id) ?? before.GetValueOrDefault(result.Id)
        );
    }

    private static string Arrow(string from, string to) => $"{Brief(from)} -> {Brief(to)}";

    private static string Brief(string text) => text == "" ? "(none)" : text.ReplaceLineEndings(" ");

    private static object? ForScripts(ChoreField field, string? text) =>
        FieldValues.Typed(field, text) switch
        {
            DateOnly day => day.ToDateTime(),
            long number => (int)number,
            string tags when field is ChoreField.Owner or ChoreField.Tags => TagList.Parse(tags),
            var value => value,
        };

    private void Add(SyncAction action, SyncSide? target, long id, string name, string summary) =>
        _results.Add(new(databasePath, action, target, id, name, summary));

    private void Add(SyncAction action, SyncSide? target, Disagreement values, string summary, string? reason = null) =>
        _results.Add(
            new(databasePath, action, target, values.Task.Id, values.Task.Name, summary)
            {
                Property = values.Field.ToString(),
                SheetValue = ForScripts(values.Field, values.Sheet),
                DatabaseValue = ForScripts(values.Field, values.Database),
                Reason = reason,
            }
        );
}
