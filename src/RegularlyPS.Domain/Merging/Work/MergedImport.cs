using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>
/// Finds the rows that Quadrant Two Do's Merge has copied from our file into a phone. It matches tasks by name and
/// completions by day and note, so it copies a renamed task, a credited completion and the log of a namesake as if they
/// were new. The copies are added to the base, and what is left of the export is the phone's own work.
/// </summary>
internal sealed class MergedImport
{
    // A phone merges the file of its last trip, or one that is a few trips old.
    private const int MostResultsToSearch = 6;
    private const int MostEditsToSearch = 4;

    private readonly Snapshot _base;
    private readonly Snapshot _export;
    private readonly ILookup<string, LoggedTask> _exportByName;
    private readonly List<DeliveredFile> _delivered;

    // Each by the id of the export's task.
    private readonly Dictionary<long, CopiedTask> _copiedTasks = [];
    private readonly Dictionary<long, List<Entry>> _copiedEntries = [];

    private MergedImport(Snapshot @base, Snapshot export, List<Snapshot> delivered)
    {
        (_base, _export) = (@base, export);
        _exportByName = export.Tasks.ToLookup(task => task.Row.Name, Names.Comparer);
        _delivered = delivered.ConvertAll(rows => new DeliveredFile(
            rows,
            ImportedTasks(rows).ToLookup(task => task.Row.Name, Names.Comparer),
            [.. ImportedTasks(rows).Where(task => !_exportByName.Contains(task.Row.Name))]
        ));
        foreach (var task in export.Tasks)
        {
            var before = @base.FindTask(task.Row.Id);
            if (before is null && FindOriginal(task) is { } copied)
            {
                _copiedTasks[task.Row.Id] = copied;
            }

            if (CopiedEntries(task, before) is [_, ..] entries)
            {
                _copiedEntries[task.Row.Id] = entries;
            }
        }
    }

    /// <summary>False if the phone may have got the same rows by another way of importing.</summary>
    public bool IsEvident => ShowsDoubles || (IsOfQuadrantTwoDo && HasRenumbered);

    // The export has that app's file name, so less evidence will do.
    private bool IsOfQuadrantTwoDo { get; init; }

    // The phone now shows a completion or a task twice.
    private bool ShowsDoubles => HasDoubledEntry || _copiedTasks.Any(IsSecondCopy);

    // After "Replace all", a copy would have the id of its original.
    private bool HasRenumbered =>
        _copiedEntries.Any(ofTask =>
            ofTask.Value.Exists(copy =>
                !_delivered.Exists(delivered => delivered.Rows.LogOf(ofTask.Key).Contains(copy))
            )
        );

    private bool HasDoubledEntry =>
        _copiedEntries.Any(ofTask =>
            ofTask.Value.Exists(copy =>
                Array.Exists(_base.LogOf(ofTask.Key), own => own.Text != copy.Text && own.IsSameCompletion(copy))
            )
        );

    private bool HasCopiedCredit => _copiedEntries.Values.Any(entries => entries.Exists(IsCredited));

    /// <summary>Null if nothing shows that the phone has merged a file of ours since the base.</summary>
    public static MergedImport? Find(StateGraph graph, State? baseState, State exportState)
    {
        var isOfQuadrantTwoDo = QuadrantTwoDo.IsExport(exportState.Source!);
        var since = graph
            .States.Where(state => state is { IsOfDatabase: true, HasRows: true, Kind: not StateKind.Found })
            .Where(state => state.Id > (baseState?.Id ?? 0) && state.Id < exportState.Id)
            .ToList();
        if (since.Count == 0 || (baseState is null && !isOfQuadrantTwoDo))
        {
            return null;
        }

        var (@base, export) = (baseState is null ? Snapshot.Empty : graph.RowsOf(baseState), graph.RowsOf(exportState));
        if (!isOfQuadrantTwoDo && !HasGainedCreditOrHistory(@base, export))
        {
            return null;
        }

        var delivered = since
            .Where(state => state.Kind != StateKind.Edit)
            .TakeLast(MostResultsToSearch)
            .Union(since.TakeLast(MostEditsToSearch));
        var import = new MergedImport(@base, export, [.. delivered.Select(graph.RowsOf)])
        {
            IsOfQuadrantTwoDo = isOfQuadrantTwoDo,
        };

        // Two people may log the same chore on one day, so a copy without a credit proves nothing on its own.
        var hasCopies = import._copiedTasks.Count + import._copiedEntries.Count > 0;
        var isProven =
            import.HasCopiedCredit
            || import.ShowsDoubles
            || (isOfQuadrantTwoDo && (import._copiedTasks.Count > 0 || import._delivered.Exists(import.HoldsAllOf)));
        return hasCopies && isProven ? import : null;
    }

    /// <summary>The base with the copies, and the export with the copies marked as not its own.</summary>
    /// <param name="aliases">Gains the keys of the copied tasks.</param>
    public (Snapshot Base, Snapshot Export) Separate(Aliases aliases)
    {
        var keys = _base.Keys.OfTasks.ToDictionary();
        foreach (var (id, copied) in _copiedTasks)
        {
            aliases.Join(_export.Keys.OfTasks[id], copied.Key);
            keys[id] = copied.Key;
        }

        var copiedTasks = _copiedTasks.Select(copy => new LoggedTask(
            copy.Value.Row with
            {
                Id = copy.Key,
                LastPerformed = default,
            },
            []
        ));
        var @base = _base.With(_base.Tasks.Concat(copiedTasks).Select(WithCopies)) with
        {
            Keys = _base.Keys with { OfTasks = keys },
        };

        // The app shows no tags, so all that differs in them comes from the import.
        var export = _export.With(_export.Tasks.Select(WithCopiesMarked)) with
        {
            Tags = _base.Tags,
            Links = _base.Links,
            Keys = _export.Keys with { OfTags = _base.Keys.OfTags },
        };
        return (@base, export);
    }

    private static IEnumerable<LoggedTask> ImportedTasks(Snapshot delivered) =>
        delivered.Tasks.Where(task => !QuadrantTwoDo.Drops(task.Row));

    private static bool HoldsLogOf(LoggedTask copy, LoggedTask original) =>
        !original.Log.Select(DayAndNote).Except(copy.Log.Select(DayAndNote)).Any();

    // A copy that has been renamed on the phone is known by its history or its details.
    private static bool IsRenamedCopy(LoggedTask task, LoggedTask original) =>
        (original.Log.Length > 0 || original.Row.Details.Length > 0)
        && (original.Row.Created, original.Row.Details) == (task.Row.Created, task.Row.Details)
        && HoldsLogOf(task, original);

    private static bool IsCredited(Entry entry) => CompletionNote.TextOf(entry.Note) != entry.Note;

    private static (int Day, string Text) DayAndNote(Entry entry) => (entry.Day, entry.Text);

    // Without an id, no completion is credited to the phone's owner.
    private static Entry WithoutId(Entry entry) => entry with { Id = Entry.NoId };

    private static bool HasGainedCreditOrHistory(Snapshot @base, Snapshot export) =>
        export.Tasks.Any(task =>
            @base.FindTask(task.Row.Id) is { } before
                ? Entry.OnlyIn(task.Log, before.Log).Exists(IsCredited)
                : task.Log.Length > 0
        );

    // The phone still has the task that this one is a copy of.
    private bool IsSecondCopy(KeyValuePair<long, CopiedTask> copy) =>
        (IsOfQuadrantTwoDo || _copiedEntries.GetValueOrDefault(copy.Key)?.Count >= copy.Value.LogLength)
        && _base.Tasks.Any(task =>
            _base.Keys.OfTasks[task.Row.Id] == copy.Value.Key
            && _export.FindTask(task.Row.Id)?.Row.Name == task.Row.Name
        );

    // The export has every completion of that file, apart from tasks that the phone has renamed or deleted since.
    private bool HoldsAllOf(DeliveredFile delivered) =>
        ImportedTasks(delivered.Rows)
            .All(task => _exportByName[task.Row.Name].Take(1).All(copy => HoldsLogOf(copy, task)));

    // The phone may have edited its copy since, so the closest version is taken. The app copies the first namesake.
    private CopiedTask? FindOriginal(LoggedTask task)
    {
        var originals =
            from delivered in _delivered
            from original in delivered
                .ByName[task.Row.Name]
                .Take(1)
                .Concat(delivered.WithoutNamesake.Where(lone => IsRenamedCopy(task, lone)))
            where original.Row.Created == task.Row.Created
            select new CopiedTask(original.Row, delivered.KeyOf(original), original.Log.Length);
        return originals.MinBy(original => Fields.Differing(original.Row, task.Row).Count());
    }

    private List<Entry> CopiedEntries(LoggedTask task, LoggedTask? before)
    {
        var added = Entry.OnlyIn(task.Log, before?.Log ?? []).FindAll(entry => entry.Id > _base.Counters.Log);
        if (added.Count == 0)
        {
            return added;
        }

        var formerName = (before?.Row ?? _copiedTasks.GetValueOrDefault(task.Row.Id)?.Row ?? task.Row).Name;
        var names = new HashSet<string>([task.Row.Name, formerName], Names.Comparer);
        var offered = _delivered.ConvertAll(delivered =>
            names
                .SelectMany(name => delivered.ByName[name])
                .SelectMany(namesake => namesake.Log)
                .CountBy(DayAndNote)
                .ToDictionary()
        );
        var held = (before?.Log ?? []).CountBy(DayAndNote).ToDictionary();
        return [.. added.GroupBy(DayAndNote).SelectMany(alike => alike.Take(MostCopiesOf(alike.Key)))];

        // The app copies a completion as often as our file has it, less the times that the phone had it already.
        int MostCopiesOf((int, string) completion) =>
            offered.Max(counts => counts.GetValueOrDefault(completion)) - held.GetValueOrDefault(completion);
    }

    private LoggedTask WithCopies(LoggedTask task) =>
        _copiedEntries.TryGetValue(task.Row.Id, out var copies)
            ? task with
            {
                Log = Entry.Sort([.. task.Log, .. copies.Select(WithoutId)]),
            }
            : task;

    private LoggedTask WithCopiesMarked(LoggedTask task) =>
        _copiedEntries.TryGetValue(task.Row.Id, out var copies)
            ? task with
            {
                Log = Entry.Sort([.. task.Log.Except(copies), .. copies.Select(WithoutId)]),
            }
            : task;

    /// <summary>A state of the database that the phone may have merged.</summary>
    /// <param name="WithoutNamesake">Its tasks whose names no task of the export has.</param>
    private sealed record DeliveredFile(
        Snapshot Rows,
        ILookup<string, LoggedTask> ByName,
        List<LoggedTask> WithoutNamesake
    )
    {
        public long KeyOf(LoggedTask task) => Rows.Keys.OfTasks[task.Row.Id];
    }

    /// <param name="Row">The task as our file had it.</param>
    private sealed record CopiedTask(TaskRow Row, long Key, int LogLength);
}
