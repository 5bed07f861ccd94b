using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Why a conflict went as it did.</summary>
internal static class Reasons
{
    public const string FixedRule = "The sides differ, and the fixed rule chose. -Prefer chooses otherwise.";
    public const string Preferred = "The sides differ, and -Prefer chose.";
    public const string Replaced = "An earlier merge replaced this value, so it may be old rather than an edit.";
    public const string LostEarlier =
        "This value lost a conflict in an earlier merge. -Prefer with this file brings it back.";
    public const string NotFromBase =
        "This file does not start from the base, so its value may be old rather than an edit.";
    public const string StillInUse = "Deleted on one side but used or edited on another, so it is kept.";
    public const string DeletedEarlier = "An earlier merge deleted this, and the file has not seen that merge.";
    public const string MovedOrNew =
        "This file has the entry on another day. That may be a correction or another completion, so both are kept.";
}

/// <summary>
/// The changes and conflicts of a merge. A change is what differs from the destination; for a new destination, from the base;
/// without either, from what all sides have.
/// </summary>
internal sealed class Report(Side[] sides, string? basePath)
{
    private readonly List<Subject> _subjects = [];

    private bool HasDestination => sides[0].IsDestination;

    private string? BasePath => basePath;

    public Subject About(RegularlyItemKind kind) => new(this, kind);

    /// <summary>Tasks and then tags, each by name. Conflicts come last, where they are still on the screen.</summary>
    public List<RegularlyMergeChange> ToList() =>
        [
            .. _subjects
                .OrderBy(subject => subject.Kind)
                .ThenBy(subject => subject.Name, Households.Names.Comparer)
                .SelectMany(subject => subject.Lines)
                .OrderBy(line => line.Action == RegularlyMergeAction.Conflict),
        ];

    /// <summary>Writes lines about one kind of thing within a task or tag.</summary>
    internal readonly struct Pen(Subject subject, RegularlyItemKind kind, DateTime? date = null)
    {
        public void Conflict(string? field, object? kept, Side? source, object? lost, Side? loser, string reason) =>
            Write(RegularlyMergeAction.Conflict, field, kept, source, lost, subject.PathOf(loser), reason);

        public void Presence(bool isAdded, string what, Side? source) =>
            Write(
                isAdded ? RegularlyMergeAction.Added : RegularlyMergeAction.Removed,
                null,
                isAdded ? what : null,
                source,
                isAdded ? null : what
            );

        public void Write(
            RegularlyMergeAction action,
            string? field,
            object? value,
            Side? source,
            object? old,
            string? loser = null,
            string? reason = null
        ) =>
            subject.Lines.Add(
                new(action, kind, field, value, old, subject.PathOf(source), loser, date, reason)
                {
                    Name = subject.Name,
                }
            );
    }

    /// <summary>The lines about one task or tag, whose name is known only at the end.</summary>
    internal sealed class Subject(Report report, RegularlyItemKind kind)
    {
        public RegularlyItemKind Kind => kind;

        public string Name { get; private set; } = "";

        public List<RegularlyMergeChange> Lines { get; } = [];

        private Pen Own => new(this, kind);

        public string? PathOf(Side? side) => side?.Path ?? report.BasePath;

        public Pen Link() => new(this, RegularlyItemKind.Link);

        public Pen Completion(Entry entry) =>
            new(this, RegularlyItemKind.Completion, Fields.Value(entry.Date) as DateTime?);

        public T? Before<T>(Lineage<T> lineage)
            where T : class => report.HasDestination ? lineage.Versions[0] : lineage.Base;

        public bool IsNew<T>(Lineage<T> lineage)
            where T : class =>
            report.HasDestination || report.BasePath is not null
                ? Before(lineage) is null
                : Array.IndexOf(lineage.Versions, null) >= 0;

        public bool HadBefore(Lineage<TaskState> lineage, Func<int, bool> onSide, bool inBase) =>
            report.HasDestination ? onSide(0)
            : report.BasePath is not null ? inBase
            : Enumerable.Range(0, lineage.Versions.Length).All(onSide);

        /// <summary>The same for a completion, given a tally of each side's log and then the base's.</summary>
        public int CountBefore(Lineage<TaskState> lineage, Tally tally)
        {
            if (report.HasDestination || report.BasePath is not null)
            {
                return tally.Count(report.HasDestination ? 0 : lineage.Versions.Length);
            }

            var least = int.MaxValue;
            for (var i = 0; i < lineage.Versions.Length; i++)
            {
                least = Math.Min(least, tally.Count(i));
            }

            return least;
        }

        public void Conflict(string field, object? kept, Side? source, object? lost, Side loser, string reason) =>
            Own.Conflict(field, kept, source, lost, loser, reason);

        public void Changed(string field, object? value, Side? source, object? old) =>
            Own.Write(RegularlyMergeAction.Changed, field, value, source, old);

        public void Removed(string what, Side source) => Own.Presence(false, what, source);

        /// <summary>Adds what became of the task or tag as a whole, and hands in the lines.</summary>
        /// <param name="keptFor">The side whose work kept it from being deleted.</param>
        public void Close<T>(Lineage<T> lineage, string name, string description, Side? keptFor, Side? recreator = null)
            where T : class
        {
            var holder = lineage.Holders.FirstOrDefault().Side;
            if (lineage.Result is null)
            {
                Lines.Clear();
                if (lineage.WasDeleted && !holder.IsDestination)
                {
                    Own.Conflict(null, null, null, description, holder, Reasons.DeletedEarlier);
                }
                else if (Before(lineage) is not null)
                {
                    Own.Presence(false, description, lineage.Deleters.FirstOrDefault());
                }
            }
            else if (keptFor is not null)
            {
                Own.Conflict(
                    null,
                    description,
                    keptFor,
                    "deleted",
                    lineage.Deleters.FirstOrDefault(recreator),
                    Reasons.StillInUse
                );
            }
            else if (IsNew(lineage))
            {
                Own.Presence(true, description, holder);
            }

            Name = name;
            Lines.ForEach(line => line.Name = name);
            report._subjects.Add(this);
        }
    }
}
