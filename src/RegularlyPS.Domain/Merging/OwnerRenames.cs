using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The owners whose tags a merge renames. Two may trade names, so all are renamed in one step.</summary>
internal sealed class OwnerRenames(IReadOnlyList<RenamedOwner> owners)
{
    public bool IsEmpty => owners.Count == 0;

    /// <param name="after">Rows that have kept the ids of <paramref name="before"/>.</param>
    public static OwnerRenames Between(Snapshot before, Snapshot after)
    {
        var renamed =
            from old in before.Tags
            where old.Role == TagRole.Owner
            join tag in after.Tags on old.Id equals tag.Id
            where tag.Name != old.Name && !CompletionNote.CannotCredit(tag.Name)
            select new RenamedOwner(old.Name, tag.Name.Trim());
        return new OwnerRenames([.. renamed]);
    }

    public string Rename(string name) =>
        owners.FirstOrDefault(owner => Names.Same(owner.OldName, name))?.NewName ?? name;

    /// <summary>The rows with the new names in each credit, and as who has the first turn.</summary>
    public Snapshot InRows(Snapshot rows)
    {
        if (IsEmpty)
        {
            return rows;
        }

        var tasks = rows.Tasks.Select(task => new LoggedTask(
            Rename(task.Row),
            Entry.Sort(Array.ConvertAll(task.Log, Rename))
        ));
        return rows.With(tasks);
    }

    private TaskRow Rename(TaskRow task) => task.Extras.Starter is { } name ? task.WithStarter(Rename(name)) : task;

    private Entry Rename(Entry entry)
    {
        var note = CompletionNote.Parse(entry.Note);
        var names = note.By.Select(Rename).ToList();
        return names.SequenceEqual(note.By) ? entry : entry.WithNote(note.CreditedOnlyTo(names).ToString());
    }
}
