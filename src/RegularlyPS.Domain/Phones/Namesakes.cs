using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Phones;

/// <summary>Tells apart the chores of one name in a trip's changes.</summary>
internal static class Namesakes
{
    /// <summary>Gives each change of such a chore its room, or else a tag that not all its namesakes have.</summary>
    public static void NameRooms(IEnumerable<RegularlyObject> changes, Household before, Household after)
    {
        foreach (var change in changes)
        {
            if (change is RegularlyMergeChange { Task: { } task } merged)
            {
                merged.Room = RoomOf(task.Row.Id, after) ?? RoomOf(task.Row.Id, before);
            }
            else if (change is RegularlySyncResult synced)
            {
                synced.Room = RoomOf(synced.Id, after) ?? RoomOf(synced.Id, before);
            }
        }
    }

    private static string? RoomOf(long taskId, Household household)
    {
        var namesakes = household.FindTask(taskId) is { } task ? household.TasksNamed(task.Name).ToList() : [];
        if (namesakes.Count < 2)
        {
            return null;
        }

        var telling = household
            .TagsOf(taskId)
            .Where(tag => !namesakes.TrueForAll(other => household.HasTag(other.Id, tag.Name)));
        return (household.RoomOf(taskId) ?? telling.FirstOrDefault())?.Name;
    }
}
