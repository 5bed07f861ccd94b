using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Commands.Merging;

[Cmdlet(VerbsData.Merge, "RegularlyDatabase", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(RegularlyMergeChange))]
public sealed class MergeRegularlyDatabaseCommand : RegularlyCommand
{
    private const int MostLinesInQuestion = 30;

    private readonly List<(string Path, bool IsMatch)> _named = [];

    [
        Parameter(
            Mandatory = true,
            Position = 0,
            ValueFromPipeline = true,
            ValueFromPipelineByPropertyName = true,
            ParameterSetName = nameof(Path)
        ),
        SupportsWildcards
    ]
    public string[]? Path { get; set; }

    [
        Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath)),
        Alias("PSPath", "LP")
    ]
    public string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public string Destination { get; set; } = "";

    [Parameter, ValidateNotNullOrEmpty]
    public string? Base { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Prefer { get; set; }

    private protected override void Process()
    {
        if (ParameterSetName == nameof(LiteralPath))
        {
            _named.AddRange(LiteralPath!.Select(path => (Paths.Literal(path), MyInvocation.ExpectingInput)));
            return;
        }

        foreach (var path in Path!)
        {
            var isPattern = WildcardPattern.ContainsWildcardCharacters(path) && !File.Exists(Paths.Literal(path));
            _named.AddRange(Paths.Expand(path).Select(file => (file, isPattern)));
        }
    }

    private protected override void End()
    {
        if (MyInvocation.ExpectingInput && _named.Count == 0)
        {
            return;
        }

        var files = MergeFiles.Of(
            _named,
            Paths.Literal(Destination),
            Base is null ? null : Paths.One(Base),
            Prefer is null ? null : Paths.One(Prefer)
        );
        var sides = files.Inputs.Select(path => ReadSide(path, files)).ToList();
        var start = files.Base is null
            ? null
            : this.Read(new DatabaseLocation(files.Base, DatabaseSource.Parameter), session =>
                session.ReadSide() with
                {
                    Memory = session.ReadMergeMemory(new Remarks()),
                }
            );

        var (merge, isDone) = files.DestinationExists ? Update(files, sides, start) : Create(files, sides, start);
        if (isDone || Approval.IsWhatIf(this))
        {
            Emit(merge.Lines);
        }
    }

    private Side ReadSide(string path, MergeFiles files) =>
        this.Read(new DatabaseLocation(path, DatabaseSource.Parameter), MergeStore.ReadSide) with
        {
            IsPreferred = files.IsPreferred(path),
        };

    private (Merge Merge, bool IsDone) Create(MergeFiles files, List<Side> sides, Side? start)
    {
        NewDatabase.CheckFree(files.Destination);
        var merge = Merge.Run(sides, start, pulse: Pulse);
        merge.Warnings.ToList().ForEach(WriteWarning);

        var question = Question(files, merge);
        if (!ShouldProcess(question, question, $"Create '{files.Destination}'?"))
        {
            return (merge, false);
        }

        this.Observe(observer => MergeStore.Create(files.Destination, merge, observer));
        return (merge, true);
    }

    private (Merge Merge, bool IsDone) Update(MergeFiles files, List<Side> sides, Side? start)
    {
        Merge? merge = null;
        var outcome = this.Write(new DatabaseLocation(files.Destination, DatabaseSource.Parameter), session =>
        {
            var remarks = new Remarks();
            var destination = session.ReadSide() with
            {
                IsDestination = true,
                IsPreferred = files.IsPreferred(files.Destination),
            };
            var memory = session.ReadMergeMemory(remarks);
            var planned = merge = Merge.Run(
                [destination, .. sides],
                start,
                memory,
                session.ReadDeskWork(memory, remarks),
                Pulse
            );
            planned.Warnings.ToList().ForEach(remarks.Warn);
            return new Plan(planned.Changes, remarks)
            {
                Question = Question(files, planned),
                AlsoDoes = planned.Memory is null ? [] : ["Remember the result as the base of the next merge"],
                BeforeCommit = locked => locked.Finish(planned),
            };
        });
        return (merge!, outcome.IsDone);
    }

    // -WhatIf emits the objects. A prompt comes before them, so it lists them itself.
    private string Question(MergeFiles files, Merge merge)
    {
        var conflicts = merge.Lines.Count(line => line.Action == RegularlyMergeAction.Conflict);
        var headline = FormattableString.Invariant(
            $"Merge {string.Join(", ", files.Inputs.Select(System.IO.Path.GetFileName))} into '{files.Destination}' (changes: {merge.Lines.Count - conflicts}, conflicts: {conflicts})"
        );
        var shown = merge
            .Lines.TakeLast(Approval.IsWhatIf(this) ? 0 : MostLinesInQuestion)
            .Select(line => $"  {line}: {line.Summary}");
        return string.Join(Environment.NewLine, shown.Prepend(headline));
    }
}
