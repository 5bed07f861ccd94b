using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>Shows tasks in a list's columns. Owners and rooms go to their own columns if it has them, and else among the tags.</summary>
/// <param name="roles">The list's own word on who is an owner and what is a room: an export fresh from the phone knows no roles.</param>
internal sealed class TaskCells(IReadOnlyCollection<ChoreField> fields, BatchRoles? roles = null)
{
    private readonly bool _hasOwner = fields.Contains(ChoreField.Owner);
    private readonly bool _hasRoom = fields.Contains(ChoreField.Room);
    private readonly ChoreField[] _absent = [.. FieldValues.Fields.Except(fields).Except([ChoreField.Name])];

    // Many tasks have the same few tags.
    private readonly Dictionary<(IReadOnlyList<TagRow> Tags, string? Room), (string, string, string)> _tagCells = new(
        EqualityComparer<(IReadOnlyList<TagRow> Tags, string? Room)>.Create(
            (a, b) => a.Room == b.Room && a.Tags.SequenceEqual(b.Tags),
            key => key.Tags.Aggregate(0, (hash, tag) => HashCode.Combine(hash, tag.Id))
        )
    );

    /// <param name="row">The task's row, if it has one. Of several rooms the task keeps the one that the row names.</param>
    public FieldValues Of(TaskRow task, IReadOnlyList<TagRow> tags, FieldValues? row = null)
    {
        var key = (tags, row?[ChoreField.Room]);
        var (owners, room, others) = _tagCells.TryGetValue(key, out var known)
            ? known
            : _tagCells[key] = TagCells(tags, row?[ChoreField.Room]);
        var values = new FieldValues
        {
            [ChoreField.Id] = FieldValues.Text(task.Id),
            [ChoreField.Name] = task.Name,
            [ChoreField.Period] = FieldValues.Text(task.Period),
            [ChoreField.Owner] = owners,
            [ChoreField.Room] = room,
            [ChoreField.Tags] = others,
            [ChoreField.LastPerformed] = FieldValues.Text(task.LastPerformed.Day),
            [ChoreField.Due] = FieldValues.Text(task.Due()),
            [ChoreField.FirstDue] = FieldValues.Text(task.FirstDue.Day),
            [ChoreField.Details] = task.Details,
            [ChoreField.NotificationsEnabled] = FieldValues.Text(task.NotificationsEnabled),
            [ChoreField.NotificationTime] = task.NotificationTime ?? "",
            [ChoreField.NotificationPeriod] = FieldValues.Text(task.NotificationPeriod),
        };
        return values.Without(_absent);
    }

    private (string Owners, string Room, string Others) TagCells(IReadOnlyList<TagRow> tags, string? namedRoom)
    {
        var (owners, rooms, others) = (new List<string>(), new List<string>(), new List<string>());
        foreach (var tag in tags)
        {
            (
                (roles?.Of(tag) ?? tag.Role) switch
                {
                    TagRole.Owner when _hasOwner => owners,
                    TagRole.Room when _hasRoom => rooms,
                    _ => others,
                }
            ).Add(tag.Name);
        }

        var room =
            rooms.Count > 1 ? rooms.Find(name => Names.Same(name, namedRoom)) ?? rooms[0] : rooms.FirstOrDefault();
        rooms.Remove(room!);
        others.AddRange(rooms);
        return (OwnerText(owners), room ?? "", FieldValues.Text(others));
    }

    // An owner such as "Mum & Dad" is one owner only in quotes.
    private static string OwnerText(List<string> owners) =>
        string.Join(
            ", ",
            owners.Select(owner =>
                owner.All(char.IsLetterOrDigit)
                || owner.Contains('"', StringComparison.Ordinal)
                || Scalars.Owners(owner) is [var one] && one == owner
                    ? FieldValues.Text([owner])
                    : $"\"{owner}\""
            )
        );
}
