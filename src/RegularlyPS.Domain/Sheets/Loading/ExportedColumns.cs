using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>Of a row's Tags and its Owner or Room, the one that was not edited, and the names that it gave.</summary>
internal sealed record StaleColumn(TagRole Role, bool IsTags, TagList Names);

/// <summary>A stale column of a row that was loaded, and the owners or the room that its task ended up with.</summary>
internal sealed record OverruledColumn(long TaskId, StaleColumn Column, TagList Outcome);

/// <summary>
/// An exported task names its owners and its room twice: in Tags, and in Owner and Room. Where those disagree, the
/// one that differs from the stored task was edited. Once the row is loaded the other one differs, and a second load
/// would take the edit back. Nothing in the row shows that, so the stale column is remembered.
/// </summary>
/// <param name="readOverruled">What earlier loads have remembered. It is called only if a row disagrees.</param>
internal sealed class ExportedColumns(Draft draft, Func<IEnumerable<OverruledColumn>> readOverruled)
{
    private readonly List<string> _loadedAgain = [];

    /// <summary>What to remember of this load, once it is finished.</summary>
    public List<OverruledColumn> Overruled { get; } = [];

    private ILookup<long, OverruledColumn> Earlier => field ??= readOverruled().ToLookup(old => old.TaskId);

    private Dictionary<string, TagRow> TagsByName =>
        field ??= draft
            .Stored.Tags.DistinctBy(tag => tag.Name, Names.Comparer)
            .ToDictionary(tag => tag.Name, Names.Comparer);

    /// <summary>The edit with those of the row's Owner and Room that count.</summary>
    public TaskEdit Apply(OwnersAndRoom columns, TaskEdit edit)
    {
        if (columns.Owners is { } owners)
        {
            edit = Settle(edit, TagRole.Owner, owners, columns with { Room = null });
        }

        return columns.Room is { } room ? Settle(edit, TagRole.Room, [room], columns with { Owners = null }) : edit;
    }

    /// <param name="ids">For each edit the id of its task, now that the edits are in the draft.</param>
    public void Finish(IReadOnlyList<TaskEdit> edits, IReadOnlyList<long?> ids)
    {
        foreach (var (edit, id) in edits.Zip(ids).Where(pair => pair.Second is not null))
        {
            foreach (var stale in edit.StaleColumns)
            {
                Overruled.Add(new(id!.Value, stale, Shown(stale.Role, draft.Tags.Of(id.Value))));
            }
        }

        if (_loadedAgain.Count > 0)
        {
            draft.Remarks.Warn(
                $"Tags disagrees with Owner or Room for {Wording.List([.. _loadedAgain.Distinct()])}, as in an earlier "
                    + "load. The column that was edited then still counts. To change that, make both say the same."
            );
        }
    }

    // As a task's Owner or Room shows them: all owners, or the first room.
    private static TagList Shown(TagRole role, IEnumerable<TagRow> tags)
    {
        var ofRole = tags.Where(tag => tag.Role == role).Order(Household.TagOrder);
        return TagList.Of(role == TagRole.Room ? ofRole.Take(1) : ofRole);
    }

    private static bool AreSame(IEnumerable<string> a, IEnumerable<string> b) =>
        a.ToHashSet(Names.Comparer).SetEquals(b);

    // As text, one owner called "Mum & Dad" is read as two, and one called "C++" as "C".
    private static bool Says(IReadOnlyList<string> column, TagList names) =>
        AreSame(column, names) || (column.Count > 0 && AreSame(column, Scalars.Owners(names.ToString())));

    private TaskEdit Settle(TaskEdit edit, TagRole role, IReadOnlyList<string> column, OwnersAndRoom placement)
    {
        var stored = Shown(role, edit.Task is null ? [] : draft.Stored.TagsOf(edit.Task.Id));
        var columnDiffers = !Says(column, stored);
        var inTags = edit.Row.Tags is { } tags ? NamesInTags(role, tags, column) : null;
        if (inTags is null || Says(column, inTags))
        {
            return columnDiffers ? placement.ApplyTo(edit, draft.Stored) : edit;
        }

        var staleTags = new StaleColumn(role, IsTags: true, inTags);
        var staleOwn = new StaleColumn(role, IsTags: false, new([.. column]));
        var (stale, edited) = columnDiffers ? (staleTags, staleOwn) : (staleOwn, staleTags);
        if (WasOverruled(edit.Task, edited, stored))
        {
            _loadedAgain.Add(Wording.Quote(edit.Task!.Name));
            stale = edited;
        }

        edit = edit with { StaleColumns = [.. edit.StaleColumns, stale] };
        if (!stale.IsTags)
        {
            return edit;
        }

        var otherTags = edit.Row.Tags!.Except(inTags, Names.Comparer).ToList();
        return placement.ApplyTo(edit with { Row = edit.Row with { Tags = otherTags } }, draft.Stored);
    }

    // A name that the column has too need not have its role yet: it may be new, or come from another database.
    private TagList NamesInTags(TagRole role, IReadOnlyList<string> tags, IReadOnlyList<string> column)
    {
        var known = Shown(role, tags.Select(name => TagsByName.GetValueOrDefault(name)).OfType<TagRow>());
        var hasItsOneRoom = role == TagRole.Room && known.Count > 0;
        return hasItsOneRoom ? known : new([.. known.Union(column.Intersect(tags, Names.Comparer), Names.Comparer)]);
    }

    // The column says what it said when it was overruled, and the task is still as that load left it.
    private bool WasOverruled(TaskRow? task, StaleColumn column, TagList stored) =>
        task is not null
        && Earlier[task.Id]
            .Any(old =>
                (old.Column.Role, old.Column.IsTags) == (column.Role, column.IsTags)
                && AreSame(old.Column.Names, column.Names)
                && AreSame(old.Outcome, stored)
            );
}
