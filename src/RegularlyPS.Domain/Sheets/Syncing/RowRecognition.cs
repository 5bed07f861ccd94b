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

        var rows = list.Rows.Select(row => row.Row with { Id = PositionOf(row.Row.Id) }).ToList();
        var matches = RowMatcher.Match(AsHousehold(known, GivenUp(rows, known)), rows, IdTrust.Ours, new Remarks());
        var seen = new HashSet<long>();
        return [.. matches.Select(match => match.Task is { } task && seen.Add(task.Id) ? known[(int)task.Id] : null)];

        long? PositionOf(long? id) => positionsById.GetValueOrDefault(FieldValues.Text(id));
    }

    // The positions of tasks whose row was deleted, and whose name was then typed into another task's row. That row is
    // still the other task's. Had its cells been moved instead, more than the name would have come along.
    private static HashSet<long> GivenUp(List<ChoreRow> rows, List<RememberedTask> known)
    {
        var renamed = rows.FindAll(row =>
            row is { Id: { } position, Name: not null } && !Names.Same(row.Name, known[(int)position].Name)
        );
        if (renamed.Count == 0)
        {
            return [];
        }

        var positions = rows.Select(row => row.Id).ToHashSet();
        var names = rows.Select(row => row.Name ?? "").ToLookup(name => name, Names.Comparer);
        var rowless = known
            .Index()
            .Where(task => !positions.Contains(task.Index))
            .ToLookup(task => task.Item.Name, Names.Comparer);
        return
        [
            .. renamed
                .Where(row => !names.Contains(known[(int)row.Id!].Name) && names[row.Name!].Count() == 1)
                .SelectMany(row =>
                    rowless[row.Name!].Where(other => Agreement(row, other.Item) <= Agreement(row, known[(int)row.Id!]))
                )
                .Select(other => (long)other.Index),
        ];
    }

    // How many of the row's other cells are as the task's were.
    private static int Agreement(ChoreRow row, RememberedTask task)
    {
        var cells = FieldValues.Of(row);
        var others = FieldValues.Fields.Where(field => field is not (ChoreField.Id or ChoreField.Name));
        return others.Count(field =>
            task.Agreed[field] is { } agreed && FieldValues.Same(field, agreed, cells[field] ?? "")
        );
    }

    private static Household AsHousehold(List<RememberedTask> known, HashSet<long> leftOut)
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
        return Household.Of([.. tasks.Where(task => !leftOut.Contains(task.Id))], [.. rooms.Values], links, []);
    }
}
