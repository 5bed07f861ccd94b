using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Columns;

/// <summary>Finds the columns of a remembered reading again, by their headers alone.</summary>
internal sealed class RecalledColumns
{
    private const string Reason = "remembered";

    /// <param name="corrected">The roles that the user has given, which outrank those remembered.</param>
    public RecalledColumns(
        RememberedReading remembered,
        IReadOnlyList<Column> columns,
        List<ColumnRole> corrected,
        Corrections corrections
    )
    {
        var free = columns.ToList();
        var unfound = new List<RememberedColumn>();
        foreach (var known in remembered.Columns)
        {
            var column = free.Find(each => Names.Same(each.Title, known.Header));
            var isShared = column is null && Roles.Exists(role => Names.Same(role.Column.Title, known.Header));
            column = isShared ? Roles.Find(role => Names.Same(role.Column.Title, known.Header))!.Column : column;
            if (column is null)
            {
                unfound.Add(known);
                continue;
            }

            free.Remove(column);
            Roles.Add(new(column, known.Use, known.Field, Reason) { Unit = known.Unit });
        }

        foreach (var known in unfound.Where(known => known.Use != ColumnUse.NotUsed))
        {
            if (free.Find(column => IsOtherHeaderFor(known, column)) is { } renamed)
            {
                free.Remove(renamed);
                var unit = PeriodHeader.Read(renamed.Header) is { NamesUnit: true } header ? header.Unit : known.Unit;
                Roles.Add(new(renamed, known.Use, known.Field, $"{Reason} as '{known.Header}'") { Unit = unit });
            }
            else if (!corrections.Excludes(known.Header) && !corrections.Map.ContainsKey(known.Field!.Value))
            {
                Gone.Add(known);
            }
        }

        // A column that the user maps as it was remembered keeps its unit, and the columns that help to read it.
        var changed = corrections
            .Map.Keys.Where(field => !corrected.Exists(role => role.Field == field && IsRecalled(role)))
            .ToList();
        changed.AddRange(corrected.Where(role => role.Use == ColumnUse.Part).Select(role => role.Field!.Value));
        Roles.RemoveAll(role => role.Field is { } field && changed.Contains(field));
        var retaken = corrected.Where(role => !IsRecalled(role)).Select(role => role.Column).ToList();
        Roles.RemoveAll(role => retaken.Contains(role.Column));
    }

    public List<ColumnRole> Roles { get; } = [];

    public List<RememberedColumn> Gone { get; } = [];

    /// <summary>Most of the remembered headers are among these.</summary>
    public static bool AreAmong(RememberedReading remembered, IReadOnlyList<Column> columns) =>
        remembered.Columns.Count(known => columns.Any(column => Names.Same(column.Header, known.Header))) * 2
        > remembered.Columns.Count;

    private static bool IsOtherHeaderFor(RememberedColumn known, Column column)
    {
        var field = known.Field!.Value;
        return known.Use switch
        {
            _ when Words.Key(column.Header) == Words.Key(known.Header) => true,
            ColumnUse.PeriodUnits or ColumnUse.PeriodCounts => UnitColumns.IsHeadedAsUnits(column),
            ColumnUse.PeriodTimes => false,
            _ when ExtraColumn.IsExtra(field) => ExtraColumn.FitOf(field, column.Header) >= ExtraHeader.Synonym,
            _ => Headers.FieldOf(column) == field
                || (field == ChoreField.Name && Headers.FallbackNameRank(column.Header) is not null),
        };
    }

    private bool IsRecalled(ColumnRole given) =>
        Roles.Exists(role =>
            role.Column == given.Column
            && role.Field == given.Field
            && role.Use is ColumnUse.Field or ColumnUse.WeekdayNumbers
        );
}
