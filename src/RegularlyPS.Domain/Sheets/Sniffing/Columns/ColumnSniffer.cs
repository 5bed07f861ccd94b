using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>
/// Gives each column its role: as the user says, else as remembered, else by its header and the values below it.
/// </summary>
internal sealed class ColumnSniffer
{
    private const string ByHeader = "its header";

    private readonly IReadOnlyList<Column> _columns;
    private readonly ColumnRules _rules;
    private readonly List<ColumnRole> _roles = [];
    private readonly List<Guess> _guesses = [];

    /// <param name="mayHaveSidebars">The columns are all those of a sheet, so some may be lists of their own.</param>
    public ColumnSniffer(
        IReadOnlyList<Column> columns,
        ColumnProfiles rows,
        ColumnRules rules,
        bool mayHaveSidebars = false
    )
    {
        (_columns, _rules) = (columns, rules);
        TakeKnown(rows);
        if (mayHaveSidebars)
        {
            _roles.AddRange(Sidebars.Among(columns, Free(), rows.AllRows, _guesses.Add));
        }

        var headed = HeadedAsFields();
        var names = new NameChoice(Guessable(), rows, _guesses.Add);
        Take(ChoreField.Name, () => names.Among([.. headed[ChoreField.Name]]), ByHeader);

        var chores = ColumnOf(ChoreField.Name) is { } column ? rows.Where(row => NamesChore(row, column)) : rows;
        var contents = new ColumnContents(columns, chores, _guesses.Add);
        Take(ChoreField.Id, () => headed[ChoreField.Id].FirstOrDefault(contents.HoldsOurIds), ByHeader);
        TakeThing(names);
        TakePeriod([.. headed[ChoreField.Period].Where(IsFree)], chores);
        foreach (var field in ChoreFields.Optional)
        {
            var free = headed[field].Where(IsFree);
            Take(field, () => free.FirstOrDefault(each => contents.Suits(field, each)), ByHeader);
        }

        var judgesByValues = !rules.OwnNamesOnly && ColumnOf(ChoreField.Name) is not null;
        if (judgesByValues)
        {
            Take(ChoreField.Owner, () => names.People ?? Free().Find(contents.HoldsOwners), "it holds people");
        }

        foreach (var field in ExtraColumn.Fields.Except(rules.Ignored))
        {
            _roles.AddRange(ColumnOf(field) is null ? rules.RolesOf(field, columns) : []);
            Take(field, () => contents.BestExtra(field, Free()), ByHeader);
        }

        if (judgesByValues)
        {
            _guesses.AddRange(UnusedColumns.Among(Free(), new(_roles), chores, rules.Corrections));
        }

        var unused = Free().Where(each => each.Header != "" || rows.AllRows.Any(row => row.At(each) is not null));
        Map = new([.. _roles.Select(UnlessIgnored), .. unused.Select(Unused)]);
    }

    public ColumnMap Map { get; }

    /// <summary>The caller adds their <see cref="Guess.Place"/>.</summary>
    public IReadOnlyList<Guess> Guesses => _guesses;

    /// <summary>The remembered columns that are no longer there.</summary>
    public IReadOnlyList<RememberedColumn> Gone { get; private set; } = [];

    // Headings, totals and the header again would give a wrong idea of what the columns hold.
    private static bool NamesChore(object?[] row, Column names) =>
        row.At(names) is { } name && !names.Header.Equals(name) && !TotalLabel.IsIn(name);

    private static ColumnRole Unused(Column column)
    {
        var unknown = column.Header == "" ? "it has no header" : "unknown header";
        return ColumnRole.Unused(column, Headers.FieldOf(column) is { } field ? $"not taken for {field}" : unknown);
    }

    private void TakeKnown(ColumnProfiles rows)
    {
        // Fixed days may be mapped to the column of periods, which must stay free until the periods are found.
        var mapped = _rules
            .MappedFields.Union(_rules.Corrections.Map.Keys)
            .SelectMany(field => _rules.RolesOf(field, _columns));
        _roles.AddRange(
            mapped.Where(role =>
                !ExtraColumn.IsExtra(role.Field!.Value) || rows[role.Column].Periods == PeriodEvidence.None
            )
        );
        _roles.AddRange(
            Free().Where(_rules.Excludes).Select(column => new ColumnRole(column, ColumnUse.Excluded, null, "excluded"))
        );
        if (_rules.Remembered is { } remembered)
        {
            var recalled = new RecalledColumns(remembered, _columns, _roles, _rules.Corrections);
            _roles.RemoveAll(role =>
                recalled.Roles.Exists(other => other.Column == role.Column && other.Field == role.Field)
            );
            _roles.AddRange(recalled.Roles);
            Gone = recalled.Gone;
        }
    }

    private void Take(ChoreField field, Func<Column?> find, string reason)
    {
        var isOpen = ColumnOf(field) is null && _rules.Corrections.SourceOf(field) is null;
        if (isOpen && find() is { } column)
        {
            _roles.Add(new(column, ColumnUse.Field, field, reason));
        }
    }

    private void TakeThing(NameChoice names)
    {
        // A list with ids has been loaded before, and its names are those of its tasks.
        var mayJoin = ColumnOf(ChoreField.Id) is null && !_rules.Maps(ChoreField.Name) && _rules.Remembered is null;
        if (mayJoin && ColumnOf(ChoreField.Name) is { } column && names.ThingAndAction(column) is var (thing, action))
        {
            _roles.RemoveAll(role => role.Field == ChoreField.Name);
            _roles.Add(new(thing, ColumnUse.Thing, ChoreField.Name, "what the work is done to"));
            _roles.Add(new(action, ColumnUse.Field, ChoreField.Name, "what is done"));
        }
    }

    private void TakePeriod(List<Column> headed, ColumnProfiles chores)
    {
        var known = _roles.FindAll(role => role.Field == ChoreField.Period);
        var isSupplied = known.Count == 0 && _rules.Corrections.SourceOf(ChoreField.Period) is not null;
        var isSettled = known.Count > 1 || known is [{ Unit: not null }];
        if (isSupplied || isSettled || _rules.Ignored.Contains(ChoreField.Period))
        {
            return;
        }

        var choice = new PeriodChoice(Guessable(), chores, _guesses.Add);
        _roles.RemoveAll(known.Contains);
        _roles.AddRange(known is [var named] ? choice.Named(named) : choice.Among(headed));
    }

    /// <summary>The columns whose headers name each field, the best first.</summary>
    private ILookup<ChoreField, Column> HeadedAsFields() =>
        (
            from column in Free()
            let match = Headers.Match(column.Header)
            where match is not null
            where
                !_rules.OwnNamesOnly || column.Header.Equals($"{match.Value.Field}", StringComparison.OrdinalIgnoreCase)
            orderby match.Value.Rank
            select (match.Value.Field, Column: column)
        ).ToLookup(each => each.Field, each => each.Column);

    private ColumnRole UnlessIgnored(ColumnRole role) =>
        role is { Field: { } field, Use: not ColumnUse.Thing } && _rules.Ignored.Contains(field)
            ? ColumnRole.Unused(role.Column, $"{field} is given otherwise")
            : role;

    private Column? ColumnOf(ChoreField field) =>
        _roles.Find(role => role.Field == field && role.Use != ColumnUse.Thing)?.Column;

    private bool IsFree(Column column) => !_roles.Exists(role => role.Column == column);

    private List<Column> Free() => [.. _columns.Where(IsFree)];

    private List<Column> Guessable() => _rules.OwnNamesOnly ? [] : Free();
}
