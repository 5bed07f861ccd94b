using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics.Splitting;

namespace RegularlyPS;

/// <summary>A proposal to give a task to someone. Piped to Set-RegularlyTask, it does so.</summary>
public sealed class RegularlyMove : RegularlyObject
{
    private readonly ProposedMove _move;

    internal RegularlyMove(ProposedMove move, Household household)
        : base(household.Path) => (_move, DisplayName) = (move, household.DisplayNameOf(move.Task.Id));

    public long Id => _move.Task.Id;

    public string Name => _move.Task.Name;

    public string Owner => _move.Owner;

    public string? PreviousOwner => _move.PreviousOwner;

    /// <summary>Chores a week, in a household where no task has minutes.</summary>
    public double MinutesPerWeek => _move.MinutesPerWeek;

    /// <summary>The name, with the room if other tasks have that name too.</summary>
    public string DisplayName { get; }

    internal override (long Id, string Name)? ChosenTask => (Id, Name);

    public override string ToString() => $"{Name} -> {Owner}";
}
