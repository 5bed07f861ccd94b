using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>Which tasks a piped object stands for.</summary>
internal static class PipedSelectors
{
    /// <summary>A whole database or a tag chooses tasks only for a cmdlet that does not write.</summary>
    public static TaskSelector Selector(this Piped item, DatabaseLocation database, bool forWriting) =>
        item.Value switch
        {
            RegularlyObject { ChosenTask: var (id, name) } own when database.IsHomeOf(own) => new(
                id,
                new NamePattern(name)
            ),
            RegularlyObject { ChosenTask: var (_, name) } => OfForeignTask(item, name),
            RegularlyDatabase or FileInfo when !forWriting => TaskSelector.All,
            _ when item.IsTag && !forWriting => new(Tag: item.GetText("Name") ?? throw NotTask(item)),
            string name => new(Name: new NamePattern(Arguments.Name(name))),
            _ when Scalars.Number(item.Value) is not null => new(Scalars.Id(item.Value)),
            _ when item.IsRow && item.MayBeTask => OfRow(item, database),
            _ => throw NotTask(item),
        };

    // An id means nothing in another database, so tags tell namesakes apart.
    private static TaskSelector OfForeignTask(Piped task, string name)
    {
        IReadOnlyList<string>? tags = task.Get(nameof(RegularlyTask.Tags)) as TagList;
        return new(Name: new NamePattern(name)) { Hints = tags ?? [] };
    }

    private static TaskSelector OfRow(Piped row, DatabaseLocation database)
    {
        var id = database.IsForeign(row) ? null : TaskIdOf(row);
        var name = row.GetText("Name") is { } text ? new NamePattern(text) : null;
        if (id is null && name is null)
        {
            throw NotTask(row);
        }

        return new(id, name) { Place = row.Place, Hints = row.GetText("Room") is { } room ? [room] : [] };
    }

    // A completion's own Id is not its task's, even when TaskId has been left out.
    private static long? TaskIdOf(Piped row)
    {
        var hasIdOfItsOwn = row.Has("TaskId") || row.OwnType is nameof(RegularlyCompletion);
        return row.Get(hasIdOfItsOwn ? "TaskId" : "Id") is { } id ? Scalars.Id(id) : null;
    }

    private static ProblemException NotTask(Piped item) =>
        item.IsNot("tasks, names, ids, or rows with a Name or an Id");
}
