using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>
/// The phone has one "Mop floor" without a room, and the sheet has one for the kitchen and one for the bathroom.
/// Nothing says which is the phone's, so both rows make new tasks, and the user has to be told.
/// </summary>
internal static class RoomlessNamesakes
{
    /// <param name="ids">For each edit the id of its task, now that the edits are in the draft.</param>
    /// <param name="hasRow">Whether a row stands for a stored task.</param>
    public static void Warn(
        Draft draft,
        IReadOnlyList<TaskEdit?> edits,
        IReadOnlyList<long?> ids,
        Func<TaskRow, bool> hasRow
    )
    {
        var newInRooms = new List<NewTask>();
        for (var index = 0; index < edits.Count; index++)
        {
            var isNewNamesake =
                edits[index] is { Task: null, Row.Name: { } name } && draft.Stored.TasksNamed(name).Any();
            if (isNewNamesake && edits[index]!.Row is { Room: { } room } row && ids[index] is { } id)
            {
                newInRooms.Add(new(id, row.Name!, room, row));
            }
        }

        foreach (var namesakes in newInRooms.GroupBy(task => task.Name, Names.Comparer))
        {
            if (draft.Stored.TasksNamed(namesakes.Key).FirstOrDefault(IsLeftWithoutRoom) is { } old)
            {
                draft.Remarks.Warn(Warning(draft, old, [.. namesakes]));
            }
        }

        bool IsLeftWithoutRoom(TaskRow task) =>
            !hasRow(task) && !task.IsRetired && draft.Tags.Of(task.Id).All(tag => tag.Role != TagRole.Room);
    }

    private static string Warning(Draft draft, TaskRow old, List<NewTask> added)
    {
        var rooms = Wording.List(added.ConvertAll(task => $"{task.Room} (Id {task.Id})"));
        var example = added[0];
        return $"'{old.Name}' is a new task in {rooms}, though Id {old.Id} has that name and no room. "
            + $"If it is the chore in {example.Room}, join them and run this again: "
            + $"{TaskJoin.Command(example.Id, old.Id)}; Set-RegularlyTask -Id {old.Id} "
            + string.Join(' ', ArgumentsToKeep(draft, example, old));
    }

    // The old task keeps its own settings in a join, and the next sync would write those over the row's.
    private static IEnumerable<string> ArgumentsToKeep(Draft draft, NewTask added, TaskRow old)
    {
        yield return $"-Room {ScriptText.Literal(added.Room)}";

        var task = draft.Task(added.Id);
        if (added.Row.Period is not null && task.Period != old.Period)
        {
            yield return $"-Period {task.Period}";
        }

        var owners = draft.Tags.Of(added.Id).Where(tag => tag.Role == TagRole.Owner).ToList();
        if (owners.Count > 0)
        {
            yield return $"-Owner {string.Join(", ", owners.Select(owner => ScriptText.Word(owner.Name)))}";
        }

        if (task.Extras.Minutes is { } minutes)
        {
            yield return $"-Minutes {minutes}";
        }

        if (task.Extras.Season is { } season)
        {
            yield return $"-Season {ScriptText.Word($"{season}")}";
        }

        if (task.Extras.On is { } days)
        {
            yield return $"-On {ScriptText.Word($"{days}")}";
        }
    }

    private sealed record NewTask(long Id, string Name, string Room, ChoreRow Row);
}
