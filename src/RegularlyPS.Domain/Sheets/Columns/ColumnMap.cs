using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>How headers are matched.</summary>
internal sealed record ColumnRules
{
    /// <summary>The header, or the column letter, that the user gives for a field.</summary>
    public IReadOnlyDictionary<ChoreField, string> Map { get; init; } = new Dictionary<ChoreField, string>();

    /// <summary>The rows have been through here before, and what is not under our own name is an extra column.</summary>
    public bool OwnNamesOnly { get; init; }

    /// <summary>Fields whose columns are not read.</summary>
    public IReadOnlySet<ChoreField> Ignored { get; init; } = new HashSet<ChoreField>();

    public Column? Mapped(ChoreField field, IReadOnlyList<Column> columns) =>
        !Map.TryGetValue(field, out var header)
            ? null
            : columns.FirstOrDefault(column => column.Header.Equals(header.Trim(), StringComparison.OrdinalIgnoreCase))
                ?? columns.FirstOrDefault(column =>
                    Words.Key(header) is { Length: > 0 } key && Words.Key(column.Header) == key
                )
                ?? columns.FirstOrDefault(column =>
                    column.Number is { } number && CellRange.ColumnName(number) == header
                );
}

/// <summary>Which column holds which field, settled from the headers and the values below them.</summary>
internal sealed class ColumnMap
{
    private readonly Column?[] _fields = new Column?[Enum.GetValues<ChoreField>().Length];

    public ColumnMap(
        IReadOnlyList<Column> columns,
        IReadOnlyList<object?[]> rows,
        ColumnRules rules,
        Action<string> warn
    )
    {
        foreach (var field in rules.Map.Keys)
        {
            _fields[(int)field] = rules.Mapped(field, columns);
        }

        var free = columns.Except(_fields).OfType<Column>().ToList();
        var matches = Candidates(free, rules);
        this[ChoreField.Name] ??= ChooseName(matches[ChoreField.Name], rules.OwnNamesOnly ? [] : free, rows, warn);
        var chores = this[ChoreField.Name] is { } name
            ? rows.Where(row => row.At(name) is { } cell && !name.Header.Equals(cell) && !Totals.IsLabel(cell)).ToList()
            : rows;
        this[ChoreField.Id] ??= matches[ChoreField.Id].FirstOrDefault(column => HoldsOurIds(column, chores, warn));
        if (!rules.Ignored.Contains(ChoreField.Period))
        {
            Period = PeriodChoice.Choose(
                this[ChoreField.Period],
                [.. matches[ChoreField.Period]],
                rules.OwnNamesOnly ? [] : [.. free.Except(_fields).OfType<Column>()],
                chores,
                warn
            );
            this[ChoreField.Period] = Period?.Column;
        }

        foreach (var field in Enum.GetValues<ChoreField>().Where(field => field > ChoreField.Period))
        {
            this[field] ??= matches[field]
                .FirstOrDefault(column => !Uses(column) && Fits(field, column, columns, chores, warn));
        }

        foreach (var field in rules.Ignored)
        {
            this[field] = null;
        }

        Fields = [.. Enum.GetValues<ChoreField>().Where(field => this[field] is not null)];
    }

    public PeriodColumn? Period { get; }

    /// <summary>The fields that have a column, in our order.</summary>
    public ChoreField[] Fields { get; }

    public Column? this[ChoreField field]
    {
        get => _fields[(int)field];
        private set => _fields[(int)field] = value;
    }

    public bool Uses(Column column) => _fields.Contains(column);

    private static ILookup<ChoreField, Column> Candidates(List<Column> columns, ColumnRules rules) =>
        columns
            .Select(column => (Column: column, Match: Headers.Match(column.Header)))
            .Where(candidate =>
                candidate.Match is { } match
                && (
                    !rules.OwnNamesOnly
                    || match.Field.ToString().Equals(candidate.Column.Header, StringComparison.OrdinalIgnoreCase)
                )
            )
            .OrderBy(candidate => candidate.Match!.Value.Rank)
            .ToLookup(candidate => candidate.Match!.Value.Field, candidate => candidate.Column);

    private static Column? ChooseName(
        IEnumerable<Column> headed,
        List<Column> others,
        IReadOnlyList<object?[]> rows,
        Action<string> warn
    )
    {
        var spare = others
            .Where(column => Headers.SpareName(column.Header) is not null)
            .OrderBy(column => Headers.SpareName(column.Header));

        // "Task" may only number the rows, beside a "Description" that names them.
        var candidates = headed.Concat(spare).ToList();
        var name = candidates.Find(column =>
            Headers.OwnField(column.Header) is not null && rows.Any(row => row.At(column) is not null)
        )
            ?? candidates.Find(column =>
                rows.Any(row => row.At(column) is string text && text.Any(char.IsLetter) && text != column.Header)
            )
            ?? candidates.FirstOrDefault();
        if (
            name is not null
            && headed.FirstOrDefault(column => column != name) is { } other
            && Variety(other) > Variety(name)
        )
        {
            warn(
                $"The names are read from column '{name.Header}', though '{other.Header}' has more different values. If those are the chores, use -Map @{{ Name = '{other.Header}' }}."
            );
        }

        return name;

        int Variety(Column column) => rows.Select(row => row.At(column)).OfType<string>().Distinct().Count();
    }

    private static bool HoldsOurIds(Column column, IReadOnlyList<object?[]> chores, Action<string> warn)
    {
        var ids = chores
            .Select(row => Cells.Plain(row.At(column)))
            .Where(id => id is not (null or CellError) && !column.Header.Equals(id));
        if (ids.FirstOrDefault(id => Scalars.WholeNumber(id!) is null) is not { } foreign)
        {
            return true;
        }

        if (ids.Any(id => Scalars.WholeNumber(id!) is not null))
        {
            warn(
                $"Column '{column.Header}' is not read as task ids, because {CellText.Quote(foreign)} is not a whole number. Rows are matched by name."
            );
        }

        return false;
    }

    private static bool Fits(
        ChoreField field,
        Column column,
        IReadOnlyList<Column> columns,
        IReadOnlyList<object?[]> chores,
        Action<string> warn
    ) =>
        (field, Words.Key(column.Header)) switch
        {
            // German for "day".
            (ChoreField.Tags, "tag") => !PeriodChoice.HoldsWords(column, chores)
                || !columns.Any(other =>
                    Words.Key(other.Header) is "aufgabe" or "aufgaben" or "tatigkeit" or "was" or "wer"
                ),

            // A completion's note is not its task's details.
            (ChoreField.Details, "note") => !columns.Any(other => other.Header == "TaskId")
                || !columns.Any(other => other.Header == "Date"),
            (ChoreField.LastPerformed, not "lastperformed") => MayHoldDates(column, chores, warn),
            (ChoreField.Owner, not "owner") => !HoldsTicks(column, chores),
            _ => true,
        };

    // "Assigned" may say whether, and not to whom. Under "Who", T and N are initials.
    private static bool HoldsTicks(Column column, IReadOnlyList<object?[]> chores)
    {
        var mayBeLetters = Words.Key(column.Header) is "assigned";
        var values = chores.Select(row => row.At(column)).OfType<object>();
        return values.Any()
            && values.All(cell =>
                Words.Key(CellText.Of(cell)) is var key
                && (
                    key is "true" or "false" or "yes" or "no"
                    || (mayBeLetters && key is "t" or "f" or "y" or "n" or "x" or "0" or "1")
                )
            );
    }

    // "Last" may hold who did it, and "Done on" a weekday or a tick.
    private static bool MayHoldDates(Column column, IReadOnlyList<object?[]> chores, Action<string> warn)
    {
        var values = chores
            .Select(row => row.At(column))
            .Where(cell => cell is not null && !(cell is string text && DateText.MeansBlank(text)));
        if (
            values.Take(2).Count() < 2
            || values.Any(cell => cell is string text ? text.Any(char.IsDigit) : cell is not bool)
        )
        {
            return true;
        }

        warn($"Column '{column.Header}' holds no dates, so it is not read as LastPerformed.");
        return false;
    }
}
