using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>
/// Owners and a room that are applied after matching, and are never used to match.
/// </summary>
internal sealed record OwnersAndRoom(IReadOnlyList<string>? Owners, string? Room)
{
    public static OwnersAndRoom None { get; } = new(null, null);

    public static OwnersAndRoom Of(ChoreRow row) =>
        row is { Owners: null, Room: null } ? None : new(row.Owners, row.Room);

    public static ChoreRow Without(ChoreRow row) =>
        row with
        {
            Owners = null,
            Room = null,
            HasOwnerColumn = false,
            HasRoomColumn = false,
        };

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
        var stored = edit.Task is null ? [] : household.TagsOf(edit.Task.Id).Where(Replaces).Select(tag => tag.Name);
        var replaced = stored.Concat(ReplacedIn(row));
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

    private IEnumerable<string> ReplacedIn(ChoreRow row)
    {
        var owners = Owners is null ? [] : row.Owners ?? [];
        return Room is null || row.Room is null ? owners : owners.Append(row.Room);
    }

    private bool Replaces(TagRow tag) =>
        tag.Role switch
        {
            TagRole.Owner => Owners is not null,
            TagRole.Room => Room is not null,
            _ => false,
        };
}
