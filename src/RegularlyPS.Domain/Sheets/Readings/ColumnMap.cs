using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>The role of each column of a list, and so the column of each field.</summary>
internal sealed class ColumnMap
{
    private static readonly ChoreField[] AllFields = Enum.GetValues<ChoreField>();

    private readonly Column?[] _columnOfField = new Column?[AllFields.Length];
    private readonly List<IGrouping<ChoreField, Column>> _parts;

    public ColumnMap(IEnumerable<ColumnRole> roles)
    {
        var given = roles.ToList();
        Roles = [.. given.OrderBy(role => role.Column.Slot)];
        _parts =
        [
            .. given.Where(role => role.Use == ColumnUse.Part).GroupBy(role => role.Field!.Value, role => role.Column),
        ];

        var extras = new List<ExtraColumn>();
        foreach (var role in given.Where(role => role.Use is ColumnUse.Field or ColumnUse.WeekdayNumbers))
        {
            var field = role.Field!.Value;
            if (ExtraColumn.IsExtra(field))
            {
                extras.Add(new(field, role.Column));
                continue;
            }

            _columnOfField[(int)field] = role.Column;
            Period = field == ChoreField.Period ? PeriodColumnOf(role) : Period;
        }

        Extras = extras;
        Thing = ColumnFor(ColumnUse.Thing);
        Fields = Array.FindAll(AllFields, field => this[field] is not null);
    }

    /// <summary>From left to right. A column that the user has mapped to two fields has two roles.</summary>
    public IReadOnlyList<ColumnRole> Roles { get; }

    public PeriodColumn? Period { get; }

    /// <summary>The fields that have a column, in our order.</summary>
    public ChoreField[] Fields { get; }

    /// <summary>The columns of seasons and minutes, which are not among the <see cref="Fields"/>.</summary>
    public IReadOnlyList<ExtraColumn> Extras { get; }

    /// <summary>What the work is done to, where the column of names has only "Oil" or "Inspect".</summary>
    public Column? Thing { get; }

    /// <summary>Some field is made of several columns.</summary>
    public bool JoinsColumns => Thing is not null || _parts.Count > 0;

    public Column? this[ChoreField field] => _columnOfField[(int)field];

    /// <summary>The column's cells become one of the <see cref="Fields"/>, or a part of one.</summary>
    public bool Uses(Column column) =>
        column == Thing || _columnOfField.Contains(column) || _parts.Exists(parts => parts.Contains(column));

    public Column? ColumnOf(ChoreField field) =>
        this[field] ?? Extras.FirstOrDefault(extra => extra.Field == field)?.Column;

    /// <summary>The name of a row that has this in the column of names: "Chain: Oil" for "Oil".</summary>
    public string NameOf(string name, object?[] row) =>
        row.At(Thing) is { } thing and not CellError && !Scalars.MeansNone(thing)
            ? $"{Cells.Text(thing).Trim()}: {name}"
            : name;

    /// <summary>The row, with all the parts of a field in that field's first column.</summary>
    public object?[] Joined(object?[] row)
    {
        foreach (var parts in _parts)
        {
            var first = ColumnOf(parts.Key)!;
            var cells = parts.Prepend(first).Select(column => row.At(column)).OfType<object>().ToList();
            row = row.With(first, Join(parts.Key, cells.FindAll(cell => !Scalars.MeansNone(cell))));
        }

        return row;
    }

    // A date or a number cannot be joined, and the last one counts.
    private static object? Join(ChoreField field, List<object> cells)
    {
        var separator = field switch
        {
            ChoreField.Name or ChoreField.Room => ": ",
            ChoreField.Details => "\n",
            ChoreField.Period or ChoreField.Owner or ChoreField.Tags or ChoreField.AddTag => ", ",
            _ => null,
        };
        return cells.Count < 2 || separator is null
            ? cells.LastOrDefault()
            : cells.Find(cell => cell is CellError)
                ?? string.Join(separator, cells.Select(cell => Cells.Text(cell).Trim()));
    }

    private PeriodColumn PeriodColumnOf(ColumnRole role) =>
        new(role.Column, role.Unit ?? PeriodUnit.Day)
        {
            Units = ColumnFor(ColumnUse.PeriodUnits) ?? ColumnFor(ColumnUse.PeriodCounts),
            CountsInUnits = ColumnFor(ColumnUse.PeriodCounts) is not null,
            InWords = ColumnFor(ColumnUse.PeriodWords),
            Times = ColumnFor(ColumnUse.PeriodTimes),
            ListsWeekdays = role.Use == ColumnUse.WeekdayNumbers,
        };

    private Column? ColumnFor(ColumnUse use) => Roles.FirstOrDefault(role => role.Use == use)?.Column;
}
