using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// <code>
/// Job             | Daily | Weekly
/// Feed the hens   | x     |
/// Sweep the porch |       | x
/// </code>
/// A number in place of a tick counts the times, and a name is the owner. A row may be ticked under weekdays instead.
/// </summary>
internal sealed class TicksLayout(Table table) : Layout
{
    public override ChoreLayout Kind => ChoreLayout.Ticks;

    public override LayoutFit Fit
    {
        get
        {
            if (table.FrequencyColumns.Count == 0 || Names is null || !Marks.Any())
            {
                return LayoutFit.None;
            }

            if (table.FrequencyColumns.Count == 1 || table.HasPeriodColumn)
            {
                return LayoutFit.Possible;
            }

            var marks = Marks.ToList();
            var areMostMarks = marks.Count(IsMark) * 2 > marks.Count;
            return areMostMarks ? LayoutFit.Sure : LayoutFit.Possible;
        }
    }

    private Dictionary<Column, Frequency> Frequencies =>
        field ??= table.FrequencyColumns.ToDictionary(column => column, column => table.FrequencyOf(column)!);

    private List<Column> Weekdays =>
        field ??= [.. Others.Where(column => Timeline.WeekdayIn(column.Header) is not null)];

    private IEnumerable<Column> Others => table.Columns.Except(table.FrequencyColumns);

    private ColumnMap MapOfOthers => field ??= new([.. Others], table.Sample.AllRows, table.Rules, warn: _ => { });

    // Whatever heads it, the column of words beside the ticks holds the names.
    private Column? Names =>
        MapOfOthers[ChoreField.Name]
        ?? Others
            .Except(Weekdays)
            .LastOrDefault(column => column.Slot < table.FrequencyColumns[0].Slot && table.Sample.HoldsText(column));

    private IEnumerable<object> Marks =>
        table.Sample.AllRows.SelectMany(row =>
            MarkedIn(row, table.FrequencyColumns).Select(column => Cells.Plain(row.At(column))!)
        );

    public override Block ToPlainList()
    {
        var remarks = new Remarks();
        var nextSlot = table.Grid.Columns.Count;
        var (periods, owners) = (new Column(nextSlot, "Period"), new Column(nextSlot + 1, "Owner"));
        var rows = table.Rows.Select(row => WithPeriodAndOwners(row, nextSlot, remarks)).ToList();
        var namesOwners = MapOfOthers[ChoreField.Owner] is null && rows.Exists(row => row.Cells.At(owners) is not null);

        // A column that was headed Period has lost to the ticks, by -Layout.
        var kept = Others.Where(column => column != MapOfOthers[ChoreField.Period]);
        List<Column> columns = [.. kept, periods, .. namesOwners ? [owners] : Array.Empty<Column>()];
        return new(HeaderFit.Reshaped, table.Block.Header, columns, rows)
        {
            Layout = Kind,
            IsReshaped = true,
            Rules = table.Rules.With(ChoreField.Name, Names!).With(ChoreField.Period, periods),
            Remarks = remarks,
        };
    }

    private static bool IsMark(object value) =>
        Resembles.Tick(value) || Periods.BareNumber(value) > 0 || (value is string text && Resembles.People(text));

    private static IEnumerable<Column> MarkedIn(object?[] row, List<Column> columns) =>
        columns.Where(column =>
            Cells.Plain(row.At(column)) is { } value and not CellError
            && !Resembles.Untick(value)
            && !column.Header.Equals(value)
        );

    private GridRow WithPeriodAndOwners(GridRow row, int nextSlot, Remarks remarks)
    {
        var marked = MarkedIn(row.Cells, table.FrequencyColumns)
            .OrderBy(column => Frequencies[column].DaysOrNever)
            .ToList();
        var cells = new object?[nextSlot + 2];
        foreach (var column in Others)
        {
            cells[column.Slot] = row.Cells.At(column);
        }

        if (marked is [var first, ..] && !TotalLabel.IsIn(row.Cells.At(Names)))
        {
            var mark = Cells.Plain(row.Cells.At(first))!;
            var times = Periods.BareNumber(mark);
            cells[nextSlot] =
                times > 1 ? $"{CellText.Of(mark)} times {Frequencies[first].Phrase}" : Frequencies[first].Phrase;
            cells[nextSlot + 1] = NamesOwner(mark) ? mark : null;
        }
        else if (MarkedIn(row.Cells, Weekdays).ToList() is [_, ..] days && !TotalLabel.IsIn(row.Cells.At(Names)))
        {
            cells[nextSlot] = Timeline.NameOf(days.ConvertAll(day => Timeline.WeekdayIn(day.Header)!.Value));
            var people = days.Select(row.Cells.At).OfType<object>().Where(NamesOwner).SelectMany(Turn.PeopleIn);
            cells[nextSlot + 1] = PlainChore.OwnersCell(people);
        }

        if (marked.Count > 1 && cells[nextSlot] is not null)
        {
            remarks.Warn(
                $"{table.Grid.PlaceOf(row.Number)}: The row is ticked under several frequencies. "
                    + $"A task has one, and gets the most frequent, '{marked[0].Header}'."
            );
        }

        return row with
        {
            Cells = cells,
        };
    }

    private static bool NamesOwner(object mark) =>
        mark is string text && !Resembles.Tick(text) && Periods.InWords(text) is null && Resembles.People(text);
}
