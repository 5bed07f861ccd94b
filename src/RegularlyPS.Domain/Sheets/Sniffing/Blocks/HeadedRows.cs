using System.Globalization;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;

namespace RegularlyPS.Domain.Sheets.Sniffing.Blocks;

/// <summary>A header and the rows below it, with what every layout asks about them.</summary>
internal sealed class HeadedRows(Grid grid, ListBounds bounds, IReadOnlyList<Column> columns, ColumnRules rules)
{
    public Grid Grid => grid;

    public ListBounds Bounds => bounds;

    public ColumnRules Rules => rules;

    public RowPlace Place => bounds.Place;

    /// <summary>Null unless the user has named one.</summary>
    public CultureInfo? Culture => rules.Corrections.Culture;

    /// <summary>False if the list starts with a chore.</summary>
    public bool HasHeader => bounds.Body.FirstRow > bounds.HeaderRow;

    public object?[] HeaderCells => HasHeader ? grid.RowAt(bounds.HeaderRow)!.Cells : [];

    public IReadOnlyList<Column> AllColumns => columns;

    /// <summary>Those that the user has not excluded.</summary>
    public IReadOnlyList<Column> Columns => field ??= [.. columns.Where(column => !rules.Excludes(column))];

    public IReadOnlyList<GridRow> Rows => field ??= bounds.RowsIn(grid);

    /// <summary>The rows of a rota or a log, as the user's corrections leave them.</summary>
    public IReadOnlyList<GridRow> CorrectedRows => field ??= Corrected();

    public ColumnProfiles Profiles => field ??= new([.. Rows.Select(row => row.Cells)], rules.Types);

    /// <summary>The columns as a plain list reads them.</summary>
    public ColumnSniffer PlainColumns =>
        field ??= new(
            columns,
            Profiles,
            rules,
            mayHaveSidebars: bounds is { Table: null, IsSideways: false } && HasHeader
        );

    public ColumnMap Map => PlainColumns.Map;

    /// <summary>The columns that are headed by a frequency, such as "Weekly" or "Every day".</summary>
    public List<Column> FrequencyColumns => field ??= [.. Columns.Where(IsHeadedByFrequency)];

    /// <summary>
    /// A column is headed as periods and holds some. "Every day" may head ticks instead, and "Days" the days of a rota.
    /// </summary>
    public bool HasPeriodColumn =>
        rules.Maps(ChoreField.Period)
        || Columns.Any(column => this[column].Periods == PeriodEvidence.Header && !IsHeadedByFrequency(column));

    public ColumnProfile this[Column column] => Profiles[column];

    /// <summary>Null for a blank or an error.</summary>
    public TypedCell? TypeOf(object? cell) => rules.Types.Of(cell);

    /// <summary>The frequency that heads a column. Beside one another, D, W and M are days, weeks and months.</summary>
    public Frequency? FrequencyOf(Column column)
    {
        var initials = string.Concat(Columns.Select(each => each.Header).Where(header => header.Length == 1));
        var isInitial =
            column.Header.Length == 1 && initials.Length > 1 && "DWMQY".Contains(initials, StringComparison.Ordinal);
        return TitleText.Frequency(isInitial ? $"every {column.Header}" : column.Header);
    }

    public HeadedRows With(ColumnRules otherRules) => new(grid, bounds, columns, otherRules);

    public HeadedRows Within(CellRange body, IReadOnlyList<Column> own) =>
        new(grid, bounds with { Body = body }, own, rules);

    /// <summary>The same cells, where what was taken for the header is the first chore.</summary>
    public HeadedRows WithHeaderAsChore() =>
        Within(
            bounds.Body with
            {
                FirstRow = bounds.HeaderRow,
            },
            [.. columns.Select(column => column with { Header = "" })]
        );

    /// <summary>These roles, and one for each other column that says that it is not used.</summary>
    public ColumnMap MapOf(IEnumerable<ColumnRole> roles)
    {
        var used = roles.ToList();
        var others = columns
            .Except(used.Select(role => role.Column))
            .Where(column => column.Header != "" || !this[column].IsEmpty);
        return new([.. used, .. others.Select(RoleOf)]);

        ColumnRole RoleOf(Column column) =>
            rules.Excludes(column)
                ? new(column, ColumnUse.Excluded, null, "excluded")
                : ColumnRole.Unused(column, "no part of the layout");
    }

    private IReadOnlyList<GridRow> Corrected()
    {
        if (rules.Corrections is { FillDown.Count: 0, Exclude.Count: 0 })
        {
            return Rows;
        }

        var filler = new ColumnFiller(rules.FilledDown(Map));
        var filled = Rows.Select(row => row with { Cells = filler.Fill(row.Cells) });
        return [.. filled.Where(row => !rules.Corrections.Excludes(row.Cells.First(cell => cell is not null)))];
    }

    private bool IsHeadedByFrequency(Column column)
    {
        if (FrequencyOf(column) is not { IsExact: true } frequency || frequency.NamesMoment)
        {
            return false;
        }

        // "Per week" above numbers is a column of counts.
        return PeriodHeader.Read(column.Header) is null || !this[column].Most(cell => cell.Number > 1);
    }
}
