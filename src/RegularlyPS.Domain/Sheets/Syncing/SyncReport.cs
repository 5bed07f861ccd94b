using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Collects the objects that a sync emits.</summary>
internal sealed class SyncReport(string? databasePath)
{
    private readonly List<RegularlySyncResult> _results = [];

    public IReadOnlyList<RegularlySyncResult> Results => _results;

    public void Task(SyncAction action, SyncSide? target, long id, string name) =>
        _results.Add(new(databasePath, action, target, id, name));

    /// <param name="target">Null for a conflict.</param>
    public void Field(SyncSide? target, TaskRow task, ChoreField field, string? sheet, string? database)
    {
        var action = (target, field) switch
        {
            (null, _) => SyncAction.Conflict,
            (_, ChoreField.LastPerformed) => SyncAction.Completed,
            _ => SyncAction.Changed,
        };
        _results.Add(
            new(databasePath, action, target, task.Id, task.Name)
            {
                Property = field.ToString(),
                SheetValue = ForScripts(field, sheet),
                DatabaseValue = ForScripts(field, database),
            }
        );
    }

    private static object? ForScripts(ChoreField field, string? text) =>
        FieldValues.Typed(field, text) switch
        {
            DateOnly day => day.ToDateTime(),
            long days => (int)days,
            string tags when field is ChoreField.Owner or ChoreField.Tags => TagList.Parse(tags),
            var value => value,
        };
}
