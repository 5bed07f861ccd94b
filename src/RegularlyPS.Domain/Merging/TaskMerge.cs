using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>Decides whether a task stays, and with which fields, tags and log.</summary>
internal sealed class TaskMerge(Side[] sides, TagMerge tags, Report report)
{
    private readonly List<Entry> _buffer = [];

    public void Run(List<Lineage<TaskState>> lineages, Action? pulse)
    {
        lineages.AddRange([.. lineages.Select(SplitOffSuccessor).OfType<Lineage<TaskState>>()]);
        foreach (var lineage in lineages.Where(lineage => lineage.All.Any()))
        {
            pulse?.Invoke();
            var subject = report.About(RegularlyItemKind.Task);
            var isDeleted = lineage.WasDeleted || lineage.Deleters.Any() || Recreators(lineage).Any();
            var keptFor = isDeleted ? FindWorker(lineage) : null;
            lineage.Result = isDeleted && keptFor is null ? null : Merge(lineage, subject);

            var task = lineage.Result ?? subject.Before(lineage) ?? lineage.All.First();
            subject.Close(
                lineage,
                task.Row.Name,
                Describe(task),
                keptFor,
                Recreators(lineage).Select(i => sides[i]).FirstOrDefault()
            );
        }
    }

    public static string Describe(TaskState task) =>
        FormattableString.Invariant($"period {task.Row.Period}, {task.Log.Length} done");

    // No one edits these, so they are never a conflict.
    private static TaskRow WithBookkeeping(TaskRow row, Lineage<TaskState> lineage, Entry[] log) =>
        row with
        {
            Created = (lineage.Base ?? lineage.All.MinBy(task => task.Row.Created.Day ?? DateOnly.MaxValue)!)
                .Row
                .Created,
            LastNotified = lineage.All.Select(task => task.Row.LastNotified).Max(StringComparer.Ordinal),
            LastPerformed =
                log is [.., { Day: not Entry.NoDay } newest] ? newest.Date
                : row.LastPerformed.Day is null ? row.LastPerformed
                : default(StoredDate),
        };

    // Where it follows its log, the lines about completions say it all.
    private static void ReportLastPerformed(TaskRow result, Lineage<TaskState> lineage, Report.Subject subject)
    {
        var odd = lineage
            .Holders.Where(holder => !holder.Side.Descent.IsSpent && !holder.Version.FollowsLog)
            .Select(holder => (holder.Side, Value: Fields.Value(holder.Version.Row.LastPerformed)));
        foreach (
            var (side, value) in odd.Where(old => !Equals(old.Value, Fields.Value(result.LastPerformed)))
                .DistinctBy(old => old.Value)
        )
        {
            subject.Changed("LastPerformed", Fields.Value(result.LastPerformed), side, value);
        }
    }

    /// <summary>The sides that deleted the task and made another of its name.</summary>
    private IEnumerable<int> Recreators(Lineage<TaskState> lineage) =>
        Enumerable.Range(0, sides.Length).Where(i => IsRecreator(lineage, i));

    private bool IsRecreator(Lineage<TaskState> lineage, int side) =>
        lineage.Versions[side] is { } task && task.Row.Id != lineage.Base?.Row.Id && lineage.IsKnownTo(sides[side]);

    // Starting a task afresh deletes the old one. But if someone still uses that, one task keeps both histories.
    private Lineage<TaskState>? SplitOffSuccessor(Lineage<TaskState> lineage)
    {
        if (!Recreators(lineage).Any() || FindWorker(lineage) is not null)
        {
            return null;
        }

        var successor = new Lineage<TaskState>(sides);
        foreach (var i in Recreators(lineage).ToList())
        {
            (successor.Versions[i], lineage.Versions[i]) = (lineage.Versions[i], null);
        }

        return successor;
    }

    /// <summary>A side that has completed or edited the task.</summary>
    private Side? FindWorker(Lineage<TaskState> lineage) =>
        sides
            .Where(
                (side, i) =>
                    lineage.Versions[i] is { } task
                    && !IsRecreator(lineage, i)
                    && !side.Descent.IsSpent
                    && side.StartAgainst(lineage.Deleters.Concat(Recreators(lineage).Select(other => sides[other])))
                        is var since
                    && (
                        Fields.OfTask.Any(field => lineage.IsEdit(field, side, task, since))
                        || HasRetagged(lineage, side, task, since)
                        || LogMerge.HasNews(lineage, side, task, since)
                    )
            )
            .FirstOrDefault();

    private bool HasRetagged(Lineage<TaskState> lineage, Side side, TaskState task, int since)
    {
        var (own, inBase) = (tags.Translate(side, task.Tags), tags.TranslateBase(lineage, since));
        return side.Descent.FromBase
            ? !own.IsSubsetOf(inBase) || inBase.Any(tag => !own.Contains(tag) && tags.Has(side, tag))
            : own.Except(inBase.Concat(tags.TranslatePast(lineage.Past)), Names.Comparer).Any();
    }

    private TaskState Merge(Lineage<TaskState> lineage, Report.Subject subject)
    {
        var row = FieldMerge.Run(lineage, Fields.OfTask, subject).Row;
        var merged = MergeTags(lineage, subject);
        var log = new LogMerge(sides, lineage, side => MayDelete(lineage, side), subject, _buffer).Run();
        row = WithBookkeeping(row, lineage, log);
        ReportLastPerformed(row, lineage, subject);
        return new(row, merged, log);
    }

    private bool MayDelete(Lineage<TaskState> lineage, int side) =>
        sides[side].Descent.FromBase && lineage.Versions[side] is not null && !IsRecreator(lineage, side);

    private string[] MergeTags(Lineage<TaskState> lineage, Report.Subject subject)
    {
        var inBase = tags.TranslateBase(lineage, lineage.Newest);
        var takenOff = tags.TranslatePast(lineage.Past.IsDeleted ? Past.None : lineage.Past);
        var held = sides.Select((side, i) => tags.Translate(side, lineage.Versions[i]?.Tags ?? [])).ToArray();
        var had = Array.ConvertAll(sides, side =>
            side.Descent.Start == lineage.Newest ? inBase : tags.TranslateBase(lineage, side.Descent.Start)
        );
        var merged = new List<string>();
        foreach (var tag in inBase.Concat(held.SelectMany(set => set)).Distinct(Names.Comparer).Order(Names.Comparer))
        {
            var changers = sides
                .Where(
                    (_, i) =>
                        had[i].Contains(tag) == inBase.Contains(tag)
                        && (
                            inBase.Contains(tag)
                                ? !held[i].Contains(tag) && MayDelete(lineage, i)
                                : held[i].Contains(tag)
                        )
                )
                .ToList();
            var source = changers.Find(side =>
                side.Descent.FromBase || !(takenOff.Contains(tag) || (side.Descent.IsSpent && lineage.Base is not null))
            );
            var stays = inBase.Contains(tag) == (source is null);
            if (stays)
            {
                merged.Add(tag);
            }

            if (source is null && changers.Count > 0)
            {
                subject.Link().Conflict(null, null, null, tag, changers[0], Reasons.DeletedEarlier);
            }

            if (
                !subject.IsNew(lineage)
                && stays != subject.HadBefore(lineage, i => held[i].Contains(tag), inBase.Contains(tag))
            )
            {
                subject.Link().Presence(stays, tag, source);
            }
        }

        return [.. merged];
    }
}
