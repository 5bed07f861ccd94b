using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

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
        var names = new NameChoice(mayGuess ? Unused(columns) : [], new Sample(rows), warn);
        this[ChoreField.Name] ??= names.Among([.. headed[ChoreField.Name]]);

        var chores = new Sample(ChoresAmong(rows));
        var contents = new ColumnContents(columns, chores, warn);
        this[ChoreField.Id] ??= headed[ChoreField.Id].FirstOrDefault(contents.HoldsOurIds);

        // A list with ids has been loaded before, and its names are those of its tasks.
        var mayJoinNames = this[ChoreField.Id] is null && !rules.Map.ContainsKey(ChoreField.Name);
        if (mayJoinNames && this[ChoreField.Name] is { } column && names.ThingAndAction(column) is var (thing, action))
        {
            (Thing, this[ChoreField.Name]) = (thing, action);
        }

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
            this[field] ??= headed[field].FirstOrDefault(each => !Uses(each) && contents.Suit(field, each));
        }

        var judgesByValues = mayGuess && this[ChoreField.Name] is not null;
        if (judgesByValues)
        {
            this[ChoreField.Owner] ??= names.People ?? Unused(columns).Find(contents.HoldsOwners);
        }

        Extras = ExtraColumn.Among(Unused(columns), chores, rules);
        if (judgesByValues)
        {
            UnusedColumns.Warn(this, Unused(columns).Except(Extras.Select(extra => extra.Column)), chores, warn);
        }

        foreach (var field in rules.Ignored)
        {
            this[field] = null;
        }

        Fields = [.. AllFields.Where(field => this[field] is not null)];
    }

    public PeriodColumn? Period { get; }

    /// <summary>The fields that have a column, in our order.</summary>
    public ChoreField[] Fields { get; }

    /// <summary>The columns of seasons and minutes, which are not among the <see cref="Fields"/>.</summary>
    public IReadOnlyList<ExtraColumn> Extras { get; }

    /// <summary>What the work is done to, where the column of names has only "Oil" or "Inspect".</summary>
    public Column? Thing { get; }

    public Column? this[ChoreField field]
    {
        get => _columnOfField[(int)field];
        private set => _columnOfField[(int)field] = value;
    }

    public bool Uses(Column column) => column == Thing || _columnOfField.Contains(column);

    /// <summary>The name of a row that has this in the column of names: "Chain: Oil" for "Oil".</summary>
    public string NameOf(string name, object?[] row) =>
        row.At(Thing) is { } thing and not CellError && !Scalars.MeansNone(thing)
            ? $"{Cells.Text(thing).Trim()}: {name}"
            : name;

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
