using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The lines of a merge: how the result differs from what was there before, and the conflicts.</summary>
internal sealed class MergeReport
{
    private readonly Revision _before;
    private readonly Revision _after;
    private readonly Contributions _contributions;
    private readonly List<RegularlyMergeChange> _lines = [];
    private readonly List<LostValue> _lostValues = [];

    // The fields that have a conflict line, and so get no line for the change as well.
    private readonly HashSet<(long Key, string? Field)> _inConflict = [];

    public MergeReport(Revision before, Revision after, Contributions contributions)
    {
        (_before, _after, _contributions) = (before, after, contributions);
        foreach (var contribution in contributions.Others)
        {
            ReportConflicts(contribution);
        }

        foreach (var key in before.Tasks.Keys.Union(after.Tasks.Keys))
        {
            ReportTask(key, before.Tasks.GetValueOrDefault(key), after.Tasks.GetValueOrDefault(key));
        }

        foreach (var key in before.Tags.Keys.Union(after.Tags.Keys))
        {
            ReportTag(key, before.Tags.GetValueOrDefault(key), after.Tags.GetValueOrDefault(key));
        }
    }

    /// <summary>Tasks and then tags, each by name. Conflicts come last, where they are still on the screen.</summary>
    public IReadOnlyList<RegularlyMergeChange> Lines =>
        [
            .. _lines
                .OrderBy(line => line.Action == RegularlyMergeAction.Conflict)
                .ThenBy(line => line.Kind == RegularlyItemKind.Tag)
                .ThenBy(line => line.Name, Names.Comparer),
        ];

    public IReadOnlyList<LostValue> LostValues => _lostValues;

    private Dictionary<long, string> RoomsBefore => field ??= _before.NamesakeRooms();

    private Dictionary<long, string> RoomsAfter => field ??= _after.NamesakeRooms();

    /// <summary>Two tags of one name in a file have become one.</summary>
    public void ReportTwinTags(Origin origin, IEnumerable<TagRow> tags)
    {
        foreach (var twin in tags.GroupBy(tag => tag.Name, Names.Comparer).SelectMany(twins => twins.Skip(1)))
        {
            var kept = _after.Tags.Values.FirstOrDefault(tag => Names.Same(tag.Name, twin.Name));
            if (kept is not null && !_lines.Exists(line => Equals(line.OldValue, twin.Name) && line.Name == kept.Name))
            {
                _lines.Add(
                    new(RegularlyMergeAction.Removed, RegularlyItemKind.Tag, kept.Name)
                    {
                        OldValue = twin.Name,
                        Winner = origin,
                    }
                );
            }
        }
    }

    private static bool Has(Revision revision, long key) =>
        revision.Tasks.ContainsKey(key) || revision.Tags.ContainsKey(key);

    private static Func<Revision, bool> Holds(long key, string field, object? value) =>
        revision => Has(revision, key) && Equals(revision.ValueOf(key, field), value);

    private void Add(long key, RegularlyMergeChange line, Entry? entry = null)
    {
        line.Task = _after.Tasks.GetValueOrDefault(key) ?? _before.Tasks.GetValueOrDefault(key);
        line.Room = RoomsAfter.GetValueOrDefault(key) ?? RoomsBefore.GetValueOrDefault(key);
        line.Entry = entry;
        _lines.Add(line);
    }

    private void ReportConflicts(Contribution contribution)
    {
        foreach (var conflict in contribution.Conflicts.Where(conflict => Has(_after, conflict.Key)))
        {
            if (conflict.Field is null)
            {
                ReportKept(conflict, contribution);
            }
            else if (conflict.Entries is var (winner, loser))
            {
                ReportLostEdit(conflict, winner, loser, contribution);
            }
            else
            {
                ReportLostValue(conflict, conflict.Field, contribution);
            }
        }
    }

    private void ReportKept(Conflict conflict, Contribution contribution)
    {
        var key = conflict.Key;
        if (!_inConflict.Add((key, null)))
        {
            return;
        }

        var deleter = _contributions.WhoMade(revision => !Has(revision, key)) ?? _contributions.Start;
        var task = _after.Tasks.GetValueOrDefault(key);
        var user = _contributions.WhoMade(revision => Has(revision, key) && IsAsInResult(revision));
        Add(
            key,
            new(RegularlyMergeAction.Conflict, KindOf(key), NameOf(key))
            {
                Value = task?.Describe() ?? NameOf(key),
                OldValue = conflict.Lost,
                Winner = (conflict.TheyLost ? user ?? _contributions.Start : contribution)?.Origin,
                Loser = (conflict.TheyLost ? contribution : deleter)?.Origin,
                Reason = conflict.Reason,
            }
        );

        bool IsAsInResult(Revision revision) =>
            task is null
            || (
                revision.Tasks[key].Log.Length == task.Log.Length
                && !Fields.Differing(revision.Tasks[key].Row, task.Row).Any()
            );
    }

    private void ReportLostValue(Conflict conflict, string field, Contribution contribution)
    {
        var key = conflict.Key;
        var value = _after.ValueOf(key, field);
        var wonInTheEnd = Equals(value, conflict.Lost);
        if (wonInTheEnd)
        {
            return;
        }

        var holdsValue = Holds(key, field, value);
        var winner =
            !conflict.TheyLost && holdsValue(contribution.Rows) ? contribution : _contributions.WhoMade(holdsValue);
        var loser = conflict.TheyLost ? contribution : _contributions.WhoMade(Holds(key, field, conflict.Lost));
        _inConflict.Add((key, field));
        Add(
            key,
            new(RegularlyMergeAction.Conflict, KindOf(key), NameOf(key))
            {
                Field = field,
                Value = value,
                OldValue = conflict.Lost,
                Winner = winner?.Origin,
                Loser = loser?.Origin,
                Reason = conflict.Reason,
            }
        );
        if (loser is not null)
        {
            _lostValues.Add(new LostValue(key, field, Fields.Text(value), loser.StateId));
        }
    }

    private void ReportLostEdit(Conflict conflict, Entry winner, Entry lost, Contribution contribution)
    {
        var (key, field) = (conflict.Key, conflict.Field!);
        Func<Revision, bool> Logs(Entry completion) =>
            revision => revision.Tasks.TryGetValue(key, out var task) && task.Log.Any(completion.IsSameCompletion);

        var loser = conflict.TheyLost ? contribution : _contributions.WhoMade(Logs(lost));
        Add(
            key,
            new(RegularlyMergeAction.Conflict, RegularlyItemKind.Completion, NameOf(key))
            {
                Field = field,
                Value = EditedCompletions.ValueOf(field, winner),
                OldValue = conflict.Lost,
                Date = Fields.Value(winner.Date) as DateTime?,
                Winner = (conflict.TheyLost ? _contributions.WhoMade(Logs(winner)) : contribution)?.Origin,
                Loser = loser?.Origin,
                Reason = conflict.Reason,
            }
        );
        if (loser?.Rows.Tasks.GetValueOrDefault(key)?.Log.Where(lost.IsSameCompletion).ToList() is [var own, ..])
        {
            _lostValues.Add(ConflictReversal.OfCompletion(key, field, winner, own, loser.StateId));
        }
    }

    private void ReportTask(long key, TaskVersion? before, TaskVersion? after)
    {
        if (before is null || after is null)
        {
            var task = (after ?? before)!;
            ReportWhole(key, RegularlyItemKind.Task, task.Row.Name, task.Describe(), isAdded: after is not null);
            return;
        }

        // A putting-off that a tick has ended is dropped from the row. That is nobody's edit, so it gets no line.
        var hasPutOffLapsed =
            before.Row.Extras.PutOff?.IsEndedBy(after.Row.LastPerformed.Day) == true
            && after.Row.StandingPutOff is null;
        foreach (var field in Fields.Differing(before.Row, after.Row))
        {
            if (field != TaskFields.Due || !hasPutOffLapsed)
            {
                ReportField(key, field.Name, field.Value(before.Row), field.Value(after.Row));
            }
        }

        if (!before.Tags.SequenceEqual(after.Tags))
        {
            ReportLinks(key, before, after);
        }

        if (!Entry.AreSame(before.Log, after.Log))
        {
            ReportCompletions(key, before, after);
        }

        ReportLastPerformed(key, after);
    }

    // LastPerformed gets a line only where a file's value disagreed with its log. Otherwise the completions' lines
    // explain it.
    private void ReportLastPerformed(long key, TaskVersion after)
    {
        foreach (var side in _contributions.All)
        {
            var task = side.Rows.Tasks.GetValueOrDefault(key);
            if (task is { FollowsLog: false } && task.Row.LastPerformed != after.Row.LastPerformed)
            {
                var (old, @new) = (Fields.Value(task.Row.LastPerformed), Fields.Value(after.Row.LastPerformed));
                Add(key, Changed(key, nameof(TaskRow.LastPerformed), old, @new, side));
                return;
            }
        }
    }

    private void ReportTag(long key, TagRow? before, TagRow? after)
    {
        if (before is null || after is null)
        {
            var name = (after ?? before)!.Name;
            ReportWhole(key, RegularlyItemKind.Tag, name, name, isAdded: after is not null);
            return;
        }

        foreach (var field in Fields.OfTag.Where(field => !field.Same(before, after)))
        {
            ReportField(key, field.Name, field.Value(before), field.Value(after));
        }
    }

    private void ReportWhole(long key, RegularlyItemKind kind, string name, string description, bool isAdded)
    {
        if (!_inConflict.Contains((key, null)))
        {
            var source = _contributions.WhoMade(revision => Has(revision, key) == isAdded);
            Add(key, Presence(kind, name, description, isAdded, source));
        }
    }

    private void ReportField(long key, string field, object? old, object? value)
    {
        if (!_inConflict.Contains((key, field)))
        {
            Add(key, Changed(key, field, old, value, _contributions.WhoMade(Holds(key, field, value))));
        }
    }

    private void ReportLinks(long key, TaskVersion before, TaskVersion after)
    {
        foreach (var tag in before.Tags.Union(after.Tags).Except(before.Tags.Intersect(after.Tags)))
        {
            var isAdded = after.Tags.Contains(tag);
            var name = (isAdded ? _after : _before).Tags[tag].Name;
            var source = _contributions.WhoMade(revision =>
                revision.Tasks.TryGetValue(key, out var task) && task.Tags.Contains(tag) == isAdded
            );
            Add(key, Presence(RegularlyItemKind.Link, after.Row.Name, name, isAdded, source));
        }
    }

    private void ReportCompletions(long key, TaskVersion before, TaskVersion after)
    {
        foreach (var group in new AlignedLogs(before.Log, after.Log).Remaining)
        {
            var (old, @new) = (group[0], group[1]);
            var isAdded = @new.Count > old.Count;
            var (longer, shorter) = isAdded ? (@new, old) : (old, @new);
            foreach (var (entry, partner) in longer.Zip(AlignedLogs.Partners(longer, shorter)))
            {
                if (partner is null)
                {
                    var source = _contributions.WhoMade(revision =>
                        revision.Tasks.TryGetValue(key, out var task)
                        && (isAdded ? Count(task, entry) > old.Count : Count(task, entry) < old.Count)
                    );
                    if (source is null && after.Row.Extras.Joined.Count > 0)
                    {
                        source = _contributions.WhoMade(revision => IsUnderFormerName(revision, entry) == isAdded);
                    }

                    var date = Fields.Value(entry.Date) as DateTime?;
                    Add(
                        key,
                        Presence(RegularlyItemKind.Completion, after.Row.Name, $"{entry}", isAdded, source, date),
                        entry
                    );
                }
                else if (partner.Value.Text != entry.Text)
                {
                    ReportCredit(key, isAdded ? partner.Value : entry, isAdded ? entry : partner.Value);
                }
            }
        }

        // A phone that is behind logs it for a task that has been joined to this one.
        bool IsUnderFormerName(Revision revision, Entry entry) =>
            revision.Tasks.Any(task => !_after.Tasks.ContainsKey(task.Key) && Count(task.Value, entry) > 0);

        static int Count(TaskVersion task, Entry entry) =>
            task.Log.Count(other =>
                other.Day == entry.Day && CompletionNote.TextOf(other.Note) == CompletionNote.TextOf(entry.Note)
            );
    }

    private void ReportCredit(long key, Entry old, Entry @new)
    {
        var (oldNames, newNames) = (CompletionNote.Parse(old.Note).By, CompletionNote.Parse(@new.Note).By);
        var source = _contributions.WhoMade(revision =>
            revision.Tasks.TryGetValue(key, out var task)
            && Array.Exists(task.Log, entry => entry.Day == old.Day && entry.Text != old.Text)
        );
        Add(
            key,
            new(RegularlyMergeAction.Changed, RegularlyItemKind.Completion, NameOf(key))
            {
                Field = nameof(CompletionNote.By),
                OldValue = string.Join(", ", oldNames),
                Value = string.Join(", ", newNames),
                Date = Fields.Value(@new.Date) as DateTime?,
                Winner = source?.Origin,
            }
        );
    }

    private RegularlyMergeChange Changed(long key, string field, object? old, object? value, Contribution? source) =>
        new(RegularlyMergeAction.Changed, KindOf(key), NameOf(key))
        {
            Field = field,
            OldValue = old,
            Value = value,
            Winner = source?.Origin,
        };

    private static RegularlyMergeChange Presence(
        RegularlyItemKind kind,
        string name,
        string what,
        bool isAdded,
        Contribution? source,
        DateTime? date = null
    ) =>
        new(isAdded ? RegularlyMergeAction.Added : RegularlyMergeAction.Removed, kind, name)
        {
            Value = isAdded ? what : null,
            OldValue = isAdded ? null : what,
            Winner = source?.Origin,
            Date = date,
        };

    private RegularlyItemKind KindOf(long key) =>
        _after.Tasks.ContainsKey(key) ? RegularlyItemKind.Task : RegularlyItemKind.Tag;

    private string NameOf(long key) => _after.Tasks.GetValueOrDefault(key)?.Row.Name ?? _after.Tags[key].Name;
}
