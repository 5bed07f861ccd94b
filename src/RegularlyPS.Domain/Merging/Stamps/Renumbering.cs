using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Gives the rows of an export the ids that they would have if its phone had imported a plain copy of the database.
/// </summary>
/// <param name="loaded">In each table, the id above which the phone has numbered its own rows.</param>
/// <param name="counters">In each table, the id above which it should have numbered them.</param>
/// <param name="stamped">The rows that had other ids in the phone's copy.</param>
internal sealed class Renumbering(Counters loaded, Counters counters, IEnumerable<StampedRow> stamped)
{
    private readonly Dictionary<long, long> _idsInDatabase = stamped.ToDictionary(row => row.IdInCopy, row => row.Id);

    /// <summary>The highest ids among the rows that a phone has loaded.</summary>
    public static Counters HighestIds(Snapshot rows, bool dropsPeriodZero = false)
    {
        var tasks = rows.Tasks.Where(IsLoaded).ToList();
        var links = rows.Links.Where(link => !dropsPeriodZero || IsLoaded(rows.FindTask(link.TaskId)));
        return new Counters(
            Tasks: tasks.Select(task => task.Row.Id).DefaultIfEmpty().Max(),
            Tags: rows.Tags.Select(tag => tag.Id).DefaultIfEmpty().Max(),
            Links: links.Select(link => link.Id).DefaultIfEmpty().Max(),
            Log: tasks.Select(task => task.HighestEntryId).DefaultIfEmpty().Max()
        );

        bool IsLoaded(LoggedTask? task) => task is not null && !(dropsPeriodZero && QuadrantTwoDo.Drops(task.Row));
    }

    public Snapshot Apply(Snapshot file)
    {
        var highest = new Counters(
            Id(Table.Tasks, file.Counters.Tasks),
            Id(Table.Tags, file.Counters.Tags),
            Id(Table.Links, file.Counters.Links),
            Id(Table.Log, file.Counters.Log)
        );
        return new Snapshot(
            [.. file.Tasks.Select(Renumber)],
            [.. file.Tags.Select(tag => tag with { Id = Id(Table.Tags, tag.Id) })],
            [.. file.Links.Select(Renumber)],
            file.Orphans,
            highest.AtLeast(counters)
        );
    }

    private long Id(Table table, long id) => id > loaded[table] ? id - loaded[table] + counters[table] : id;

    private long EntryId(Entry entry) =>
        _idsInDatabase.TryGetValue(entry.Id, out var id) ? id : Id(Table.Log, entry.Id);

    private LinkRow Renumber(LinkRow link) =>
        new(Id(Table.Links, link.Id), Id(Table.Tasks, link.TaskId), Id(Table.Tags, link.TagId));

    private LoggedTask Renumber(LoggedTask task)
    {
        var (row, log) = task;
        var id = Id(Table.Tasks, row.Id);
        if (Array.Exists(log, entry => EntryId(entry) != entry.Id))
        {
            log = Entry.Sort(Array.ConvertAll(log, entry => entry with { Id = EntryId(entry) }));
        }

        return new LoggedTask(id == row.Id ? row : row with { Id = id }, log);
    }
}
