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
            EmitTags(database, input);
        }
    }

    private static bool NamesTag(Piped item) => item.Value is string || item.IsTag;

    // A piped tag or name chooses that tag, and a piped task chooses all of its tags.
    private void EmitTags(DatabaseLocation database, IReadOnlyList<Piped> input)
    {
        var wantsAll = !HasInput || input.Any(item => item.Value is RegularlyDatabase or FileInfo);
        var requests = this.TagRequests(database, names: [], [.. input.Where(NamesTag)]);
        var others = input.Where(item => !NamesTag(item)).ToList();
        var selection = others.Count == 0 ? null : new TaskSelection(this, database, others, [], forWriting: false);
        this.ReadAndEmit(database, (household, remarks) =>
        {
            var chooser = new TaskChooser(household, remarks, forWriting: false);
            IEnumerable<TagRow> tags = household.Tags;
            if (!wantsAll)
            {
                var tasks = selection?.Choose(household, remarks) ?? [];
                var named = requests.SelectMany(request => chooser.Tags(request.Name));
                tags = named.Concat(tasks.SelectMany(task => household.TagsOf(task.Id)));
            }

            if (Name is not null)
            {
                tags = tags.Intersect(Arguments.Patterns(Name).SelectMany(chooser.Tags));
            }

            return RegularlyTag.Of(household, tags);
        });
    }
}
