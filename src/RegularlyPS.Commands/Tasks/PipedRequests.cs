using System.Globalization;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Tasks;

/// <summary>
/// Turns a pipeline and the arguments that override it into requests, and reports the input that is bad.
/// </summary>
internal sealed class PipedRequests(RegularlyCommand command, DatabaseLocation database, TaskArguments arguments)
{
    public object? NewName { get; init; }

    /// <summary>Our own objects and plain names choose tasks, rather than describe them.</summary>
    public bool InputSelectsTasks { get; init; }

    /// <summary>A piped name that no task has makes a new task, rather than an error.</summary>
    public bool CreatesNamed { get; init; }

    public IReadOnlyList<TaskRequest> Read(IReadOnlyList<Piped> input)
    {
        var remarks = new Remarks();
        var sources = input.Where(IsRow).ToList();
        var (read, used) = PipedChoreRows.Read(sources, arguments.Culture, arguments.Overridden, remarks);
        var rows = new Queue<ChoreRow>(read);
        if (!arguments.HasScriptBlocks)
        {
            UnreadProperties.Warn(sources, used, hasArguments: !arguments.IsEmpty, remarks);
        }

        var requests = new List<TaskRequest>(input.Count);
        var leftOut = new LeftOutRows();
        var firstTurns = PlannedRows.FirstOfEachTask(input, arguments.Culture, remarks);
        foreach (var item in input)
        {
            if (IsRow(item))
            {
                requests.AddRange(leftOut.Before(item).Select(rejected => new TaskRequest(rejected)));
                requests.Add(RequestOfRow(item, rows.Dequeue(), remarks));
            }
            else if (firstTurns.TryGetValue(item, out var day) || !item.IsPlanned)
            {
                remarks.Try(TaskNameOf(item), () => requests.Add(RequestOfObject(item) with { PlannedDay = day }));
            }
        }

        requests.AddRange(leftOut.Rest().Select(rejected => new TaskRequest(rejected)));
        command.Report(remarks);
        return requests;
    }

    private static bool IsRow(Piped item) => item.IsRow && item.MayBeTask && !item.IsPlanned;

    // What Select-Object, Export-Csv or ConvertTo-Json made of a task, as opposed to a row of somebody's list.
    private static bool IsExportedTask(Piped item)
    {
        var hasAge = item.Has(nameof(RegularlyTask.Age)) && item.Has(nameof(RegularlyTask.Created));
        return hasAge || item.OwnType is nameof(RegularlyTask) || item.Has(nameof(RegularlyTask.DaysUntilDue));
    }

    private static string? TaskNameOf(Piped item) =>
        item.Value is RegularlyObject { ChosenTask: var (_, name) } ? $"'{name}'" : null;

    // A bad row still makes a request, which claims its task and changes nothing.
    private TaskRequest RequestOfRow(Piped item, ChoreRow row, Remarks remarks)
    {
        if (row.IsRejected)
        {
            return new TaskRequest(row);
        }

        try
        {
            var values = arguments.For(item);
            var mayRenameItself = InputSelectsTasks && NewName is null;
            var newName = mayRenameItself ? item.GetText(nameof(NewName)) : EvaluateNewName(item);
            var tagsRepeatOwnerAndRoom = IsExportedTask(item) && item.Has(nameof(RegularlyTask.Tags));
            var own = WithProvenance(tagsRepeatOwnerAndRoom ? OwnersAndRoom.Without(row) : row, item);
            return new TaskRequest(own.OverriddenBy(values))
            {
                Exported = tagsRepeatOwnerAndRoom ? OwnersAndRoom.Of(row) : OwnersAndRoom.None,
                NewName = newName is null ? null : Arguments.Name(newName),
                Arguments = values,
                RetiredOn = IsExportedTask(item) ? RetiredOn(item) : null,
            };
        }
        catch (ProblemException exception)
        {
            remarks.Error(exception.Problem.At(row.Place?.ToString()));
            return new TaskRequest(row with { IsRejected = true });
        }
    }

    // Of two ways to read the day, the culture's own comes first, unless it lies ahead.
    private DateOnly? RetiredOn(Piped exported)
    {
        var culture = arguments.Culture ?? CultureInfo.CurrentCulture;
        var days = Dates.Readings(exported.Get(nameof(RegularlyTask.Retired)), culture);
        var likeliestFirst = Dates.OrderOf(culture) == DateOrder.MonthFirst ? days.Reverse() : days;
        return likeliestFirst.OrderBy(day => day > command.Today).Select(day => (DateOnly?)day).FirstOrDefault();
    }

    private TaskRequest RequestOfObject(Piped item)
    {
        var values = arguments.For(item);
        if (item.Value is RegularlyMove move && values.Owners is null)
        {
            values = values with { Owners = [move.Owner] };
        }

        var request = item.Value switch
        {
            RegularlyTask task when !InputSelectsTasks || !database.IsHomeOf(task) => Copying(task, values),
            _ when InputSelectsTasks => Choosing(item, values),
            string name => new TaskRequest(new ChoreRow { Name = Arguments.Name(name) }.OverriddenBy(values)),
            _ => throw item.IsNot("names, tasks, or rows with a Name"),
        };
        return request with { NewName = EvaluateNewName(item), Arguments = values };
    }

    // In another database the task goes on. Beside the original, a copy is a new chore that nobody has done yet.
    private TaskRequest Copying(RegularlyTask task, ChoreRow values)
    {
        var row = ChoreRow.Of(task.Row, task.TagRows);
        if (database.IsHomeOf(task) && row.LastPerformed is not null)
        {
            row = row with { LastPerformed = null, Values = row.Values.With(TaskFields.FirstDue, null) };
        }

        return new(row.OverriddenBy(values)) { RetiredOn = database.IsHomeOf(task) ? null : task.Row.Extras.RetiredOn };
    }

    // A task that is kept in a variable still stands for its task after a rename.
    private TaskRequest Choosing(Piped item, ChoreRow values)
    {
        var created = (item.Value as RegularlyTask)?.Row.Created;
        var selector = item.Selector(database, forWriting: true) with { Created = created };
        return new TaskRequest(OwnersAndRoom.Without(values)) { Selector = selector, MayCreate = CreatesNamed };
    }

    private string? EvaluateNewName(Piped item) =>
        Piped.Evaluate(item, NewName, nameof(NewName)) is { } name ? Arguments.Name(name) : null;

    // Where a row came from says how far its Id can be trusted.
    private ChoreRow WithProvenance(ChoreRow row, Piped item)
    {
        if (row.Id is null || row.Name is null)
        {
            return row;
        }

        if (database.IsForeign(item))
        {
            return row with { Id = null };
        }

        if (!item.Has(nameof(RegularlyTask.Age)))
        {
            return row;
        }

        var created = item.Get(nameof(RegularlyTask.Created));
        return row with { CreatedOn = Dates.Readings(created, arguments.Culture ?? CultureInfo.CurrentCulture) };
    }
}
