using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.OtherApps;

internal readonly record struct AppCompletion(DateOnly Day, CompletionNote Note);

/// <summary>A task with its tags and its whole history, on its way to or from another app.</summary>
/// <param name="Key">The app's id for it. Ours come from <see cref="DerivedId"/>.</param>
/// <param name="Task">Its fields. The Id means nothing to the app.</param>
internal sealed record AppChore(Guid? Key, TaskRow Task)
{
    /// <summary>Stands for a blank name, which the other apps refuse.</summary>
    public const string NoName = "(no name)";

    public IReadOnlyList<string> Owners { get; init; } = [];

    public string? Room { get; init; }

    public IReadOnlyList<string> Tags { get; init; } = [];

    public IReadOnlyList<AppCompletion> Completions { get; init; } = [];

    public bool HasNamesake { get; init; }

    /// <summary>A stored task, as yet without its completions.</summary>
    public static AppChore Of(Household household, TaskRow task)
    {
        var room = household.RoomOf(task.Id);
        var otherTags = household.TagsOf(task.Id).Where(tag => tag != room && tag.Role != TagRole.Owner);
        return new(
            DerivedId.OfTask(task),
            task with
            {
                Name = NameOrPlaceholder(task.Name),
                Period = Math.Max(task.Period, 0),
            }
        )
        {
            Owners = [.. household.OwnersOf(task.Id).Select(owner => owner.Name)],
            Room = room?.Name,
            Tags = [.. otherTags.Select(tag => tag.Name)],
            HasNamesake = household.TasksNamed(task.Name).Skip(1).Any(),
        };
    }

    public static string NameOrPlaceholder(string? name) => string.IsNullOrWhiteSpace(name) ? NoName : name;

    /// <summary>
    /// The task with its name, its period, its day of creation and these fields. The others are blank.
    /// </summary>
    public TaskRow TaskWithOnly(params TaskField[] fields) =>
        fields.Aggregate(new TaskRow(Task.Id, Task.Name, Task.Period) { Created = Task.Created }, (kept, field) =>
            field.Copy(kept, Task)
        );
}
