using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Why the database lacks something that both sides held after the last sync.</summary>
internal enum AbsenceCause
{
    /// <summary>It may be somebody's edit, or the database may be an older export.</summary>
    Unknown,

    /// <summary>Somebody changed or removed it.</summary>
    Edited,

    /// <summary>The sync that took it from the sheet was undone.</summary>
    Undone,
}

/// <summary>A change that the history holds.</summary>
internal sealed record PastChange(ChangeSet Changes, bool IsMerge);

/// <summary>
/// What the database's history says of how it came by its values. Alone, a value that is back at an earlier one looks
/// the same whether somebody put it back or an older export has taken the database's place.
/// The history is read only when there is such a doubt.
/// </summary>
internal sealed class DatabasePast
{
    private readonly Func<IEnumerable<PastChange>> _readNewestFirst;

    private DatabasePast(Func<IEnumerable<PastChange>> readNewestFirst, bool isWhole)
    {
        _readNewestFirst = readNewestFirst;
        IsWhole = isWhole;
    }

    public static DatabasePast Unknown => Of(() => []);

    /// <summary>The database is known to lack none of the recorded work, so it is no older export.</summary>
    public bool IsWhole { get; }

    /// <summary>
    /// The file is known to have had every change that is listed, so what it lacks of them was taken away.
    /// </summary>
    private bool ContainedEveryRecordedChange { get; init; }

    private List<PastChange> Recorded => field ??= [.. _readNewestFirst()];

    private List<ChangeSet> Changes => field ??= Recorded.ConvertAll(change => change.Changes);

    private ILookup<long, RowChange<TaskRow>> EditsByTask =>
        field ??= Changes.SelectMany(change => change.Tasks.Changed).ToLookup(edit => edit.New.Id);

    private ILookup<long, LinkEdit> LinkEditsByTask =>
        field ??= Changes.SelectMany(LinkEditsOf).ToLookup(edit => edit.Link.TaskId);

    private List<TagRow> RemovedTags => field ??= [.. Changes.SelectMany(change => change.Tags.Removed)];

    private ILookup<long, RowChange<TagRow>> EditsByTag =>
        field ??= Changes.SelectMany(change => change.Tags.Changed).ToLookup(edit => edit.New.Id);

    private HashSet<(long Id, string Created)> AddedTasks => field ??= TaskKeys(tasks => tasks.Added);

    private HashSet<(long Id, string Created)> RemovedTasks => field ??= TaskKeys(tasks => tasks.Removed);

    private HashSet<(long TaskId, DateOnly? Day)> AddedDays =>
        field ??= DayKeys(log => log.Added.Concat(log.Changed.Select(edit => edit.New)));

    private HashSet<(long TaskId, DateOnly? Day)> RemovedDays =>
        field ??= DayKeys(log => log.Removed.Concat(log.Changed.Select(edit => edit.Old)));

    public static DatabasePast Of(
        Func<IEnumerable<PastChange>> readNewestFirst,
        bool containedEveryRecordedChange = false
    ) => new(readNewestFirst, isWhole: false) { ContainedEveryRecordedChange = containedEveryRecordedChange };

    /// <summary>The past of a database that a merge, not yet recorded, has just brought up to date.</summary>
    public static DatabasePast AfterMerge(ChangeSet merge, Func<IEnumerable<PastChange>> readNewestFirst) =>
        new(() => readNewestFirst().Prepend(new(merge, IsMerge: true)), isWhole: true);

    /// <summary>Whether recorded changes took the field from one value to the other, and no further.</summary>
    public bool HasEdit(Household household, long taskId, ChoreField field, string from, string to) =>
        field is ChoreField.Owner or ChoreField.Room or ChoreField.Tags
            ? HasRetagging(household, taskId, TagsIn(field, from), TagsIn(field, to))
            : HasRowEdit(taskId, field, from, to);

    /// <summary>Why the task lacks an agreed value, and has one again that a sync wrote over.</summary>
    public AbsenceCause OfValue(Household household, long taskId, string agreed, Replacement current)
    {
        if (HasEdit(household, taskId, current.Field, agreed, current.Value))
        {
            return AbsenceCause.Edited;
        }

        var isRecorded = HasEdit(household, taskId, current.Field, current.Value, agreed);
        var cameFromSheet = current.Kind == ReplacementKind.Database;
        return isRecorded && ContainedEveryRecordedChange
            ? AbsenceCause.Edited
            : Unexplained(isRecorded || !cameFromSheet);
    }

    /// <summary>Why a task that a sync created is missing.</summary>
    public AbsenceCause OfTask(RememberedTask task) =>
        RemovedTasks.Contains((task.Id, task.Created))
            ? AbsenceCause.Edited
            : Unexplained(AddedTasks.Contains((task.Id, task.Created)));

    /// <summary>Why a completion that a sync logged is missing. A merge may have given it another id since.</summary>
    public AbsenceCause OfDay(long taskId, DateOnly? day) =>
        RemovedDays.Contains((taskId, day)) ? AbsenceCause.Edited : Unexplained(AddedDays.Contains((taskId, day)));

    /// <summary>Whether a task that was gone, and is there again, came back on purpose and not in an older export.</summary>
    public bool HasBroughtBack(RememberedTask task)
    {
        return IsWhole || ContainedEveryRecordedChange || (Changes.Find(AddsOrRemoves)?.Tasks.Added.Any(IsIt) ?? false);

        bool IsIt(TaskRow row) => row.Id == task.Id && row.Created.ToString() == task.Created;

        bool AddsOrRemoves(ChangeSet change) => change.Tasks.Added.Any(IsIt) || change.Tasks.Removed.Any(IsIt);
    }

    /// <summary>Whether a merge has credited the entry to someone, who had ticked that day on a phone.</summary>
    public bool HasCreditFromPhone(LogRow entry)
    {
        var merged =
            Credits(entry) == 0 ? [] : Recorded.Where(change => change.IsMerge).Select(merge => merge.Changes.Log);
        return merged.Any(log =>
            log.Added.Any(IsOfItsDay)
            || log.Changed.Any(edit => IsOfItsDay(edit.New) && Credits(edit.New) > Credits(edit.Old))
        );

        bool IsOfItsDay(LogRow other) => other.TaskId == entry.TaskId && other.Date == entry.Date && Credits(other) > 0;

        static int Credits(LogRow row) => CompletionNote.Parse(row.Note).By.Count;
    }

    /// <summary>Whether a recorded change took a role from this tag.</summary>
    public bool HasTakenRoleOf(TagRow tag) =>
        EditsByTag[tag.Id].Any(edit => edit.Old.Role != TagRole.None && edit.New.Role == TagRole.None);

    // No recorded change removed the value. Undo removes it without a record, and drops the change that had set it.
    private AbsenceCause Unexplained(bool isRecorded)
    {
        if (!IsWhole)
        {
            return AbsenceCause.Unknown;
        }

        return isRecorded ? AbsenceCause.Edited : AbsenceCause.Undone;
    }

    private bool HasRowEdit(long taskId, ChoreField field, string from, string to)
    {
        var edits = EditsByTask[taskId]
            .Select(edit => (Old: ValueOf(edit.Old, field), New: ValueOf(edit.New, field)))
            .Where(edit => edit.Old != edit.New)
            .ToList();
        var startsThere = edits.Exists(edit => FieldValues.Same(field, edit.Old, from));
        return startsThere && FieldValues.Same(field, edits[0].New, to);
    }

    private static string ValueOf(TaskRow task, ChoreField field) =>
        field == ChoreField.Due
            ? FieldValues.Text(task.StandingPutOff?.Until ?? task.DueByRhythm())
            : FieldValues.Of(task)[field]!;

    private bool HasRetagging(Household household, long taskId, string[] from, string[] to)
    {
        return to.Except(from, Names.Comparer).All(name => WasLastGiven(name) is true)
            && from.Except(to, Names.Comparer).All(name => WasLastGiven(name) is false);

        // Null if no recorded change gave the task a tag of that name or took one off.
        bool? WasLastGiven(string name)
        {
            if (LinkEditsByTask[taskId].FirstOrDefault(edit => Names.Same(NameOf(edit.Link.TagId), name)) is { } last)
            {
                return last.IsAdded;
            }

            var renames = household.TagsOf(taskId).SelectMany(tag => EditsByTag[tag.Id]);
            return renames
                .Where(edit => Names.Same(edit.Old.Name, name) != Names.Same(edit.New.Name, name))
                .Select(edit => (bool?)Names.Same(edit.New.Name, name))
                .FirstOrDefault();
        }

        string? NameOf(long tagId) => (household.FindTag(tagId) ?? RemovedTags.Find(tag => tag.Id == tagId))?.Name;
    }

    private static string[] TagsIn(ChoreField field, string text) =>
        field == ChoreField.Room && text != "" ? [text] : [.. TagList.Parse(text)];

    // The tags that a task was created with are no edit of it.
    private static IEnumerable<LinkEdit> LinkEditsOf(ChangeSet change)
    {
        var newTasks = change.Tasks.Added.Select(task => task.Id).ToHashSet();
        var added = change.Links.Added.Concat(change.Links.Changed.Select(edit => edit.New));
        var removed = change.Links.Removed.Concat(change.Links.Changed.Select(edit => edit.Old));
        return added
            .Where(link => !newTasks.Contains(link.TaskId))
            .Select(link => new LinkEdit(link, IsAdded: true))
            .Concat(removed.Select(link => new LinkEdit(link, IsAdded: false)));
    }

    private HashSet<(long, string)> TaskKeys(Func<TableChanges<TaskRow>, IEnumerable<TaskRow>> which) =>
        [.. Changes.SelectMany(change => which(change.Tasks)).Select(task => (task.Id, task.Created.ToString()))];

    private HashSet<(long TaskId, DateOnly? Day)> DayKeys(Func<TableChanges<LogRow>, IEnumerable<LogRow>> which) =>
        [.. Changes.SelectMany(change => which(change.Log)).Select(entry => (entry.TaskId, entry.Date.Day))];

    private sealed record LinkEdit(LinkRow Link, bool IsAdded);
}
