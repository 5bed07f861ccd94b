using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>How headers are matched.</summary>
internal sealed record ColumnRules
{
    /// <summary>The header, or the column letter, that the user gives for a field.</summary>
    public IReadOnlyDictionary<ChoreField, string> Map { get; init; } = new Dictionary<ChoreField, string>();

    /// <summary>
    /// The rows have been through here before, and what is not under our own name is an extra column.
    /// </summary>
    public bool OwnNamesOnly { get; init; }

    /// <summary>Fields whose columns are not read.</summary>
    public IReadOnlySet<ChoreField> Ignored { get; init; } = new HashSet<ChoreField>();

    /// <summary>Columns that a layout has settled. Their headers may be blank, or stand twice.</summary>
    private Dictionary<ChoreField, Column> Settled { get; init; } = [];

    /// <summary>These rules, with this column for the field as if the user had named it.</summary>
    public ColumnRules With(ChoreField field, Column column) =>
        this with
        {
            Map = new Dictionary<ChoreField, string>(Map) { [field] = column.Title },
            Settled = new(Settled) { [field] = column },
        };

    /// <summary>The user has given letters alone, so these columns need no header.</summary>
    public bool AreLettersOf(IReadOnlyList<Column> columns)
    {
        return Map.Count > 0 && Map.All(entry => IsLetterOf(Mapped(entry.Key, columns), entry.Value));

        static bool IsLetterOf(Column? column, string given) => column?.Letter == given && column.Header != given;
    }

    /// <summary>
    /// The column that the user has named for a field: by its header, by one like it, or by its letter.
    /// </summary>
    public Column? Mapped(ChoreField field, IReadOnlyList<Column> columns)
    {
        if (Settled.TryGetValue(field, out var settled))
        {
            return settled;
        }

        if (!Map.TryGetValue(field, out var given))
        {
            return null;
        }

        var key = Words.Key(given);
        return columns.FirstOrDefault(column => column.Header.Equals(given.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? columns.FirstOrDefault(column => key != "" && Words.Key(column.Header) == key)
            ?? columns.FirstOrDefault(column => column.Letter == given);
    }
}
