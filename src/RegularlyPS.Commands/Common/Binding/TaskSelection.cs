using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// The tasks asked for in one database. Where there are both input and -Name or -Id, the arguments narrow the input.
/// </summary>
internal sealed class TaskSelection
{
    private readonly List<(Piped? Input, TaskSelector Selector)> _choices = [];
    private readonly IReadOnlyList<TaskSelector> _namedBesideInput = [];
    private readonly bool _forWriting;
    private readonly Narrowing _narrowing;

    /// <summary>
    /// Reports the input that chooses no task. With neither input nor arguments, a cmdlet that reads gets all tasks,
    /// and one that writes gets an error.
    /// </summary>
    public TaskSelection(
        RegularlyCommand command,
        DatabaseLocation database,
        IReadOnlyList<Piped> input,
        IReadOnlyList<TaskSelector> named,
        bool forWriting,
        Narrowing? narrowing = null
    )
    {
        Database = database;
        _forWriting = forWriting;
        _narrowing = narrowing ?? Narrowing.None;
        if (input.Count > 0)
        {
            _namedBesideInput = named;
            var remarks = new Remarks();
            foreach (var item in input)
            {
                remarks.Try(item.Place, () => _choices.Add((item, item.Selector(database, forWriting))));
            }

            command.Report(remarks);
            return;
        }

        if (forWriting && named.Count == 0 && _narrowing.IsEmpty)
        {
            throw NothingChosen();
        }

        foreach (var selector in named.DefaultIfEmpty(TaskSelector.All))
        {
            _choices.Add((null, selector));
        }
    }

    public DatabaseLocation Database { get; }

    public TaskScope Scope { get; init; } = TaskScope.InUse;

    public bool IsEmpty => _choices.Count == 0;

    /// <summary>The piped objects that choose something.</summary>
    public IReadOnlyList<Piped> Input => field ??= [.. _choices.Select(choice => choice.Input).OfType<Piped>()];

    public static ProblemException NothingChosen() => Problems.NothingChosen("task", "-Name or -Id").ToException();

    /// <summary>The selectors of -Name and -Id. Given together, they pair off and must agree.</summary>
    public static IReadOnlyList<TaskSelector> Named(IReadOnlyList<string>? names, IReadOnlyList<long>? ids)
    {
        var patterns = Arguments.Patterns(names);
        if (ids is null)
        {
            return [.. patterns.Select(name => new TaskSelector(Name: name))];
        }

        if (patterns.Count <= 1)
        {
            return [.. ids.Select(id => new TaskSelector(id, patterns.SingleOrDefault()))];
        }

        if (patterns.Count != ids.Count)
        {
            const string Message = "-Name and -Id hold different numbers of values. Give only one of them.";
            throw Problems.ConflictingArguments(Message).ToException();
        }

        return [.. ids.Zip(patterns, (id, name) => new TaskSelector(id, name))];
    }

    /// <summary>
    /// Each task once, in the order chosen. What is missing or ambiguous goes to <paramref name="remarks"/>.
    /// </summary>
    public IReadOnlyList<TaskRow> Choose(Household household, Remarks remarks, IEnumerable<string>? withTags = null)
    {
        var tasks = Choices(household, remarks).Select(choice => choice.Task).DistinctBy(task => task.Id).ToList();
        return new TaskChooser(household, remarks, _forWriting).WithTags(tasks, Arguments.Patterns(withTags));
    }

    /// <summary>Each piped object with each of its tasks; for arguments, each task once.</summary>
    public IReadOnlyList<(Piped? Input, TaskRow Task)> ChooseEach(Household household, Remarks remarks) =>
        [.. Choices(household, remarks).DistinctBy(choice => (choice.Input, choice.Task.Id))];

    private IEnumerable<(Piped? Input, TaskRow Task)> Choices(Household household, Remarks remarks)
    {
        var chooser = new NarrowedChooser(household, remarks, _forWriting, _narrowing) { Scope = Scope };
        var choices = _choices.SelectMany(
            choice => chooser.Tasks(choice.Selector, isPiped: choice.Input is not null),
            (choice, task) => (choice.Input, Task: task)
        );
        if (_namedBesideInput.Count == 0)
        {
            return choices;
        }

        var byArguments = new TaskChooser(household, remarks, forWriting: false) { Scope = TaskScope.All };
        var named = byArguments.Tasks(_namedBesideInput);
        var namedIds = named.Select(task => task.Id).ToHashSet();
        var piped = choices.ToList();
        var kept = piped.FindAll(choice => namedIds.Contains(choice.Task.Id));
        if (_forWriting && kept.Count == 0 && piped.Count > 0 && named.Count > 0)
        {
            remarks.Warn(NoneNamedWarning(piped, named));
        }

        return kept;
    }

    private static string NoneNamedWarning(List<(Piped? Input, TaskRow Task)> piped, IReadOnlyList<TaskRow> named)
    {
        var names = Wording.List([.. named.Select(task => Wording.Quote(task.Name)).Distinct()]);
        var warning =
            $"Nothing was done: a name or an id only narrows the piped input, and none of that is of {names}.";
        var isOneHistory = piped.TrueForAll(choice =>
            choice.Input!.OwnType is nameof(RegularlyCompletion) && choice.Task.Id == piped[0].Task.Id
        );
        return isOneHistory && named is [var into]
            ? $"{warning} To join the two tasks: {TaskJoin.Command(piped[0].Task.Id, into.Id)}"
            : warning;
    }
}
