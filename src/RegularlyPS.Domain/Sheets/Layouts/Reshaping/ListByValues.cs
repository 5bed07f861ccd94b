using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// <code>
/// Feed the hens   | once a day
/// Sweep the porch | once a week
/// </code>
/// A plain list that has no header, or none that we know. Its columns are known by what they hold.
/// </summary>
internal sealed class ListByValues : Layout
{
    // With no header to go by, a few odd values are allowed, and no more.
    private const double ShareOfPeriods = 0.7;

    private readonly Table _table;
    private readonly Column? _periods;
    private readonly Column? _names;
    private readonly bool _hasHeader;

    /// <param name="table">Its header may turn out to be its first chore.</param>
    public ListByValues(Table table)
    {
        var top = table.Block.Header;
        _periods = PeriodsIn(table);
        _hasHeader = _periods is null || !HeaderJudge.IsPeriod(top.Cells.At(_periods));
        _table = _hasHeader ? table : table.With(table.Block.WithHeaderAsChore(), table.Rules);
        _periods = _table.Columns.FirstOrDefault(column => column.Slot == _periods?.Slot);
        _names = _periods is null ? null : NamesIn(_table, _periods);
    }

    public override ChoreLayout Kind => ChoreLayout.List;

    public override LayoutFit Fit => _names is null ? LayoutFit.None : LayoutFit.Likely;

    public override Block ToPlainList()
    {
        var known = new Dictionary<ChoreField, Column> { [ChoreField.Name] = _names!, [ChoreField.Period] = _periods! };
        if (!_hasHeader)
        {
            AddFirst(known, ChoreField.Owner, _table.Sample.HoldsKnownPeople);
            AddFirst(known, ChoreField.Room, _table.HoldsRooms);
        }

        var remarks = new Remarks();
        var columns = string.Join("; ", known.Select(each => $"{each.Key} = '{each.Value.Title}'"));
        var cause = _hasHeader ? "No header says which column holds the names" : "There is no header";
        remarks.Warn(
            $"{_table.Grid.PlaceOf(Math.Max(1, _table.Place.Row))}: {cause}, so the columns are known by their "
                + $"values: -Map @{{ {columns} }}."
        );
        return _table.Block with
        {
            Fit = HeaderFit.Reshaped,
            Rules = known.Aggregate(_table.Rules, (rules, each) => rules.With(each.Key, each.Value)),
            Remarks = remarks,
        };
    }

    private void AddFirst(Dictionary<ChoreField, Column> known, ChoreField field, Func<Column, bool> holdsIt)
    {
        if (_table.Columns.Except(known.Values).FirstOrDefault(holdsIt) is { } column)
        {
            known[field] = column;
        }
    }

    // Bare numbers under no header could as well be minutes or points.
    private static Column? PeriodsIn(Table table)
    {
        var sample = table.Rows.Count == 0 ? new Sample([table.Block.Header.Cells]) : table.Sample;
        var headed = table.HasPeriodColumn ? table.Map[ChoreField.Period] : null;
        var inWords = table.Columns.FirstOrDefault(column =>
            sample.Share(column, Sample.StatesPeriod) >= ShareOfPeriods
            && !PeriodHeader.NamesSomethingElse(column.Header)
        );
        return headed ?? inWords;
    }

    /// <summary>
    /// The column that speaks most of housework and repeats itself least. A table of periods has none.
    /// </summary>
    private static Column? NamesIn(Table table, Column periods)
    {
        var sample = table.Sample;
        return table
            .Columns.Where(column => column != periods && sample.HoldsText(column))
            .Where(column => !sample.HoldsPeriodWords(column) && !sample.HoldsKnownPeople(column))
            .Where(column => Headers.Match(column.Header)?.Field is null or ChoreField.Room)
            .OrderByDescending(column => Headers.IsThing(column.Header))
            .ThenByDescending(column => Math.Round(sample.Variety(column) + sample.ShareOfChores(column), 1))
            .FirstOrDefault();
    }
}
