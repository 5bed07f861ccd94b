using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Commands.Merging;

[Cmdlet(VerbsData.Merge, "RegularlyDatabase", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(RegularlyMergeChange))]
public sealed class MergeRegularlyDatabaseCommand : RegularlyCommand
{
    private readonly List<InputFile> _named = [];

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

    private protected override void Process() =>
        _named.AddRange(InputFile.Of(this, Path, ParameterSetName == nameof(LiteralPath) ? LiteralPath : null));

    private protected override void End()
    {
        if (MyInvocation.ExpectingInput && _named.Count == 0)
        {
            return;
        }

        WarmUp.ForMerge();
        WarmUp.ForWrite();
        var files = MergeFiles.Of(
            _named,
            Paths.Literal(Destination),
            Base is null ? null : Paths.One(Base),
            Prefer is null ? null : Paths.One(Prefer)
        );
        var sides = this.ReadEach(files.InputsAndBase.Select(At), MergeStore.ReadSide)
            .ToDictionary(side => side.Path, Paths.Comparer);
        Side Named(string path) => sides[path] with { Name = files.NameOf(path) };
        var inputs = files.Inputs.Select(path => Named(path) with { IsPreferred = files.IsPreferred(path) });
        var request = new MergeRequest(Database: null, [.. inputs])
        {
            NamedBase = files.Base is null ? null : Named(files.Base),
            ThrowIfCancelled = ThrowIfCancelled,
        };

        var (merge, isDone) = files.DestinationExists ? Update(files, request) : Create(files, request);
        if (isDone || Approval.IsWhatIf(this))
        {
            Emit(merge.Lines);
        }
    }

    private static DatabaseLocation At(string path) => new(path, DatabaseSource.Parameter);

    private (Merge Merge, bool IsDone) Create(MergeFiles files, MergeRequest request)
    {
        NewDatabase.CheckFree(files.Destination);

        // A base that was the destination of earlier merges hands on what it remembers.
        var states = request.NamedBase is { StampsItself: true } earlier
            ? this.Read(At(earlier.Path), session => session.CopyStates(earlier.Rows))
            : StateGraph.Empty;
        var merge = Merge.Run(request, states);
        foreach (var warning in merge.Warnings)
        {
            WriteWarning(warning);
        }

        var question = MergePlans.Question(this, merge, files.Destination, alsoDoes: []);
        var isApproved = ShouldProcess(question, question, $"Create '{files.Destination}'?");
        if (isApproved)
        {
            this.Observe(observer => MergeStore.Create(files.Destination, merge, observer));
        }

        return (merge, isApproved);
    }

    private (Merge Merge, bool IsDone) Update(MergeFiles files, MergeRequest request)
    {
        Merge? merge = null;
        var outcome = this.Write(At(files.Destination), session =>
        {
            var database = session.ReadSide() with { IsPreferred = files.IsPreferred(files.Destination) };
            merge = session.PlanMerge(request with { Database = database });
            return merge.ToPlan() with { Question = MergePlans.Question(this, merge, files.Destination, alsoDoes: []) };
        });
        return (merge!, outcome.IsDone);
    }
}
