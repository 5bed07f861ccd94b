using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Files.Reports;

namespace RegularlyPS.Commands.Statistics;

[Cmdlet(VerbsData.Export, "ChoreStats", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportChoreStatsCommand : ReportCommand
{
    private static readonly string[] ChoosingParameters =
    [
        nameof(From),
        nameof(AsOf),
        nameof(Tag),
        nameof(Name),
        nameof(Id),
        nameof(Owner),
        nameof(Room),
        nameof(Database),
    ];

    [Parameter, ValidateNotNullOrEmpty, PastDayCompleter]
    public object? From { get; set; }

    [Parameter]
    public SwitchParameter UseCulture { get; set; }

    /// <summary>True if a parameter chooses days, tasks or a database, so that piped statistics will not do.</summary>
    private bool AsksToMeasure => ChoosingParameters.Any(IsBound);

    // Retired tasks that are named or piped are reported like any other.
    private protected override bool CountsRetiredTasks => File.Extension == ".html" && !PicksEachTask;

    private bool PicksEachTask =>
        Id is not null
        || (Name is not null && !Name.Any(WildcardPattern.ContainsWildcardCharacters))
        || PipedValues.Any(value => value is string or RegularlyObject { ChosenTask: not null });

    private protected override void Begin()
    {
        File.Check(StatisticsReport.Extensions);
        if (File.Extension == ".html")
        {
            WarmUp.ForHtmlReport();
        }

        if (UseCulture && File.Extension != ".csv")
        {
            WriteWarning("-UseCulture applies only to .csv files.");
        }
    }

    private protected override void End()
    {
        var report = Gather();
        if (FoundNothing(report.Tasks.Count))
        {
            WarnOfNoTasks();
            return;
        }

        if (File.Extension == ".html")
        {
            var phones = PhonesLastReported(report.Tasks.Select(task => task.DatabasePath));
            report = report with { PhonesLastReported = phones };
        }

        var culture = UseCulture ? CultureInfo.CurrentCulture : null;
        var what = $"statistics of {Wording.Count(report.Tasks.Count, "task")}";
        Write(what, stream => report.Write(stream, File.Extension, culture));
    }

    private StatisticsReport Gather()
    {
        var piped = PipedValues.ToList();
        if (piped.OfType<RegularlyTagStatistics>().Any())
        {
            return StatisticsReport.Of(OnlyGroups<RegularlyTagStatistics>(piped));
        }

        if (piped.OfType<RegularlyLoad>().Any())
        {
            return StatisticsReport.Of(OnlyGroups<RegularlyLoad>(piped));
        }

        var measured = piped.OfType<RegularlyStatistics>().ToList();
        var allAreMeasured = measured.Count > 0 && measured.Count == piped.Count;
        if (allAreMeasured && !AsksToMeasure)
        {
            // Piped statistics keep the window that they were measured in.
            return new StatisticsReport(measured, measured[0].History.Window);
        }

        var window = WindowFrom(From);
        return new StatisticsReport(Measure(window), window) { ListsRetiredTasks = !CountsRetiredTasks };
    }

    private List<TGroup> OnlyGroups<TGroup>(List<object> piped)
        where TGroup : RegularlyObject
    {
        var groups = piped.OfType<TGroup>().ToList();
        if (groups.Count < piped.Count)
        {
            throw Problems.MixedStatistics(groups[0]).ToException();
        }

        if (AsksToMeasure)
        {
            const string Reason =
                "Grouped statistics are written as they are. Choose tasks and days in Measure-RegularlyTask.";
            throw Problems.ConflictingArguments(Reason).ToException();
        }

        return groups;
    }
}
