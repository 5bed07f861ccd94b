using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// <code>
/// Day        | Job             | Whose turn
/// 2025-10-04 | Sweep the porch | Alex
/// 2025-10-18 | Sweep the porch | Sam
/// </code>
/// </summary>
internal sealed class RotaLayout : RowsLayout
{
    // A list that states its periods is a rota only if repeating is its habit, and not a mistake.
    private const double ShareOfRepeats = 0.25;

    // These speak of one turn, and not of the chore.
    private static readonly ChoreField[] FieldsOfTurn =
    [
        ChoreField.Id,
        ChoreField.Name,
        ChoreField.Period,
        ChoreField.Owner,
        ChoreField.LastPerformed,
        ChoreField.Due,
    ];

    private readonly Timeline? _timeline;

    public RotaLayout(Table table)
        : base(table)
    {
        var candidates = table.Columns.Where(MaySayWhen).ToList();
        if (candidates.Count > 0 && Names is not null && !HasTaskIds)
        {
            // Of "Week | Day", the days would make every chore weekly.
            var timelines = candidates.Select(column =>
                Timeline.Read(FilledDown(column), column.Header, table.Culture)
            );
            _timeline = timelines.OfType<Timeline>().OrderBy(timeline => timeline.IsCycle).FirstOrDefault();
        }
    }

    public override ChoreLayout Kind => ChoreLayout.Rota;

    public override LayoutFit Fit
    {
        get
        {
            if (_timeline is null)
            {
                return LayoutFit.None;
            }

            // A rota logs nothing, so these days would be lost.
            if (Table.Map[ChoreField.LastPerformed] is { } done && Table.Sample.Share(done, Table.IsDay) > 0)
            {
                return LayoutFit.Possible;
            }

            var repeats = Turns.ByChore(AllTurns).Sum(turns => turns.DistinctBy(turn => turn.When).Count() - 1);
            if (!Table.HasPeriodColumn)
            {
                return repeats > 0 ? LayoutFit.Likely : LayoutFit.Possible;
            }

            // "Vacuum | Weekly | Monday" and "Vacuum | Weekly | Thursday" are two weekly chores.
            return !_timeline.IsCycle && repeats >= AllTurns.Count * ShareOfRepeats
                ? LayoutFit.Likely
                : LayoutFit.Possible;
        }
    }

    private List<Turn> AllTurns => field ??= [.. ChoreRows.Select(TurnIn)];

    public static bool IsHeadedAsTimes(Column column) =>
        Headers.IsDate(column.Header) || Timeline.IsWeekHeader(column.Header);

    public override Block ToPlainList()
    {
        // Once the turns are collapsed, every chore has a period.
        var undated = AllTurns.Find(turn => turn.When is null && turn.Chore[ChoreField.Period] is null);
        var list = Turns.Collapse(Kind, Table, _timeline!, AllTurns);
        if (undated is not null)
        {
            var place = Table.Grid.PlaceOf(undated.Chore.Row);
            list.Remarks.Warn(
                $"{place}: The day of {Wording.Quote(undated.Chore.Name)} cannot be read, so rows like it "
                    + "count in no period."
            );
        }

        return list.ToBlock();
    }

    private bool MaySayWhen(Column column)
    {
        if (IsHeadedAsTimes(column))
        {
            return true;
        }

        var field = Headers.Match(column.Header)?.Field;
        return field is null or ChoreField.Due or ChoreField.LastPerformed && !Table.HasPeriodColumn;
    }

    private Turn TurnIn(GridRow row, int index)
    {
        var chore = ChoreIn(row, Table.Map.Fields.Except(FieldsOfTurn));
        chore[ChoreField.Period] = Table.HasPeriodColumn ? PeriodIn(row) : null;
        foreach (var extra in Table.Map.Extras)
        {
            chore[extra.Field] = extra.UnderOwnName(row.Cells.At(extra.Column));
        }

        return new(chore, _timeline![index], Turn.PeopleIn(row.Cells.At(People)));
    }

    // A bare number needs its header, which the plain list will not have. What cannot be read is reported there.
    private object? PeriodIn(GridRow row)
    {
        var periods = Table.Map.Period!;
        var source = periods.Source(row.Cells);
        var cell = row.Cells.At(source);
        try
        {
            return Periods.BareNumber(Cells.Plain(cell)) is null ? cell : periods.Read(cell!, row.Cells, source).Days;
        }
        catch (ProblemException)
        {
            return $"{Table.TextOf(cell)} under {source.Header}";
        }
    }
}
