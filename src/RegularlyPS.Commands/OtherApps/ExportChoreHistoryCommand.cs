using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Data.OtherApps.Loop;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.OtherApps;
using RegularlyPS.Files;
using RegularlyPS.Files.OtherApps.LastGlance;

namespace RegularlyPS.Commands.OtherApps;

[Cmdlet(VerbsData.Export, "ChoreHistory", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportChoreHistoryCommand : TaskCommand
{
    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1), ValidateSet(LastGlanceApp.AppName, LoopApp.AppName)]
    public string App { get; set; } = "";

    /// <summary>Overridden to drop its position, which is that of -Path here.</summary>
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TaskCompleter, TaskName]
    public override string[]? Name { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override TaskScope Scope => TaskScope.All;

    private protected override void End()
    {
        var apps = new KnownApps(ThrowIfCancelled);
        var file = OutputAt(Paths.Literal(Path), apps);
        var export = Selections() switch
        {
            [] => null,
            [var selection] => Export(apps.Named(App), selection),
            _ => throw Problems
                .ConflictingArguments("The tasks come from several databases. Merge those first.")
                .ToException(),
        };
        if (export is not { Chores.Count: > 0 })
        {
            WriteWarning($"No task was chosen, so '{file.Path}' was not written.");
            return;
        }

        WriteWarning(export.Warning());
        var content =
            $"{Wording.Count(export.Chores.Count, "task")} and {Wording.Count(export.CompletionCount, "completion")}";
        if (ShouldProcess(file.Path, $"Write {content}"))
        {
            file.Write(stream => apps.Named(App).Write(export.Chores, stream));
        }
    }

    private HistoryExport Export(IOtherApp app, TaskSelection selection)
    {
        var remarks = new Remarks();
        var export = this.Read(selection.Database, session => new HistoryExport(
            app,
            session.Household,
            [.. selection.Choose(session.Household, remarks, Tag)],
            Today
        ));
        Report(remarks);
        return export;
    }

    private OutputFile OutputAt(string path, KnownApps apps)
    {
        var file = new OutputFile(path, ThrowIfCancelled) { Force = Force };
        if (NoClobber)
        {
            file.CheckAbsent();
        }

        var present = File.Exists(path) ? apps.TryRead(path, new Remarks()) : null;
        if (present is { IsOurs: false } && !Force)
        {
            var advice = $"It is {present.App.Name}'s own backup. Choose another path, or replace it with -Force.";
            throw Problems.FileExists(path, advice).ToException();
        }

        file = file with { MayReplaceSqlite = present is not null };
        file.CheckReplaceable();
        return file;
    }
}
