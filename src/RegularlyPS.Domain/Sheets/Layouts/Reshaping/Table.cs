using System.Globalization;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>A header and its rows, with what every layout asks about them.</summary>
internal sealed class Table(Grid grid, Block block, ColumnRules rules, CultureInfo? culture)
{
    // Enough to tell what each column holds.
    private const int RowsMapped = 200;

    public Grid Grid => grid;

    public Block Block => block;

    public ColumnRules Rules => rules;

    /// <summary>Null unless the user has named one.</summary>
    public CultureInfo? Culture => culture;

    public IReadOnlyList<Column> Columns => block.Columns;

    public IReadOnlyList<GridRow> Rows => block.Rows;

    public RowPlace Place => grid.PlaceOf(block.Header.Number);

    public Sample Sample => field ??= new([.. Rows.Take(RowsMapped).Select(row => row.Cells)]);

    /// <summary>The columns as a plain list would read them.</summary>
    public ColumnMap Map => field ??= new(Columns, Sample.AllRows, rules, warn: _ => { });

    /// <summary>The columns that are headed by a frequency, such as "Weekly" or "Every day".</summary>
    public List<Column> FrequencyColumns => field ??= [.. Columns.Where(IsHeadedByFrequency)];

    /// <summary>
    /// A column is headed as periods and holds some. "Every day" may head ticks instead, and "Days" the days of a rota.
    /// </summary>
    public bool HasPeriodColumn =>
        rules.Map.ContainsKey(ChoreField.Period)
        || Columns.Any(column => IsPeriodColumn(column) && !IsHeadedByFrequency(column));

    /// <summary>The cell as trimmed text, or null if it is blank, an error or a word for nothing.</summary>
    public static string? TextOf(object? cell) =>
        cell is null or CellError || Scalars.MeansNone(cell) ? null : Cells.Text(cell).Trim();

    /// <summary>The frequency that heads a column. Beside one another, D, W and M are days, weeks and months.</summary>
    public Frequency? FrequencyOf(Column column)
    {
        var initials = string.Concat(Columns.Select(each => each.Header).Where(header => header.Length == 1));
        var isInitial =
            column.Header.Length == 1 && initials.Length > 1 && "DWMQY".Contains(initials, StringComparison.Ordinal);
        return TitleText.Frequency(isInitial ? $"every {column.Header}" : column.Header);
    }

    /// <summary>The same place in the file, read under another header or by other rules.</summary>
    public Table With(Block other, ColumnRules otherRules) => new(grid, other, otherRules, culture);

    /// <summary>The value is a whole date, with its year.</summary>
    public bool IsDay(object value)
    {
        var isSmallNumber = Periods.BareNumber(Cells.Plain(value)) < Timeline.LowestSerial;
        var mayBeDay = value is not string text || text.Any(char.IsDigit);
        return !isSmallNumber
            && mayBeDay
            && Dates.Readings(Cells.Plain(value), culture ?? CultureInfo.CurrentCulture).Count > 0;
    }

    public bool HoldsRooms(Column column) =>
        Sample.Most(column, value => value is string text && TitleText.IsRoom(text));

    /// <summary>Most of the column's values are words such as "done".</summary>
    public bool SaysDoneIn(Column column) =>
        Sample.Most(column, value => value is string text && Headers.IsDoneWord(text));

    private bool IsHeadedByFrequency(Column column)
    {
        if (FrequencyOf(column) is not { IsExact: true } frequency || frequency.NamesMoment)
        {
            return false;
        }

        // "Per week" above numbers is a column of counts.
        return PeriodHeader.Read(column.Header) is null || !Sample.Most(column, value => Periods.BareNumber(value) > 1);
    }

    /// <summary>A tick, or a word such as "done".</summary>
    public static bool MarksDone(object value) =>
        Resembles.Tick(value) || (value is string text && Headers.IsDoneWord(text));

    private bool IsPeriodColumn(Column column) =>
        (Headers.Match(column.Header)?.Field == ChoreField.Period || PeriodHeader.Compound(column.Header) is not null)
        && Sample.Share(column, value => Periods.Read(value, PeriodUnit.Day) is not null) > 0;
}
