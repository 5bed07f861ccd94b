using System.Globalization;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Tasks;

/// <summary>Turns a pipeline and the arguments that override it into requests, and reports the input that is bad.</summary>
internal sealed class PipedRequests(RegularlyCommand command, DatabaseLocation database, TaskArguments arguments)
{
    public object? NewName { get; init; }

    /// <summary>Our own objects and plain names choose tasks, rather than describe them.</summary>
    public bool Chooses { get; init; }

    public bool CreatesNamed { get; init; }

    public IReadOnlyList<TaskRequest> Read(IReadOnlyList<Piped> input)
    {
        var remarks = new Remarks();
        var rows = new Queue<ChoreRow>(
            PipedChoreRows.Read(
                [.. input.Where(IsRow).Select(item => item.Source)],
                arguments.Culture,
                arguments.Overridden,
                remarks
            )
        );
        var requests = new List<TaskRequest>(input.Count);
        var leftOut = new LeftOutRows();
        foreach (var item in input)
        {
            var row = IsRow(item) ? rows.Dequeue() : null;
            requests.AddRange(
                row is null ? [] : leftOut.Before(item.Source).Select(rejected => new TaskRequest(rejected))
            );
            try
            {
                requests.Add(row is { IsRejected: true } ? new(row) : RequestFor(item, row));
            }
            catch (ProblemException exception)
            {
                remarks.Error(
                    exception.Problem.At(
                        row?.Place?.ToString()
                            ?? (item.Value is RegularlyObject { ChosenTask: var (_, name) } ? $"'{name}'" : null)
                    )
                );
                requests.AddRange(row is null ? [] : [new(row with { IsRejected = true })]);
            }
        }

        requests.AddRange(leftOut.Rest().Select(rejected => new TaskRequest(rejected)));
        command.Report(remarks);
        return requests;
    }

    private static bool IsRow(Piped item) => item.IsRow && item.MayBeTask;

    private ChoreRow WithProvenance(ChoreRow row, Piped item) =>
        row.Id is null || row.Name is null ? row
        : database.IsForeign(item) ? row with { Id = null }
        : item.Has(nameof(RegularlyTask.Age))
            ? row with
            {
                CreatedOn = Dates.Readings(
                    item.Get(nameof(RegularlyTask.Created)),
                    arguments.Culture ?? CultureInfo.CurrentCulture
                ),
            }
        : row;

    private TaskRequest RequestFor(Piped item, ChoreRow? row)
    {
        var values = arguments.For(item);
        var request = (row, item.Value) switch
        {
            (not null, _) => new TaskRequest(WithProvenance(row, item).OverriddenBy(values)),
            (_, RegularlyTask task) when !Chooses || !database.IsHomeOf(task) => new(
                ChoreRow.Of(task.Row, task.TagRows).OverriddenBy(values)
            ),
            (_, string name) when !Chooses => new(new ChoreRow { Name = Arguments.Name(name) }.OverriddenBy(values)),
            _ when !Chooses => throw item.IsNot("names, tasks, or rows with a Name"),
            _ => new(values)
            {
                // A task that is kept in a variable still stands for its task after a rename.
                Chooses = TaskSelection.SelectorOf(item, database, forWriting: true) with
                {
                    Created = (item.Value as RegularlyTask)?.Row.Created,
                },
                MayCreate = CreatesNamed,
            },
        };
        return request with
        {
            NewName = (
                NewName is null && row is not null && Chooses
                    ? item.GetText(nameof(NewName))
                    : Piped.Evaluate(item, NewName, nameof(NewName))
            )
                is { } newName
                ? Arguments.Name(newName)
                : null,
            ReplacesTags = values.Tags is not null,
        };
    }
}
