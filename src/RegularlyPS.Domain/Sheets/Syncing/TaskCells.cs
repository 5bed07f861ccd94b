using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>
/// Shows tasks in a list's columns. Owners and rooms go to their own columns if it has them, and else among the tags.
/// </summary>
/// <param name="roles">
/// The list's own word on who is an owner and what is a room: an export fresh from the phone knows no roles.
/// </param>
internal sealed class TaskCells(IReadOnlyCollection<ChoreField> fields, BatchRoles? roles = null)
{
    private readonly bool _hasOwner = fields.Contains(ChoreField.Owner);
    private readonly bool _hasRoom = fields.Contains(ChoreField.Room);
    private readonly TaskField[] _plain = [.. fields.Select(field => field.AsPlain()).OfType<TaskField>()];
    private readonly ChoreField[] _absent = [.. FieldValues.Fields.Except(fields).Except([ChoreField.Name])];

    // Many tasks have the same few tags.
    private readonly Dictionary<Tagging, TagTexts> _textsByTagging = [];

    /// <param name="row">The task's row, if any. Of several rooms, the task keeps the one that the row names.</param>
    public FieldValues Of(TaskRow task, Household household, DateOnly today, FieldValues? row = null)
    {
        var tagging = new Tagging(household.TagsOf(task.Id), row?[ChoreField.Room]);
        if (!_textsByTagging.TryGetValue(tagging, out var texts))
        {
            texts = TextsOf(tagging);
            _textsByTagging[tagging] = texts;
        }

        var values = FieldValues.Of(task, _plain);
        values[ChoreField.Owner] = texts.Owners;
        values[ChoreField.Room] = texts.Room;
        values[ChoreField.Tags] = texts.Others;
        values[ChoreField.Due] = FieldValues.Text(task.Due(today));
        return values.Without(_absent);
    }

    private TagTexts TextsOf(Tagging tagging)
    {
        List<string> owners = [];
        List<string> rooms = [];
        List<string> others = [];
        foreach (var tag in tagging.Tags)
        {
            var column = (roles?.Of(tag) ?? tag.Role) switch
            {
                TagRole.Owner when _hasOwner => owners,
                TagRole.Room when _hasRoom => rooms,
                _ => others,
            };
            column.Add(tag.Name);
        }

        // A cell holds one room. Any more go among the tags.
        var room = rooms.Find(name => Names.Same(name, tagging.NamedRoom)) ?? rooms.FirstOrDefault() ?? "";
        rooms.Remove(room);
        others.AddRange(rooms);
        return new(string.Join(", ", owners.Select(OwnerText)), room, FieldValues.Text(others));
    }

    // An owner such as "Mum & Dad" or "-" is one owner only in quotes.
    // FieldValues quotes a name that has quotes of its own.
    private static string OwnerText(string owner)
    {
        var isPlain = owner.All(char.IsLetterOrDigit) || owner.Contains('"', StringComparison.Ordinal);
        var readsAsOne = !Scalars.MeansNone(owner) && (isPlain || Scalars.Owners(owner).SequenceEqual([owner]));
        return readsAsOne ? FieldValues.Text([owner]) : $"\"{owner}\"";
    }

    private sealed record TagTexts(string Owners, string Room, string Others);

    private readonly record struct Tagging(IReadOnlyList<TagRow> Tags, string? NamedRoom)
    {
        public bool Equals(Tagging other) => NamedRoom == other.NamedRoom && Tags.SequenceEqual(other.Tags);

        public override int GetHashCode() => Tags.Aggregate(0, (hash, tag) => HashCode.Combine(hash, tag.Id));
    }
}
