using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Statistics;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsCommon.Get, "RegularlyForecast")]
[OutputType(typeof(RegularlyOccurrence))]
public sealed class GetRegularlyForecastCommand : SurveyCommand
{
    [Parameter, WholeNumber, ValidateRange(1, Forecast.MostDays), NoCompleter]
    public int Days { get; set; } = Forecast.DefaultDays;

    private protected override void End() => Emit(RegularlyOccurrence.Of(TasksOn(FirstDayAhead), FirstDayAhead, Days));
}
