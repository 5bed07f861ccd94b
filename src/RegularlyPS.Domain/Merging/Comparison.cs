using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Merging;

/// <summary>The differences between two households, whose tasks and tags match as in a merge without a base.</summary>
internal sealed class Comparison(Revision reference, Revision difference)
{
    private readonly Dictionary<long, string> _referenceRooms = reference.NamesakeRooms();
    private readonly Dictionary<long, string> _differenceRooms = difference.NamesakeRooms();

    public static IEnumerable<RegularlyDifference> Run(Snapshot reference, Snapshot difference)
    {
        var aliases = new Aliases();
        var left = Revision.Of(reference.WithKeys(Keys.None, stateId: 1), aliases);
        var right = Revision.Of(difference.WithKeys(Keys.None, stateId: 2), aliases);
        return new Comparison(left, Joins.JoinAll(left, right, aliases)).Differences();
    }

    /// <summary>Tasks and then tags, each by name.</summary>
    public IEnumerable<RegularlyDifference> Differences()
    {
        var ofTasks = reference.Tasks.Keys.Union(difference.Tasks.Keys).SelectMany(OfTask);
        var ofTags = reference.Tags.Keys.Union(difference.Tags.Keys).SelectMany(OfTag);
        return ofTasks
            .OrderBy(line => line.Name, Names.Comparer)
            .Concat(ofTags.OrderBy(line => line.Name, Names.Comparer));
    }

    private static IEnumerable<RegularlyDifference> OfLogs(Subject subject, Entry[] left, Entry[] right)
    {
        foreach (var group in new AlignedLogs(left, right).Remaining)
        {
            var leftIsLonger = group[0].Count > group[1].Count;
            var (longer, shorter) = leftIsLonger ? (group[0], group[1]) : (group[1], group[0]);
            foreach (var (entry, partner) in longer.Zip(AlignedLogs.Partners(longer, shorter)))
            {
                var date = entry.Date.Day?.ToDateTime();
                if (partner is not { } other)
                {
                    yield return subject.OnlyOn(leftIsLonger, RegularlyItemKind.Completion, entry.ToString(), date);
                }
                else if (!CreditOf(entry).Equals(CreditOf(other), StringComparison.OrdinalIgnoreCase))
                {
                    var (leftBy, rightBy) = (
                        CreditOf(leftIsLonger ? entry : other),
                        CreditOf(leftIsLonger ? other : entry)
                    );
                    yield return subject.Differs(RegularlyItemKind.Completion, "By", leftBy, rightBy, date);
                }
            }
        }
    }

    private static string CreditOf(Entry entry) =>
        string.Join(", ", CompletionNote.Parse(entry.Note).By.Order(Names.Comparer));

    private IEnumerable<RegularlyDifference> OfTag(long key)
    {
        var (left, right) = (reference.Tags.GetValueOrDefault(key), difference.Tags.GetValueOrDefault(key));
        var subject = new Subject((left ?? right)!.Name, left?.Id, right?.Id, Room: null);
        if (left is null || right is null)
        {
            return [subject.OnlyOn(left is not null, RegularlyItemKind.Tag, subject.Name)];
        }

        return new[] { Fields.TagName, Fields.TagPosition }
            .Where(field => !field.Same(left, right))
            .Select(field => subject.Differs(RegularlyItemKind.Tag, field.Name, field.Value(left), field.Value(right)));
    }

    private List<RegularlyDifference> OfTask(long key)
    {
        var (left, right) = (reference.Tasks.GetValueOrDefault(key), difference.Tasks.GetValueOrDefault(key));
        var room = _referenceRooms.GetValueOrDefault(key) ?? _differenceRooms.GetValueOrDefault(key);
        var subject = new Subject((left ?? right)!.Row.Name, left?.Row.Id, right?.Row.Id, room);
        if (left is null || right is null)
        {
            return [subject.OnlyOn(left is not null, RegularlyItemKind.Task, (left ?? right)!.Describe())];
        }

        var lines = new List<RegularlyDifference>();
        foreach (var field in Fields.Differing(left.Row, right.Row))
        {
            Compare(field.Name, field.Value);
        }

        Compare(nameof(TaskRow.Created), task => Fields.Value(task.Created));

        // LastPerformed follows the log, so it is a difference of its own only where the log does not explain it.
        var completions = OfLogs(subject, left.Log, right.Log).ToList();
        if (completions.Count == 0 || left.UnloggedDay != right.UnloggedDay)
        {
            Compare(nameof(TaskRow.LastPerformed), task => Fields.Value(task.LastPerformed));
        }

        foreach (var tag in left.Tags.Except(right.Tags))
        {
            lines.Add(subject.OnlyOn(left: true, RegularlyItemKind.Link, reference.Tags[tag].Name));
        }

        foreach (var tag in right.Tags.Except(left.Tags))
        {
            lines.Add(subject.OnlyOn(left: false, RegularlyItemKind.Link, difference.Tags[tag].Name));
        }

        lines.AddRange(completions);
        return lines;

        void Compare(string field, Func<TaskRow, object?> valueOf)
        {
            if (!Equals(valueOf(left.Row), valueOf(right.Row)))
            {
                lines.Add(subject.Differs(RegularlyItemKind.Task, field, valueOf(left.Row), valueOf(right.Row)));
            }
        }
    }

    private sealed record Subject(string Name, long? LeftId, long? RightId, string? Room)
    {
        public RegularlyDifference OnlyOn(bool left, RegularlyItemKind kind, string what, DateTime? date = null) =>
            left
                ? new(kind, Name, null, what, null, "<=", date, LeftId, RightId) { Room = Room }
                : new(kind, Name, null, null, what, "=>", date, LeftId, RightId) { Room = Room };

        public RegularlyDifference Differs(
            RegularlyItemKind kind,
            string field,
            object? left,
            object? right,
            DateTime? date = null
        ) => new(kind, Name, field, left, right, "<>", date, LeftId, RightId) { Room = Room };
    }
}
