using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>A chore that a layout has found, as the cells that a plain list would have for it.</summary>
/// <param name="row">The row of the file where it is first named.</param>
internal sealed class PlainChore(int row, string name)
{
    private readonly Dictionary<ChoreField, object?> _cells = new() { [ChoreField.Name] = name };

    public int Row => row;

    public string Name => name;

    /// <summary>Namesakes in one room have one key.</summary>
    public string Key => KeyOf(name, Table.TextOf(this[ChoreField.Room]));

    public object? this[ChoreField field]
    {
        get => _cells.GetValueOrDefault(field);
        set => _cells[field] = value;
    }

    public static string KeyOf(string name, string? room) => $"{Names.Normalize(name)}\n{Names.Normalize(room ?? "")}";

    public static TagList? OwnersCell(IEnumerable<string> names)
    {
        var distinct = names.Distinct(Names.Comparer).ToList();
        return distinct.Count == 0 ? null : new TagList(distinct);
    }
}

/// <summary>Gathers what a layout finds, and gives it as a list under our own headers.</summary>
internal sealed class PlainList(ChoreLayout layout, int headerRow)
{
    private readonly List<PlainChore> _chores = [];
    private readonly Dictionary<string, (PlainChore Chore, HashSet<DayOfWeek> Days)> _onWeekdays = new(Names.Comparer);

    public Remarks Remarks { get; } = new();

    public void Add(PlainChore chore) => _chores.Add(chore);

    /// <summary>
    /// Adds a chore that stands under a title. Weekdays as titles make a rota, so the dishes under Monday and under
    /// Thursday are one chore. Under other titles, namesakes stay apart.
    /// </summary>
    public void Add(PlainChore chore, Frequency title)
    {
        chore[ChoreField.Period] = title.Phrase;
        if (!title.IsWeekday || _onWeekdays.TryAdd(chore.Key, (chore, [.. Periods.WeekdaysIn(title.Phrase)])))
        {
            Add(chore);
            return;
        }

        var (first, days) = _onWeekdays[chore.Key];
        days.UnionWith(Periods.WeekdaysIn(title.Phrase));
        first[ChoreField.Period] = Timeline.NameOf(days);
        first[ChoreField.Owner] = PlainChore.OwnersCell([
            .. Turn.PeopleIn(first[ChoreField.Owner]),
            .. Turn.PeopleIn(chore[ChoreField.Owner]),
        ]);
    }

    public Block ToBlock()
    {
        var fields = Array.FindAll(Enum.GetValues<ChoreField>(), field =>
            field == ChoreField.Name || _chores.Exists(chore => chore[field] is not null)
        );
        var header = new GridRow(headerRow, Array.ConvertAll(fields, object? (field) => field.ToString()));
        var columns = fields.Select((field, slot) => new Column(slot, field.ToString())).ToList();
        var rows = _chores.ConvertAll(chore => new GridRow(chore.Row, Array.ConvertAll(fields, field => chore[field])));
        var hasPeriods = fields.Contains(ChoreField.Period);
        return new(hasPeriods ? HeaderFit.Reshaped : HeaderFit.NameOrId, header, columns, rows)
        {
            Layout = layout,
            IsReshaped = true,
            HoldsOnlyChores = true,
            Rules = new() { OwnNamesOnly = true },
            Remarks = Remarks,
        };
    }
}
