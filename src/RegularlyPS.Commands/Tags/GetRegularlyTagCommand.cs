using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Tags;

[Cmdlet(VerbsCommon.Get, "RegularlyTag")]
[OutputType(typeof(RegularlyTag))]
public sealed class GetRegularlyTagCommand : PipelineCommand
{
    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Name { get; set; }

    private protected override void End()
    {
        foreach (var (database, input) in Batches())
        {
            var wantsAll = !HasInput || input.Any(item => item.Value is RegularlyDatabase or FileInfo);
            var byKind = input.ToLookup(item => item.Value is string || item.IsTag);
            var names = this.TagRequests(database, [], [.. byKind[true]]);
            var tasks = byKind[false].Any()
                ? new TaskSelection(this, database, [.. byKind[false]], [], forWriting: false)
                : null;
            this.ReadAndEmit(database, (household, remarks) =>
            {
                var chooser = new TaskChooser(household, remarks, forWriting: false);
                var tags = wantsAll
                    ? household.Tags
                    : names
                        .SelectMany(request => chooser.Tags(request.Name))
                        .Concat(
                            (tasks?.Choose(household, remarks) ?? []).SelectMany(task => household.TagsOf(task.Id))
                        );
                return RegularlyTag.Of(
                    household,
                    Name is null ? tags : tags.Intersect(Arguments.Patterns(Name).SelectMany(chooser.Tags))
                );
            });
        }
    }
}
