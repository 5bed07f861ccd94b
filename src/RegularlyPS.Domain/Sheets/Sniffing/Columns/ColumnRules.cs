using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>All that is known of a list's columns before their headers and values are looked at.</summary>
internal sealed record ColumnRules(Corrections Corrections)
{
    public CellTypes Types { get; } = new(Corrections.Culture);

    public RememberedReading? Remembered { get; init; }

    /// <summary>Import-ChoreSheet made these rows, so a column that is not under our own name is no field.</summary>
    public bool OwnNamesOnly { get; init; }

    /// <summary>Fields whose columns are not read.</summary>
    public IReadOnlySet<ChoreField> Ignored { get; init; } = new HashSet<ChoreField>();

    /// <summary>The fields that the user or a layout has given a column.</summary>
    public IEnumerable<ChoreField> MappedFields => Corrections.Map.Keys.Where(Maps).Union(Settled.Keys);

    /// <summary>Columns that a layout has settled. Their headers may be blank, or stand twice.</summary>
    private Dictionary<ChoreField, ColumnRole> Settled { get; init; } = [];

    /// <summary>The column that the user means: by its header, by one like it, or by its letter.</summary>
    public static Column? Find(string given, IReadOnlyList<Column> columns)
    {
        var key = Words.Key(given);
        return columns.FirstOrDefault(column => column.Header.Equals(given.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? columns.FirstOrDefault(column => key != "" && Words.Key(column.Header) == key)
            ?? columns.FirstOrDefault(column => column.Letter == given);
    }

    public bool Maps(ChoreField field) =>
        Settled.ContainsKey(field) || (Corrections.Map.ContainsKey(field) && Corrections.SourceOf(field) is null);

    /// <summary>These rules, with this column for the field unless the user has named another.</summary>
    public ColumnRules With(ChoreField field, Column column, string reason) =>
        Corrections.Map.ContainsKey(field)
            ? this
            : this with
            {
                Settled = new(Settled) { [field] = new(column, ColumnUse.Field, field, reason) },
            };

    /// <summary>The user has given letters alone, so these columns need no header.</summary>
    public bool AreLettersOf(IReadOnlyList<Column> columns)
    {
        var given = Corrections.Map.Where(entry => Maps(entry.Key)).SelectMany(entry => entry.Value).ToList();
        return given.Count > 0
            && given.TrueForAll(text =>
                Find(text, columns) is { } column && column.Letter == text && column.Header != text
            );
    }

    /// <summary>The first column that is named for a field.</summary>
    public Column? Mapped(ChoreField field, IReadOnlyList<Column> columns) =>
        RolesOf(field, columns).FirstOrDefault()?.Column;

    /// <summary>The columns that are named for a field. None, unless all of them are there.</summary>
    public List<ColumnRole> RolesOf(ChoreField field, IReadOnlyList<Column> columns)
    {
        if (Settled.TryGetValue(field, out var settled))
        {
            return [settled];
        }

        var found = (Corrections.Map.GetValueOrDefault(field) ?? []).Select(given => Find(given, columns)).ToList();
        return found.Contains(null)
            ? []
            :
            [
                .. found.Select(
                    (column, i) =>
                        new ColumnRole(column!, i == 0 ? ColumnUse.Field : ColumnUse.Part, field, "named by -Map")
                ),
            ];
    }

    public bool Excludes(Column column) => Corrections.Excludes(column.Title);

    /// <summary>The column that an entry of <see cref="Corrections.FillDown"/> means.</summary>
    public static Column? ToFillDown(string given, ColumnMap map) =>
        ((Headers.OwnField(given) ?? ExtraColumn.OwnField(given)) is { } field ? map.ColumnOf(field) : null)
        ?? Find(given, [.. map.Roles.Select(role => role.Column)]);

    public List<Column> FilledDown(ColumnMap map) =>
        [.. Corrections.FillDown.Select(given => ToFillDown(given, map)).OfType<Column>()];
}
