namespace RegularlyPS.Domain.Households;

/// <summary>Tells apart tasks that share a name, for every table and message that lists tasks by name.</summary>
internal static class Namesakes
{
    /// <summary>
    /// The room of each task that shares its name. Where the room does not tell a task from its namesakes, the tag
    /// that fewest of them have stands in for the room.
    /// </summary>
    public static Dictionary<long, string> RoomsOf(
        IEnumerable<(long Id, string Name)> tasks,
        Func<long, IReadOnlyList<TagRow>> tagsOf
    )
    {
        var rooms = new Dictionary<long, string>();
        foreach (var namesakes in tasks.ToLookup(task => task.Name, task => task.Id, Names.Comparer))
        {
            var count = namesakes.Count();
            if (count == 1)
            {
                continue;
            }

            var uses = namesakes.SelectMany(tagsOf).CountBy(tag => tag.Name).ToDictionary();
            foreach (var id in namesakes)
            {
                var telling = tagsOf(id).Where(tag => uses[tag.Name] < count).ToList();
                if ((RoomAmong(telling) ?? telling.MinBy(tag => uses[tag.Name]) ?? RoomAmong(tagsOf(id))) is { } room)
                {
                    rooms[id] = room.Name;
                }
            }
        }

        return rooms;
    }

    /// <summary>As in <c>Clean Shower (Upstairs)</c>, or the name alone if there is no room to add.</summary>
    public static string WithRoom(string name, string? room) => room is null ? name : $"{name} ({room})";

    private static TagRow? RoomAmong(IEnumerable<TagRow> tags) => tags.FirstOrDefault(tag => tag.Role == TagRole.Room);
}
