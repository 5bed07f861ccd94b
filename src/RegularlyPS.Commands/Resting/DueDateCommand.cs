using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Resting;

/// <summary>A cmdlet that moves the due dates of the chosen tasks.</summary>
public abstract class DueDateCommand : TaskWriteCommand
{
    private protected DueDateCommand() { }

    /// <summary>Asked for by its own name or id, rather than swept up by a pipeline, a wildcard or a room.</summary>
    private protected bool IsNamed(TaskRow task)
    {
        var isGivenById = Id is not null && Id.Contains(task.Id);
        var isGivenByName = Name is not null && Name.Contains(task.Name, Names.Comparer);
        return !HasInput && (isGivenById || isGivenByName);
    }

    /// <summary>Moves each chosen task. One that is never due is passed over, or is an error if it was named.</summary>
    private protected List<long> MoveEach(Draft draft, IReadOnlyList<TaskRow> tasks, Action<long> move)
    {
        var moved = new List<long>();
        foreach (var task in tasks.Where(task => task.Period > 0 || IsNamed(task)))
        {
            if (draft.Remarks.Try(null, () => move(task.Id)))
            {
                moved.Add(task.Id);
                RetirementEdits.WarnIfRetired(draft, task);
            }
        }

        WarnOfOtherOwners(draft, moved);
        return moved;
    }

    // A task has one due date, however many people share it.
    private void WarnOfOtherOwners(Draft draft, List<long> moved)
    {
        var meant = Narrowing.Owners;
        var shared = moved
            .Where(id => meant.Count > 0 && draft.Stored.HasSeveralOwners(id))
            .Select(id =>
                (
                    draft.Task(id).Name,
                    Others: draft.Stored.OwnersOf(id).Select(owner => owner.Name).Where(IsNotMeant).ToList()
                )
            )
            .Where(task => task.Others.Count > 0)
            .Select(task => $"'{task.Name}' ({Wording.List(task.Others)})")
            .ToList();
        if (shared.Count > 0)
        {
            draft.Remarks.Warn($"This stops shared tasks for their other owners too: {Wording.List(shared)}.");
        }

        bool IsNotMeant(string owner) => !meant.Any(pattern => pattern.IsMatch(owner));
    }
}
