using RegularlyPS.Domain.Households;

namespace RegularlyPS.Tests.Merging;

internal enum Slip
{
    None,
    OneForgetsImport,
    NobodyImports,
    OldExport,
    SamePhoneTwice,
    SwappedFiles,
    CopiedOver,
    OneFileOnAll,
}

/// <summary>
/// Phones whose owners slip. Nobody edits a task before they have seen all that was done to it, so there is no real
/// conflict, and the right answer is every act in turn. A task is known by its details, which never change.
/// </summary>
internal sealed class SlippingHousehold
{
    // A row stamp needs a completion to live in.
    private const string LeftAlone = "left alone";

    // Drawn at random, so ticks and periods are the commonest.
    private static readonly Deed[] _deeds =
    [
        Deed.Add,
        Deed.Tick,
        Deed.Tick,
        Deed.Untick,
        Deed.SetPeriod,
        Deed.SetPeriod,
        Deed.Rename,
        Deed.Delete,
    ];

    private readonly Random _random;
    private readonly ImportWay[] _ways;
    private readonly bool _makesTrips;
    private readonly Desk _desk = new();
    private readonly Phone _truth = new();
    private readonly Holder[] _phones;
    private readonly Holder[] _files;
    private readonly HashSet<int> _merged = [];
    private readonly Dictionary<string, List<int>> _actsOnTask = [];
    private int _lastAct;
    private bool _hadConflict;

    /// <param name="makesTrips">Each phone imports its own copy of the result, as after a trip, and not the database.</param>
    public SlippingHousehold(int seed, ImportWay[] ways, bool makesTrips)
    {
        (_random, _ways, _makesTrips) = (new Random(seed), ways, makesTrips);
        var losesCounters = ways.Any(way => way != ImportWay.CopiesFile);
        if (losesCounters)
        {
            Add(_truth, LeftAlone);
            _truth.Complete(LeftAlone, -4);
        }

        for (var i = 0; i < 4; i++)
        {
            Add(_truth, $"start {i}");
        }

        if (losesCounters)
        {
            _truth.SetPeriod("start 3", 0).Complete("start 0", -3).Complete("start 1", -2).Complete("start 3", -1);
        }

        _phones = [.. ways.Select(_ => new Holder(_truth.Copy(), []))];
        _files = [.. _phones];
        Round(Slip.None);
    }

    private enum Deed
    {
        Add,
        Tick,
        Untick,
        SetPeriod,
        Rename,
        Delete,
    }

    public List<string> Diary { get; } = [];

    public bool HasGuessed { get; private set; }

    /// <summary>A phone took its edits back, so that its new export had the very rows of an older one.</summary>
    public bool HasRepeatedExport { get; private set; }

    /// <summary>The tasks and completions that should be in the database, and are not.</summary>
    public IEnumerable<string> Lost => Contents(_truth).Except(Contents(_desk.File!));

    public bool HasDoubles => Contents(_desk.File!).CountBy(item => item).Any(item => item.Value > 1);

    public bool IsRight => Stored == Describe(_truth) && !_hadConflict;

    public string Stored => Describe(_desk.File!);

    public void Live(params Slip[] slips)
    {
        foreach (var slip in slips.OrderBy(_ => _random.Next()).ToList())
        {
            foreach (var phone in Enumerable.Range(0, _phones.Length).OrderBy(_ => _random.Next()).ToList())
            {
                for (var acts = _random.Next(4); acts > 0; acts--)
                {
                    Act(phone, _deeds[_random.Next(_deeds.Length)]);
                }
            }

            Round(slip);
        }

        Round(Slip.None);
    }

    private static void Add(Phone phone, string details) =>
        phone.Add(details).Edit(details, task => task with { Details = details });

    private static TaskRow? Find(Phone phone, string details) => phone.Tasks.Find(task => task.Details == details);

    private static string Describe(Phone phone) =>
        string.Join('\n', phone.Tasks.Select(task => Describe(phone, task)).Order(StringComparer.Ordinal));

    private static string Describe(Phone phone, TaskRow task) =>
        $"{task.Details}|{task.Name}|{task.Period}|{DaysOf(phone, task)}";

    private static IEnumerable<string> Contents(Phone phone) =>
        phone.Tasks.Select(task => task.Details).Concat(phone.Log.Select(entry => entry.Date.ToString()));

    private static string DaysOf(Phone phone, TaskRow task) =>
        string.Join(' ', phone.Log.Where(entry => entry.TaskId == task.Id).Select(entry => entry.Date.Day).Order());

    private void Act(int phone, Deed deed)
    {
        // A phone that merges keeps completions that the others have unticked, so its newest may not be the truth's.
        deed = deed == Deed.Untick && _ways[phone] == ImportWay.QuadrantMerges ? Deed.Tick : deed;
        var (rows, seen) = _phones[phone];
        var number = ++_lastAct;
        var open = rows
            .Tasks.Select(task => task.Details)
            .Where(id => id != LeftAlone && Find(_truth, id) is not null)
            .Where(id => deed == Deed.Tick || seen.IsSupersetOf(_actsOnTask.GetValueOrDefault(id) ?? []))
            .ToList();
        var details = deed == Deed.Add || open.Count == 0 ? $"task {number}" : open[_random.Next(open.Count)];
        foreach (var target in (Phone[])[rows, _truth])
        {
            Act(target, details, deed, number);
        }

        _actsOnTask.TryAdd(details, []);
        _actsOnTask[details].Add(number);
        seen.Add(number);
        Diary.Add($"phone {phone}: {(Find(rows, details) is { } task ? Describe(rows, task) : $"{details} deleted")}");
    }

    private static void Act(Phone phone, string details, Deed deed, int number)
    {
        if (Find(phone, details) is not { } task)
        {
            Add(phone, details);
            return;
        }

        var newest = phone.Log.Where(entry => entry.TaskId == task.Id).OrderBy(entry => entry.Date.Day).TakeLast(1);
        _ = deed switch
        {
            Deed.Tick => phone.Complete(task.Id, number),
            Deed.Untick when task.Period > 0 && newest.ToList() is [var entry] => phone.Uncomplete(entry),
            Deed.Rename => phone.Edit(task.Id, row => row with { Name = $"renamed {number}" }),
            Deed.Delete => phone.Delete(task.Id),
            _ => phone.Edit(task.Id, row => row with { Period = row.Period == 7 ? 14 : 7 }),
        };
    }

    private void Round(Slip slip)
    {
        var one = _random.Next(_phones.Length);
        var other = (one + 1 + _random.Next(Math.Max(1, _phones.Length - 1))) % _phones.Length;
        Diary.Add($"-- {slip} {one} {other}");
        Export(slip, one, other);

        var paths = _ways.Select((way, i) => way.PathOf($"phone {i}", Diary.Count)).ToList();
        var result = _desk.Merge(_files.Select((file, i) => file.Rows.As(paths[i])));
        var old = _desk.Last.Exports.Where(export => export.IsMerged).Select(export => export.Side.Path).ToList();
        HasRepeatedExport |= _files
            .Where((_, i) => old.Contains(paths[i]))
            .Any(file => !_merged.IsSupersetOf(file.Seen));
        Array.ForEach(_files, file => _merged.UnionWith(file.Seen));
        Diary.AddRange(_desk.Last.Lines.Select(line => $"    {line}: {line.Summary}").Concat(_desk.Last.Warnings));
        HasGuessed |= _desk.Last.Warnings.Any(warning => warning.Contains("guessing", StringComparison.Ordinal));
        _hadConflict |= _desk.Conflicts.Any();

        for (var i = 0; i < _phones.Length; i++)
        {
            var forgets = slip == Slip.NobodyImports || (slip == Slip.OneForgetsImport && i == one);
            if (!forgets && _merged.IsSupersetOf(_phones[i].Seen))
            {
                var file = _makesTrips ? result.CopyFor(slip == Slip.OneFileOnAll ? one : i) : result;
                _phones[i] = new Holder(_ways[i].Import(_phones[i].Rows, file), [.. _merged]);
            }
        }
    }

    private void Export(Slip slip, int one, int other)
    {
        if (slip == Slip.SamePhoneTwice)
        {
            Act(one, Deed.Add);
        }

        for (var i = 0; i < _phones.Length; i++)
        {
            _files[i] = slip == Slip.OldExport && i == one ? _files[i] : ExportOf(i);
        }

        if (slip == Slip.SamePhoneTwice)
        {
            _files[other] = _files[one];
        }
        else if (slip == Slip.SwappedFiles)
        {
            (_files[one], _files[other]) = (_files[other], _files[one]);
        }
        else if (slip == Slip.CopiedOver)
        {
            _desk.File = ExportOf(one).Rows;
        }
    }

    private Holder ExportOf(int phone) => new(_ways[phone].Export(_phones[phone].Rows), [.. _phones[phone].Seen]);

    /// <summary>A phone or a file, and the acts that it has seen.</summary>
    private sealed record Holder(Phone Rows, HashSet<int> Seen);
}
