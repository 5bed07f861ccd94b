using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;

namespace RegularlyPS.Commands.Completions;

[Cmdlet(VerbsCommon.Get, "RegularlyCompletion")]
[OutputType(typeof(RegularlyCompletion))]
public sealed class GetRegularlyCompletionCommand : TaskCommand
{
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? From { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? To { get; set; }

    private protected override void End()
    {
        var (from, to) = (this.Day(From, nameof(From)), this.Day(To, nameof(To)));
        foreach (var selection in Selections())
        {
            this.ReadAndEmit(selection.Database, (household, remarks) =>
                household
                    .Log.ReadOfTasks(selection.Choose(household, remarks, Tag).Select(task => task.Id).ToHashSet())
                    .Where(entry => (from is null || entry.Date.Day >= from) && (to is null || entry.Date.Day <= to))
                    .OrderBy(entry => entry.Date.Day?.DayNumber ?? -1)
                    .Select(entry => new RegularlyCompletion(household, entry))
            );
        }
    }
}
