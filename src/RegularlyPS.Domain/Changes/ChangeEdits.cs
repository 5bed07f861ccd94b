using System.Globalization;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>Tells a change set in the household's words: one edit for each value, old and new.</summary>
internal sealed class ChangeEdits
{
    private readonly Dictionary<long, string> _taskNames;
    private readonly Dictionary<long, string> _tagNames;

    private ChangeEdits(LabelledChanges labelled)
    {
        _taskNames = NamesAfter(labelled.TaskNames, labelled.Changes.Tasks, task => task.Name);
        _tagNames = NamesAfter(labelled.TagNames, labelled.Changes.Tags, tag => tag.Name);
    }

    public static IReadOnlyList<RegularlyEdit> Of(LabelledChanges labelled)
    {
        var (changes, edits) = (labelled.Changes, new ChangeEdits(labelled));
        return
        [
            .. Rows(changes.Tags, EditKind.Tag, tag => (null, tag.Name), Values),
            .. Rows(changes.Tasks, EditKind.Task, task => (task.Id, task.Name), Values),
            .. Rows(
                changes.Links,
                EditKind.TaskTag,
                link => edits.Task(link.TaskId),
                link => [("Tag", edits.Tag(link.TagId))]
            ),
            .. Rows(
                changes.Log,
                EditKind.Completion,
                entry => edits.Task(entry.TaskId),
                entry => [("Date", entry.Date.Text), ("Note", entry.Note)]
            ),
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
        foreach (var row in changes.Added)
        {
            names[row.Id] = nameOf(row);
        }

        foreach (var change in changes.Changed)
        {
            names[change.Old.Id] = nameOf(change.Old);
        }

        return names;
    }

    private static IEnumerable<RegularlyEdit> Rows<T>(
        TableChanges<T> changes,
        EditKind kind,
        Func<T, (long? TaskId, string Name)> subjectOf,
        Func<T, (string Property, string? Value)[]> valuesOf
    )
        where T : IStoredRow
    {
        RegularlyEdit Edit(EditAction action, T row, string? property, string? before, string? after)
        {
            var (taskId, name) = subjectOf(row);
            return new(action, kind, taskId, name, property, before, after);
        }

        string Whole(T row) =>
            string.Join(
                ", ",
                valuesOf(row)
                    .Where(pair =>
                        !string.IsNullOrEmpty(pair.Value)
                        && pair
                            is not (

                                ("Name", _)
                                or
                                ("Created", _)
                                or
                                ("Role", "None")
                                or
                                ("NotificationsEnabled", "True")
                            )
                    )
                    .Select(pair =>
                        kind is EditKind.Task or EditKind.Tag ? $"{pair.Property} {pair.Value}" : pair.Value
                    )
            );

        return changes
            .Added.Select(row => Edit(EditAction.Added, row, null, null, Whole(row)))
            .Concat(
                changes.Changed.SelectMany(change =>
                    valuesOf(change.Old)
                        .Zip(valuesOf(change.New))
                        .Where(pair => pair.First.Value != pair.Second.Value)
                        .Select(pair =>
                            Edit(
                                EditAction.Changed,
                                change.Old,
                                pair.First.Property,
                                pair.First.Value,
                                pair.Second.Value
                            )
                        )
                )
            )
            .Concat(changes.Removed.Select(row => Edit(EditAction.Removed, row, null, Whole(row), null)));
    }

    private static (string, string?)[] Values(TaskRow task) =>
        [
            ("Name", task.Name),
            ("Period", Text(task.Period)),
            ("LastPerformed", task.LastPerformed.Text),
            ("FirstDue", task.FirstDue.Text),
            ("Created", task.Created.Text),
            ("Details", task.Details),
            ("NotificationsEnabled", task.NotificationsEnabled.ToString()),
            ("NotificationTime", task.NotificationTime),
            ("NotificationPeriod", Text(task.NotificationPeriod)),
        ];

    private static (string, string?)[] Values(TagRow tag) =>
        [("Name", tag.Name), ("Position", Text(tag.Position)), ("Role", tag.Role.ToString())];

    private static string? Text(long? number) => number?.ToString(CultureInfo.InvariantCulture);

    private (long?, string) Task(long id) => (id, _taskNames.GetValueOrDefault(id) ?? $"missing task {id}");

    private string Tag(long id) => _tagNames.GetValueOrDefault(id) ?? $"{id} (missing)";
}
