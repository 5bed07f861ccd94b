using System.Management.Automation;
using RegularlyPS.Commands.Completers;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsDiagnostic.Measure, "RegularlyTask")]
[OutputType(typeof(RegularlyStatistics), typeof(RegularlyTagStatistics), typeof(RegularlyLoad))]
public sealed class MeasureRegularlyTaskCommand : SurveyCommand
{
    [Parameter, ValidateNotNullOrEmpty, PastDayCompleter]
    public object? From { get; set; }

    [Parameter, Alias("To"), ValidateNotNullOrEmpty, AnyDayCompleter]
    public override object? AsOf { get; set; }

    // The alias keeps the abbreviation that -To would make ambiguous.
    [Parameter, Alias("T"), ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public override string[]? Tag { get; set; }

    [Parameter, ValidateSet("Tag", "Owner", "Room")]
    public string? GroupBy { get; set; }

    private protected override bool CountsRetiredTasks => GroupBy is not null;

    private protected override void End()
    {
        var tasks = Measure(WindowFrom(From));
        switch (GroupBy?.ToUpperInvariant())
        {
            case "TAG":
                Emit(RegularlyTagStatistics.Of(tasks));
                break;
            case "OWNER":
                EmitLoads(RegularlyLoad.ByOwner(tasks), tasks, "an owner");
                break;
            case "ROOM":
                EmitLoads(RegularlyLoad.ByRoom(tasks), tasks, "a room");
                break;
            default:
                Emit(tasks);
                break;
        }
    }

    private void EmitLoads(IReadOnlyList<RegularlyLoad> loads, IReadOnlyList<RegularlyStatistics> tasks, string what)
    {
        var counted = loads.SelectMany(load => load.Members).Distinct().ToList();
        if (counted.Count > 0 && counted[0].Effort.Caveat([.. counted.Select(task => task.Task.Row)]) is { } caveat)
        {
            WriteWarning(caveat);
        }

        if (counted.Count == 0 && tasks.Count > 0)
        {
            WriteWarning($"None of the tasks has {what}. Set-RegularlyTag -Role says which tags are owners and rooms.");
        }

        Emit(loads);
    }
}
