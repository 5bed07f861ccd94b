using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Files;
using RegularlyPS.Files.Reports;

namespace RegularlyPS.Commands.Statistics;

/// <summary>A cmdlet that writes what it finds to a file.</summary>
public abstract class ReportCommand : SurveyCommand
{
    private protected ReportCommand() { }

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath")]
    public string Path { get; set; } = "";

    /// <summary>As everywhere, but the path has first position.</summary>
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TaskCompleter, TaskName]
    public override string[]? Name { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected ReportFile File =>
        field ??= new ReportFile(new OutputFile(Paths.Literal(Path), ThrowIfCancelled) { Force = Force }, NoClobber);

    private protected bool IsPlanPiped => Input.Any(item => item.IsPlanned);

    private protected PipedPlan ReadPipedPlan() => PipedPlan.Read(this, Selections(), Tag);

    /// <summary>A chart or a plan for one person leaves out the turns of those with whom they share tasks.</summary>
    private protected bool IsAskedFor(string? person) =>
        Owner is null || (person is not null && Narrowing.Owners.Any(owner => owner.IsMatch(person)));

    private protected void Write(string what, Action<Stream> write)
    {
        if (ShouldProcess(File.Path, $"Write {what}"))
        {
            File.Write(write);
        }
    }

    private protected void WarnOfNoTasks() => WriteWarning($"No task was chosen, so '{File.Path}' was not written.");
}
