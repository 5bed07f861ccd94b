using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>
/// Recognises a list's rows in its memory, by matching them against the memory as if that were a household.
/// Its tasks are numbered by position, since the list may have a numbering of its own.
/// </summary>
internal static class RowRecognition
{
    /// <summary>For each row, what is remembered of it.</summary>
    public static RememberedTask?[] Recognise(ChoreList list, IReadOnlyList<RememberedTask> memory)
    {
        var known = memory.Where(task => task.State != RememberedState.Removed).ToList();
        if (known.Count == 0)
        {
            return new RememberedTask?[list.Rows.Count];
        }

        var positionsById = new Dictionary<string, long?>();
        foreach (var (position, task) in known.Index().Where(entry => entry.Item.Agreed.Has(ChoreField.Id)))
        {
            positionsById.TryAdd(task.Agreed[ChoreField.Id]!, position);
        }

        var rows = list.Rows.Select(row => row.Row with { Id = PositionOf(row.Row.Id) });
        var matches = RowMatcher.Match(AsHousehold(known), [.. rows], IdTrust.Ours, new Remarks());
        var seen = new HashSet<long>();
        return [.. matches.Select(match => match.Task is { } task && seen.Add(task.Id) ? known[(int)task.Id] : null)];

        long? PositionOf(long? id) => positionsById.GetValueOrDefault(FieldValues.Text(id));
    }

    private static Household AsHousehold(List<RememberedTask> known)
    {
        var rooms = new Dictionary<string, TagRow>(Names.Comparer);
        var links = new List<LinkRow>();
        foreach (var (position, task) in known.Index())
        {
            if (task.Agreed[ChoreField.Room] is { Length: > 0 } room)
            {
                rooms.TryAdd(room, new TagRow(rooms.Count, room, rooms.Count, TagRole.Room));
                links.Add(new LinkRow(links.Count, position, rooms[room].Id));
            }
        }

        var tasks = known.Select((task, position) => new TaskRow(position, task.Name, 0));
        return Household.Of([.. tasks], [.. rooms.Values], links, []);
    }
}
