using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>Which column holds which field, settled from the headers and the values below them.</summary>
internal sealed class ColumnMap
{
    private static readonly ChoreField[] AllFields = Enum.GetValues<ChoreField>();

    private readonly Column?[] _columnOfField = new Column?[AllFields.Length];

    public ColumnMap(
        IReadOnlyList<Column> columns,
        IReadOnlyList<object?[]> rows,
        ColumnRules rules,
        Action<string> warn
    )
    {
        foreach (var field in rules.Map.Keys.Where(field => !ExtraColumn.IsExtra(field)))
        {
            this[field] = rules.Mapped(field, columns);
        }

        var headed = ByField(Unused(columns), rules);
        var mayGuess = !rules.OwnNamesOnly;
        this[ChoreField.Name] ??= NameChoice.Choose(
            headed[ChoreField.Name],
            mayGuess ? Unused(columns) : [],
            rows,
            warn
        );

        var chores = new Sample(ChoresAmong(rows));
        var contents = new ColumnContents(columns, chores, warn);
        this[ChoreField.Id] ??= headed[ChoreField.Id].FirstOrDefault(contents.HoldsOurIds);
        if (!rules.Ignored.Contains(ChoreField.Period))
        {
            var choice = new PeriodChoice(mayGuess ? Unused(columns) : [], chores, warn);
            Period = this[ChoreField.Period] is { } mapped
                ? choice.Mapped(mapped)
                : choice.Among([.. headed[ChoreField.Period]]);
            this[ChoreField.Period] = Period?.Column;
        }

        foreach (var field in AllFields.Where(field => field > ChoreField.Period))
        {
            this[field] ??= headed[field].FirstOrDefault(column => !Uses(column) && contents.Suit(field, column));
        }

        foreach (var field in rules.Ignored)
        {
            this[field] = null;
        }

        Fields = [.. AllFields.Where(field => this[field] is not null)];
        Extras = ExtraColumn.Among(Unused(columns), chores, rules);
    }

    public PeriodColumn? Period { get; }

    /// <summary>The fields that have a column, in our order.</summary>
    public ChoreField[] Fields { get; }

    /// <summary>The columns of seasons and minutes, which are not among the <see cref="Fields"/>.</summary>
    public IReadOnlyList<ExtraColumn> Extras { get; }

    public Column? this[ChoreField field]
    {
        get => _columnOfField[(int)field];
        private set => _columnOfField[(int)field] = value;
    }

    public bool Uses(Column column) => _columnOfField.Contains(column);

    private List<Column> Unused(IReadOnlyList<Column> columns) => [.. columns.Where(column => !Uses(column))];

    /// <summary>The columns whose headers name each field, the best first.</summary>
    private static ILookup<ChoreField, Column> ByField(List<Column> columns, ColumnRules rules)
    {
        var matches = new List<(Column Column, HeaderMatch Match)>();
        foreach (var column in columns)
        {
            if (Headers.Match(column.Header) is { } match && (!rules.OwnNamesOnly || IsOwnName(column, match.Field)))
            {
                matches.Add((column, match));
            }
        }

        return matches.OrderBy(each => each.Match.Rank).ToLookup(each => each.Match.Field, each => each.Column);

        static bool IsOwnName(Column column, ChoreField field) =>
            field.ToString().Equals(column.Header, StringComparison.OrdinalIgnoreCase);
    }

    // Headings, totals and the header again would give a wrong idea of what the columns hold.
    private IReadOnlyList<object?[]> ChoresAmong(IReadOnlyList<object?[]> rows)
    {
        if (this[ChoreField.Name] is not { } names)
        {
            return rows;
        }

        return
        [
            .. rows.Where(row => row.At(names) is { } name && !names.Header.Equals(name) && !TotalLabel.IsIn(name)),
        ];
    }
}
