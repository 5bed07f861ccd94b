using System.Management.Automation;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsDiagnostic.Measure, "RegularlyTask")]
[OutputType(typeof(RegularlyStatistics), typeof(RegularlyTagStatistics))]
public sealed class MeasureRegularlyTaskCommand : SurveyCommand
{
    [Parameter, ValidateNotNullOrEmpty]
    public object? From { get; set; }

    [Parameter, ValidateSet("Tag")]
    public string? GroupBy { get; set; }

    private protected override void End()
    {
        var tasks = Measure(WindowFrom(From));
        Emit(GroupBy is null ? tasks : RegularlyTagStatistics.Of(tasks));
    }
}
