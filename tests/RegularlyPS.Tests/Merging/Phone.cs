using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Tests.Merging;

/// <summary>A simulated phone. Like the app it never uses an id twice, and all its tasks have one creation date, as if from one sheet.</summary>
internal sealed class Phone
{
    public static readonly DateOnly Start = new(2025, 1, 1);

    private readonly Dictionary<Table, long> _marks;

    public Phone(Household? loaded = null)
    {
        loaded ??= Household.Empty;
        (Tasks, Links, Log) = ([.. loaded.Tasks], [.. loaded.Links], [.. loaded.Log.ReadAll()]);
        Tags = [.. loaded.Tags];
        _marks = Enum.GetValues<Table>().ToDictionary(table => table, loaded.Log.HighestId);
    }

    public List<TaskRow> Tasks { get; }

    public List<TagRow> Tags { get; }

    public List<LinkRow> Links { get; }

    public List<LogRow> Log { get; }

    public IEnumerable<string> Names => Tasks.Select(task => task.Name).Order(StringComparer.Ordinal);

    public TaskRow this[string name] => Tasks.Single(task => task.Name == name);

    public long LastEntryId
    {
        get => _marks[Table.Log];
        set => _marks[Table.Log] = value;
    }

    public Phone Copy() => new(Export());

    public Household Export() =>
        new([.. Tasks], [.. Tags], [.. Links], new MemoryLog([.. Log], new Dictionary<Table, long>(_marks)));

    public Side As(string path) => new(path, Snapshot.Of(Export()));

    public int[] Days(string name) =>
        [
            .. Log.Where(entry => entry.TaskId == this[name].Id)
                .Select(entry => entry.Date.Day!.Value.DayNumber - Start.DayNumber)
                .Order(),
        ];

    public string[] TagsOf(string name) => TagsOf(this[name].Id);

    public string[] TagsOf(long id) => [.. Export().TagsOf(id).Select(tag => tag.Name).Order(StringComparer.Ordinal)];

    /// <summary>Everything but the ids.</summary>
    public string Content() =>
        string.Join(
            '\n',
            Tasks
                .Select(task =>
                    $"{task with { Id = 0 }} [{string.Join(',', TagsOf(task.Id))}] "
                    + string.Join(
                        ',',
                        Log.Where(entry => entry.TaskId == task.Id)
                            .Select(entry => $"{entry.Date}{entry.Note}")
                            .Order(StringComparer.Ordinal)
                    )
                )
                .Concat(Tags.Select(tag => $"{tag.Name} at {tag.Position}"))
                .Order(StringComparer.Ordinal)
        );

    public Phone Add(string name, int period = 7, params string[] tags)
    {
        Tasks.Add(new TaskRow(++_marks[Table.Tasks], name, period) { Created = Start });
        Array.ForEach(tags, tag => Tag(Tasks[^1].Id, tag));
        return this;
    }

    public Phone Edit(string name, Func<TaskRow, TaskRow> edit) => Edit(this[name].Id, edit);

    public Phone Edit(long id, Func<TaskRow, TaskRow> edit)
    {
        var index = Tasks.FindIndex(task => task.Id == id);
        Tasks[index] = edit(Tasks[index]);
        return this;
    }

    public Phone Rename(string name, string newName) => Edit(name, task => task with { Name = newName });

    public Phone SetPeriod(string name, int period) => Edit(name, task => task with { Period = period });

    public Phone Delete(string name) => Delete(this[name].Id);

    public Phone Delete(long id)
    {
        Tasks.RemoveAll(task => task.Id == id);
        Log.RemoveAll(entry => entry.TaskId == id);
        Links.RemoveAll(link => link.TaskId == id);
        return this;
    }

    public Phone Complete(string name, int day, string note = "") => Complete(this[name].Id, day, note);

    public Phone Complete(long id, int day, string note = "")
    {
        Log.Add(new(++_marks[Table.Log], id, Start.AddDays(day), note));
        return FollowLog(id);
    }

    public Phone Uncomplete(string name, int day) =>
        Uncomplete(Log.Last(entry => entry.TaskId == this[name].Id && entry.Date.Day == Start.AddDays(day)));

    public Phone Uncomplete(LogRow entry)
    {
        Log.Remove(entry);
        return FollowLog(entry.TaskId);
    }

    public Phone Move(string name, int day, int toDay)
    {
        var index = Log.FindIndex(entry => entry.TaskId == this[name].Id && entry.Date.Day == Start.AddDays(day));
        Log[index] = Log[index] with { Date = Start.AddDays(toDay) };
        return FollowLog(this[name].Id);
    }

    public Phone Tag(string name, string tag) => Tag(this[name].Id, tag);

    public Phone Tag(long id, string tag)
    {
        if (!Tags.Exists(other => other.Name == tag))
        {
            Tags.Add(new(++_marks[Table.Tags], tag, Tags.Select(other => other.Position + 1).DefaultIfEmpty().Max()));
        }

        if (!TagsOf(id).Contains(tag))
        {
            Links.Add(new(++_marks[Table.Links], id, TagId(tag)));
        }

        return this;
    }

    public Phone Untag(string name, string tag)
    {
        Links.RemoveAll(link => link.TaskId == this[name].Id && link.TagId == TagId(tag));
        return this;
    }

    public Phone EditTag(string tag, Func<TagRow, TagRow> edit)
    {
        var index = Tags.FindIndex(other => other.Name == tag);
        Tags[index] = edit(Tags[index]);
        return this;
    }

    public Phone DeleteTag(string tag)
    {
        Links.RemoveAll(link => link.TagId == TagId(tag));
        Tags.RemoveAll(other => other.Name == tag);
        return this;
    }

    private long TagId(string tag) => Tags.First(other => other.Name == tag).Id;

    private Phone FollowLog(long id) =>
        Edit(id, task =>
            task with
            {
                LastPerformed = Log.Where(entry => entry.TaskId == id).Max(entry => entry.Date.Day),
            }
        );
}
