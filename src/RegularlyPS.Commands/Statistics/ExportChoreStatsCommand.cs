using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Files.Reports;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsData.Export, "ChoreStats", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportChoreStatsCommand : ReportCommand
{
    [Parameter, ValidateNotNullOrEmpty]
    public object? From { get; set; }

    [Parameter]
    public SwitchParameter UseCulture { get; set; }

    private bool AsksToMeasure => (From ?? AsOf ?? Tag ?? Name ?? Id ?? (object?)Database) is not null;

    private protected override void Begin()
    {
        File.Check(StatisticsReport.Extensions);
        if (UseCulture && File.Extension != ".csv")
        {
            WriteWarning("-UseCulture applies only to .csv files.");
        }
    }

    private protected override void End()
    {
        var report = Gather();
        var culture = UseCulture ? CultureInfo.CurrentCulture : null;
        Write(
            $"statistics of {Wording.Count(report.Tasks.Count, "task")}",
            FoundNothing(report.Tasks.Count) ? null : stream => report.Write(stream, File.Extension, culture)
        );
    }

    // Piped statistics keep the window that they were measured in.
    private StatisticsReport Gather()
    {
        var piped = PipedValues.ToList();
        if (piped.OfType<RegularlyTagStatistics>().ToList() is [var first, ..] tags)
        {
            return tags.Count < piped.Count ? throw Problems.MixedStatistics(first).ToException()
                : AsksToMeasure
                    ? throw Problems
                        .ConflictingArguments(
                            "Statistics of tags are written as they are. Choose tasks and days in Measure-RegularlyTask."
                        )
                        .ToException()
                : StatisticsReport.Of(tags);
        }

        if (
            !AsksToMeasure
            && piped is [RegularlyStatistics measured, ..]
            && piped.All(value => value is RegularlyStatistics)
        )
        {
            return new StatisticsReport([.. piped.Cast<RegularlyStatistics>()], measured.History.Window);
        }

        var window = WindowFrom(From);
        return new StatisticsReport(Measure(window), window);
    }
}
