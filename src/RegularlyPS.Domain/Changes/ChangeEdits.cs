using System.Globalization;
using RegularlyPS.Domain.Households;
using Value = (string Property, string? Text);

namespace RegularlyPS.Domain.Changes;

/// <summary>Tells a change set in the household's words: one edit for each value, old and new.</summary>
internal sealed class ChangeEdits
{
    private readonly Dictionary<long, string> _taskNames;
    private readonly Dictionary<long, string> _tagNames;
    private readonly IReadOnlyDictionary<long, string> _taskRooms;

    private ChangeEdits(LabelledChanges labelled)
    {
        _taskNames = NamesAfter(labelled.TaskNames, labelled.Changes.Tasks, task => task.Name);
        _tagNames = NamesAfter(labelled.TagNames, labelled.Changes.Tags, tag => tag.Name);
        _taskRooms = labelled.TaskRooms;
    }

    public static IReadOnlyList<RegularlyEdit> Of(LabelledChanges labelled)
    {
        var changes = labelled.Changes;
        var edits = new ChangeEdits(labelled);
        return
        [
            .. edits.Rows(changes.Tags, EditKind.Tag, tag => (null, tag.Name), Values),
            .. edits.Rows(changes.Tasks, EditKind.Task, task => (task.Id, task.Name), Values),
            .. edits.Rows(changes.Links, EditKind.TaskTag, link => edits.Task(link.TaskId), edits.Values),
            .. edits.Rows(changes.Log, EditKind.Completion, entry => edits.Task(entry.TaskId), Values),
        ];
    }

    private static Dictionary<long, string> NamesAfter<T>(
        IReadOnlyDictionary<long, string> stored,
        TableChanges<T> changes,
        Func<T, string> nameOf
    )
        where T : IStoredRow
    {
        var names = stored.ToDictionary();
        foreach (var row in changes.Added.Concat(changes.Changed.Select(change => change.Old)))
        {
            names[row.Id] = nameOf(row);
        }

        return names;
    }

    private IEnumerable<RegularlyEdit> Rows<T>(
        TableChanges<T> changes,
        EditKind kind,
        Func<T, (long? TaskId, string Name)> subjectOf,
        Func<T, Value[]> valuesOf
    )
        where T : IStoredRow
    {
        foreach (var row in changes.Added)
        {
            yield return Edit(EditAction.Added, row, null, null, Whole(kind, valuesOf(row)));
        }

        foreach (var change in changes.Changed)
        {
            foreach (var (before, after) in valuesOf(change.Old).Zip(valuesOf(change.New)))
            {
                if (before.Text != after.Text)
                {
                    yield return Edit(EditAction.Changed, change.Old, before.Property, before.Text, after.Text);
                }
            }
        }

        foreach (var row in changes.Removed)
        {
            yield return Edit(EditAction.Removed, row, null, Whole(kind, valuesOf(row)), null);
        }

        RegularlyEdit Edit(EditAction action, T row, string? property, string? before, string? after)
        {
            var (taskId, name) = subjectOf(row);
            var room = taskId is { } id ? _taskRooms.GetValueOrDefault(id) : null;
            return new(action, kind, taskId, name, property, before, after) { Room = room };
        }
    }

    // A row that comes or goes is told in one edit.
    private static string Whole(EditKind kind, Value[] values)
    {
        var namesItsValues = kind is EditKind.Task or EditKind.Tag;
        var told = values.Where(value => !GoesWithoutSaying(value));
        return string.Join(", ", told.Select(value => namesItsValues ? $"{value.Property} {value.Text}" : value.Text));
    }

    private static bool GoesWithoutSaying(Value value) =>
        value switch
        {
            (_, null or "") => true,
            ("Name" or "Created", _) => true,
            ("Role", nameof(TagRole.None)) => true,
            ("NotificationsEnabled", "True") => true,
            _ => false,
        };

    // Dates are told as they are stored. The fields from Details on come from the table.
    private static Value[] Values(TaskRow task) =>
        [
            ("Name", task.Name),
            ("Period", Text(task.Period)),
            ("LastPerformed", task.LastPerformed.Text),
            ("FirstDue", task.FirstDue.Text),
            ("Created", task.Created.Text),
            .. TaskFields
                .All.SkipWhile(field => field != TaskFields.Details)
                .Select(field => (field.NameInEdits, TextOf(field, task))),
        ];

    // A field without a type is blank when it is an empty list, such as of holidays.
    private static string? TextOf(TaskField field, TaskRow task) =>
        field.Text(task) is var text && field.Type is null && text == "" ? null : text;

    private static Value[] Values(TagRow tag) =>
        [("Name", tag.Name), ("Position", Text(tag.Position)), ("Role", tag.Role.ToString())];

    private static Value[] Values(LogRow entry) => [("Date", entry.Date.Text), ("Note", entry.Note)];

    private static string? Text(long? number) => number?.ToString(CultureInfo.InvariantCulture);

    private Value[] Values(LinkRow link) =>
        [("Tag", _tagNames.GetValueOrDefault(link.TagId) ?? $"{link.TagId} (missing)")];

    private (long?, string) Task(long id) => (id, _taskNames.GetValueOrDefault(id) ?? $"missing task {id}");
}
