using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Commands.Databases;

namespace RegularlyPS.Commands.Changes;

[Cmdlet(VerbsCommon.Get, "RegularlyChange")]
[OutputType(typeof(RegularlyChange))]
public sealed class GetRegularlyChangeCommand : PipelineCommand
{
    [Parameter(Position = 0), WholeNumber, ValidateRange(1, int.MaxValue), NoCompleter]
    public int? Last { get; set; }

    [Parameter, Alias("Since"), ValidateNotNullOrEmpty, PastDayCompleter]
    public object? From { get; set; }

    private protected override void End()
    {
        var from = this.Day(From, nameof(From))?.ToDateTime(TimeOnly.MinValue) ?? DateTime.MinValue;
        foreach (var database in Batches().Databases())
        {
            var changes = this.Read(database, session => session.History.Read(Last ?? int.MaxValue));
            Emit(
                changes
                    .Select(change => new RegularlyChange(database.Path, change))
                    .Where(change => change.When >= from)
            );
        }
    }
}
