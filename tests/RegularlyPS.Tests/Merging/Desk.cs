using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Tests.Merging;

/// <summary>The database and what it remembers, from one merge to the next.</summary>
internal sealed class Desk
{
    private StateGraph _states = StateGraph.Empty;

    public Phone? File { get; set; }

    public Merge Last { get; private set; } = null!;

    public IEnumerable<RegularlyMergeChange> Conflicts =>
        Last.Lines.Where(line => line.Action == RegularlyMergeAction.Conflict);

    /// <summary>Three chores, two of them with some history.</summary>
    public static Phone Household() =>
        new Phone()
            .Add("Sheets", 14, "chores", "Alex")
            .Add("Plants", 3, "chores")
            .Add("Windows", 90)
            .Complete("Sheets", 1)
            .Complete("Plants", 2)
            .Complete("Sheets", 15)
            .Complete("Plants", 5);

    public Desk Copy() => new() { File = File?.Copy(), _states = Reopen() };

    /// <summary>Changes the database as a cmdlet does, remembered and stamped, and gives it as a phone would load it.</summary>
    public Phone Work(Action<Phone> edit)
    {
        var before = File!.As("desk").Rows;
        var head = _states.Head is { } last && EditState.Matches(last, File.Export()) ? last : _states.Locate(before);
        edit(File);
        var after = File.As("desk").Rows;
        var changes = before.ChangesTo(after);
        if (EditState.After(head, changes, after.Counters, _states.HasMerged, _states.HighestCounter) is { } state)
        {
            _states.AddEdit(head, changes, state.Counters);
            File = new Phone((after with { Counters = state.Counters }).ToHousehold());
        }

        return File.Copy();
    }

    public Phone Merge(Phone a, Phone b, Phone? start = null, Phone? prefer = null) =>
        Merge([a.As("a") with { IsPreferred = a == prefer }, b.As("b") with { IsPreferred = b == prefer }], start);

    /// <summary>Gives the result as a phone would load it.</summary>
    public Phone Merge(IEnumerable<Side> inputs, Phone? start = null)
    {
        var request = new MergeRequest(File?.As("desk"), [.. inputs]) { NamedBase = start?.As("base") };
        Last = Domain.Merging.Merge.Run(request, Reopen());
        _states = Last.States;
        File = new Phone(Last.Result.ToHousehold());
        return File.Copy();
    }

    private StateGraph Reopen()
    {
        var copy = _states.Copy();
        var memory = copy.Memory with { Aliases = new Aliases(copy.Memory.Aliases.Targets.ToDictionary()) };
        return new StateGraph(copy.States, new StateReader(copy.RowsOf, copy.ChangesOf), memory);
    }
}
