using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Tests.Merging;

/// <summary>The destination and its memory, from one merge to the next.</summary>
internal sealed class Desk
{
    private DeskChange[] _work = [];

    public Phone? File { get; private set; }

    public MergeMemory? Memory { get; private set; }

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

    public Desk Copy() =>
        new()
        {
            File = File?.Copy(),
            Memory = Memory,
            _work = _work,
        };

    /// <summary>Changes the destination as a cmdlet does, recorded and stamped, and gives it as a phone would load it.</summary>
    public Phone Work(Action<Phone> edit)
    {
        var before = File!.Export();
        edit(File);
        var change = new DeskChange(File.LastEntryId, ChangeSet.Between(before, File.Export()));
        (_work, File.LastEntryId) = change.Changes.IsEmpty
            ? (_work, File.LastEntryId)
            : ([.. _work, change], change.Mark);
        return File.Copy();
    }

    public Phone Merge(Phone a, Phone b, Phone? start = null, Phone? prefer = null) =>
        Merge([a.As("a") with { IsPreferred = a == prefer }, b.As("b") with { IsPreferred = b == prefer }], start);

    /// <summary>Gives the result as a phone would load it.</summary>
    public Phone Merge(IEnumerable<Side> inputs, Phone? start = null)
    {
        var sides = File is null ? inputs : inputs.Append(File.As("desk") with { IsDestination = true });
        Last = Domain.Merging.Merge.Run(sides, start?.As("base"), Memory, _work);
        _work = Last.Memory is null ? _work : [];
        (File, Memory) = (new Phone(Last.Result.ToHousehold()), Last.Memory ?? Memory);
        return File.Copy();
    }
}
