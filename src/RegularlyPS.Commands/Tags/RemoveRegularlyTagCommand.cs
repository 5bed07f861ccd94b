using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Tags;

[Cmdlet(VerbsCommon.Remove, "RegularlyTag", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyTask), typeof(RegularlyTag))]
public sealed class RemoveRegularlyTagCommand : TaskWriteCommand
{
    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter(Position = 1), ValidateNotNullOrEmpty, SupportsWildcards, TaskCompleter, TaskName]
    public override string[]? Name { get; set; }

    [Parameter]
    public SwitchParameter Everywhere { get; set; }

    private protected override void Begin()
    {
        var choosesTasks = ChoosesByArguments;
        var isTagPiped = HasInput && !choosesTasks;
        if (Tag is null && !isTagPiped)
        {
            throw Problems.NothingChosen("tag", "-Tag").ToException();
        }

        var areTasksPiped = HasInput && Tag is not null;
        if (Everywhere && (choosesTasks || areTasksPiped))
        {
            const string Message = "-Everywhere takes the tag off every task. Leave it out to choose tasks.";
            throw Problems.ConflictingArguments(Message).ToException();
        }

        if (!Everywhere && !choosesTasks && !HasInput)
        {
            const string Advice = "To delete the tag itself, whether or not any task has it, add -Everywhere.";
            throw Problems.NothingChosen("task", "-Name or -Id", Advice).ToException();
        }
    }

    private protected override void End()
    {
        var takesTagOffTasks = Tag is not null && !Everywhere;
        if (takesTagOffTasks)
        {
            base.End();
            return;
        }

        foreach (var (database, input) in Batches())
        {
            var requests = this.TagRequests(database, Arguments.Patterns(Tag), input);
            this.WriteTags(database, PassThru, draft => TagEdits.Delete(draft, requests, evenInUse: Everywhere));
        }
    }

    private protected override IEnumerable<long> Edit(Draft draft, TaskSelection selection)
    {
        var tags = TagEdits
            .Choose(draft, Arguments.Patterns(Tag).Select(name => new TagRequest(name)))
            .Select(tag => tag.Id)
            .ToHashSet();
        var ids = selection.Choose(draft.Stored, draft.Remarks).Select(task => task.Id).ToList();
        ids.ForEach(id => draft.Tags.Detach(id, tag => tags.Contains(tag.Id)));
        return ids;
    }
}
