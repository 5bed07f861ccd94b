using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>The tasks asked for in one database. Where there are both input and -Name or -Id, the arguments narrow the input.</summary>
internal sealed class TaskSelection
{
    private readonly List<(Piped? Input, TaskSelector Selector)> _choices = [];
    private readonly IReadOnlyList<TaskSelector> _narrowing = [];
    private readonly bool _forWriting;

    /// <summary>Reports the input that chooses no task. With neither input nor arguments, a reader gets all tasks and a writer an error.</summary>
    public TaskSelection(
        RegularlyCommand command,
        DatabaseLocation database,
        IReadOnlyList<Piped> input,
        IReadOnlyList<TaskSelector> named,
        bool forWriting
    )
    {
        (Database, _forWriting) = (database, forWriting);
        if (input.Count > 0)
        {
            _narrowing = named;
            var remarks = new Remarks();
            foreach (var item in input)
            {
                remarks.Try(item.Place, () => _choices.Add((item, SelectorOf(item, database, forWriting))));
            }

            command.Report(remarks);
        }
        else
        {
            _choices.AddRange(
                (
                    named.Count > 0 ? named
                    : !forWriting ? [TaskSelector.All]
                    : throw NothingChosen()
                ).Select(selector => ((Piped?)null, selector))
            );
        }
    }

    public DatabaseLocation Database { get; }

    public bool IsEmpty => _choices.Count == 0;

    /// <summary>The piped objects that choose something.</summary>
    public IReadOnlyList<Piped> Input => field ??= [.. _choices.Select(choice => choice.Input).OfType<Piped>()];

    public static ProblemException NothingChosen() => Problems.NothingChosen("task", "-Name or -Id").ToException();

    /// <summary>The selectors of -Name and -Id. Given together, they pair off and must agree.</summary>
    public static IReadOnlyList<TaskSelector> Named(IReadOnlyList<string>? names, IReadOnlyList<long>? ids) =>
        (names, ids) switch
        {
            (_, null) => [.. Arguments.Patterns(names).Select(name => new TaskSelector(Name: name))],
            (null, _) => [.. ids.Select(id => new TaskSelector(id))],
            ([var name], _) => [.. ids.Select(id => new TaskSelector(id, Arguments.Pattern(name)))],
            _ when names.Count == ids.Count =>
            [
                .. ids.Zip(Arguments.Patterns(names), (id, name) => new TaskSelector(id, name)),
            ],
            _ => throw Problems
                .ConflictingArguments("-Name and -Id hold different numbers of values. Give only one of them.")
                .ToException(),
        };

    public static TaskSelector SelectorOf(Piped item, DatabaseLocation database, bool forWriting) =>
        item.Value switch
        {
            RegularlyObject { ChosenTask: var (id, name) } own => database.IsHomeOf(own)
                ? new(id, new NamePattern(name))
                : new(Name: new NamePattern(name)) { Hints = item.Get("Tags") as TagList ?? (IReadOnlyList<string>)[] },
            RegularlyDatabase or FileInfo when !forWriting => TaskSelector.All,
            _ when item.IsTag => !forWriting && item.GetText("Name") is { } tag ? new(Tag: tag) : throw NotTask(item),
            string name => new(Name: new NamePattern(Arguments.Name(name))),
            _ when Scalars.Number(item.Value) is not null => new(Scalars.Id(item.Value)),
            _ when item.IsRow && item.MayBeTask => SelectorOfRow(item, database),
            _ => throw NotTask(item),
        };

    /// <summary>Each task once, in the order chosen. What is missing or ambiguous goes to <paramref name="remarks"/>.</summary>
    public IReadOnlyList<TaskRow> Choose(Household household, Remarks remarks, IEnumerable<string>? withTags = null) =>
        new TaskChooser(household, remarks, _forWriting).WithTags(
            [.. Choices(household, remarks).Select(choice => choice.Task).DistinctBy(task => task.Id)],
            Arguments.Patterns(withTags)
        );

    /// <summary>Each piped object with each of its tasks; for arguments, each task once.</summary>
    public IReadOnlyList<(Piped? Input, TaskRow Task)> ChooseEach(Household household, Remarks remarks) =>
        [.. Choices(household, remarks).DistinctBy(choice => (choice.Input, choice.Task.Id))];

    private IEnumerable<(Piped? Input, TaskRow Task)> Choices(Household household, Remarks remarks)
    {
        var chooser = new TaskChooser(household, remarks, _forWriting);
        var allowed =
            _narrowing.Count == 0
                ? null
                : new TaskChooser(household, remarks, forWriting: false)
                    .Tasks(_narrowing)
                    .Select(task => task.Id)
                    .ToHashSet();
        return _choices
            .SelectMany(choice => chooser.Tasks(choice.Selector), (choice, task) => (choice.Input, Task: task))
            .Where(choice => allowed?.Contains(choice.Task.Id) != false);
    }

    private static TaskSelector SelectorOfRow(Piped row, DatabaseLocation database)
    {
        // A completion's own Id is not its task's, even when TaskId has been left out.
        var id = database.IsForeign(row)
            ? null
            : row.Get("TaskId")
                ?? (row.Has("TaskId") || row.OwnType is nameof(RegularlyCompletion) ? null : row.Get("Id"));
        var name = row.GetText("Name");
        return id is null && name is null
            ? throw NotTask(row)
            : new(id is null ? null : Scalars.Id(id), name is null ? null : new NamePattern(name))
            {
                Place = row.Place,
                Hints = row.GetText("Room") is { } room ? [room] : [],
            };
    }

    private static ProblemException NotTask(Piped item) =>
        item.IsNot("tasks, names, ids, or rows with a Name or an Id");
}
