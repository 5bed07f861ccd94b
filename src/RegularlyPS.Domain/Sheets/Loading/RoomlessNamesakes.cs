using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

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
                newInRooms.Add(new(id, row.Name!, room));
            }
        }

        foreach (var namesakes in newInRooms.GroupBy(task => task.Name, Names.Comparer))
        {
            if (draft.Stored.TasksNamed(namesakes.Key).FirstOrDefault(IsLeftWithoutRoom) is { } old)
            {
                draft.Remarks.Warn(Warning(old, [.. namesakes]));
            }
        }

        bool IsLeftWithoutRoom(TaskRow task) =>
            !hasRow(task) && !task.IsRetired && draft.Tags.Of(task.Id).All(tag => tag.Role != TagRole.Room);
    }

    private static string Warning(TaskRow old, List<NewTask> added)
    {
        var rooms = Wording.List(added.ConvertAll(task => $"{task.Room} (Id {task.Id})"));
        var example = added[0];
        return $"'{old.Name}' is a new task in {rooms}, though Id {old.Id} has that name and no room. "
            + $"If it is the chore in {example.Room}, join them and run this again: "
            + $"{TaskJoin.Command(example.Id, old.Id)}; Set-RegularlyTask -Id {old.Id} -Room {ScriptText.Literal(example.Room)}";
    }

    private sealed record NewTask(long Id, string Name, string Room);
}
