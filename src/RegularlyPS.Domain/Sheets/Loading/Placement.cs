using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>
/// Owners and a room that a task is given once it is found. Unlike a sheet's, they help to find none.
/// </summary>
internal sealed record Placement(IReadOnlyList<string>? Owners, string? Room)
{
    public static Placement None { get; } = new(null, null);

    public static Placement Of(ChoreRow row) => row is { Owners: null, Room: null } ? None : new(row.Owners, row.Room);

    public static ChoreRow Without(ChoreRow row) =>
        row with
        {
            Owners = null,
            Room = null,
            HasOwnerColumn = false,
            HasRoomColumn = false,
        };

    /// <summary>
    /// An exported task names its owners and its room twice, since they are among its Tags too, and either may have
    /// been edited. This keeps only what differs from the stored task.
    /// </summary>
    public Placement WhereOtherThan(TaskRow? task, Household household)
    {
        if (task is null)
        {
            return this;
        }

        // As text, one owner called "Mum & Dad" is read as two.
        var owners = TagList.Of(household.OwnersOf(task.Id));
        var hasSameOwners =
            Owners is null || IsSameSet(Owners, owners) || IsSameSet(Owners, Scalars.Owners(owners.ToString()));
        var hasSameRoom = Names.Same(Room, household.RoomOf(task.Id)?.Name);
        return new(hasSameOwners ? null : Owners, hasSameRoom ? null : Room);
    }

    /// <summary>
    /// The edit with these owners and this room. Those that they replace go, even if its Tags name them.
    /// </summary>
    public TaskEdit ApplyTo(TaskEdit edit, Household household)
    {
        if (this == None)
        {
            return edit;
        }

        var row = edit.Row;
        var replaced = edit.Task is null ? [] : household.TagsOf(edit.Task.Id).Where(Replaces).Select(tag => tag.Name);
        var tags = row.Tags?.Except(replaced, Names.Comparer).ToList();
        return edit with { Row = row with { Owners = Owners ?? row.Owners, Room = Room ?? row.Room, Tags = tags } };
    }

    /// <summary>
    /// Mixing up -Owner and -Room would change the role of a tag for all its tasks, so it throws.
    /// </summary>
    public void RequireRolesKept(Household household)
    {
        foreach (var tag in household.Tags)
        {
            var isOwner = Owners?.Contains(tag.Name, Names.Comparer) == true;
            var isRoom = Names.Same(Room, tag.Name);
            var changesRole = tag.Role == TagRole.Room ? isOwner : tag.Role == TagRole.Owner && isRoom;
            if (changesRole)
            {
                throw Problems.TagHasOtherRole(tag.Name, tag.Role.ToString()).ToException();
            }
        }
    }

    /// <summary>Elsewhere -Room chooses, so someone who moves a task with it may not have meant to.</summary>
    public void WarnOfMove(TaskRow? task, Household household, Remarks remarks)
    {
        if (task is null || Room is null || household.HasTag(task.Id, Room))
        {
            return;
        }

        if (household.RoomOf(task.Id) is { } old)
        {
            remarks.Warn(
                $"'{task.Name}' moves from {old.Name} to {Room}, since -Room sets the room. "
                    + "To choose by room, pipe from Get-RegularlyTask -Room."
            );
        }
    }

    private static bool IsSameSet(IEnumerable<string> a, IEnumerable<string> b) =>
        a.ToHashSet(Names.Comparer).SetEquals(b);

    private bool Replaces(TagRow tag) =>
        tag.Role switch
        {
            TagRole.Owner => Owners is not null,
            TagRole.Room => Room is not null,
            _ => false,
        };
}
