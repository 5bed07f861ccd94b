using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completions;

[Cmdlet(VerbsCommon.Get, "RegularlyCompletion")]
[OutputType(typeof(RegularlyCompletion))]
public sealed class GetRegularlyCompletionCommand : TaskCommand
{
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter, Alias("Since"), ValidateNotNullOrEmpty, PastDayCompleter]
    public object? From { get; set; }

    [Parameter, ValidateNotNullOrEmpty, PastDayCompleter]
    public object? To { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, OwnerCompleter]
    public string[]? By { get; set; }

    [Parameter, WholeNumber, ValidateRange(1, int.MaxValue), NoCompleter]
    public int? Last { get; set; }

    // A retired task keeps its history.
    private protected override TaskScope Scope => TaskScope.All;

    private protected override void End()
    {
        var from = this.Day(From, nameof(From));
        var to = this.Day(To, nameof(To), from is null ? Looking.Back : Looking.Ahead, start: from);
        bool IsLateEnough(LogRow entry) => from is null || entry.Date.Day >= from;
        bool IsEarlyEnough(LogRow entry) => to is null || entry.Date.Day <= to;

        var people = Arguments.Patterns(By);
        bool IsAskedFor(string name) => people.Any(person => person.IsMatch(name));
        bool IsByThem(LogRow entry) => By is null || CompletionNote.Parse(entry.Note).By.Any(IsAskedFor);

        foreach (var selection in Selections())
        {
            this.ReadAndEmit(selection.Database, (household, remarks) =>
            {
                var taskIds = selection.Choose(household, remarks, Tag).Select(task => task.Id).ToHashSet();
                return household
                    .Log.ReadOfTasks(taskIds)
                    .Where(entry => IsLateEnough(entry) && IsEarlyEnough(entry) && IsByThem(entry))
                    .OrderBy(entry => entry.Date.Day ?? DateOnly.MinValue)
                    .TakeLast(Last ?? int.MaxValue)
                    .Select(entry => new RegularlyCompletion(household, entry));
            });
        }
    }
}
