using System.Management.Automation;
using RegularlyPS.Commands.Completers;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsDiagnostic.Measure, "RegularlyTask")]
[OutputType(typeof(RegularlyStatistics), typeof(RegularlyTagStatistics))]
public sealed class MeasureRegularlyTaskCommand : SurveyCommand
{
    [Parameter, ValidateNotNullOrEmpty, PastDayCompleter]
    public object? From { get; set; }

    [Parameter, ValidateSet("Tag")]
    public string? GroupBy { get; set; }

    private protected override void End()
    {
        var tasks = Measure(WindowFrom(From));
        Emit(GroupBy is null ? tasks : RegularlyTagStatistics.Of(tasks));
    }
}
