using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>A filled cell of a <see cref="Chart"/>.</summary>
internal sealed record ChartCell(int Row, int When, string Text);

/// <summary>What runs along the times of a <see cref="Chart"/>: the turns of one person, or of one chore.</summary>
internal sealed record ChartLine(int Row, string Label, List<ChartCell> Cells)
{
    public string? Room { get; init; }
}

/// <summary>A rota as it hangs on a wall, with times down one side, along the top or in the cells.</summary>
/// <param name="LabelsAre">Name or Owner, if a header says which the labels are.</param>
internal sealed record Chart(Table Table, Timeline Timeline, List<ChartLine> Lines, ChoreField? LabelsAre = null)
{
    private static readonly WordList Free = new("answers", "free");

    /// <summary>The different things that the cells say, ticks aside.</summary>
    public List<string> Texts =>
        field ??= [.. Lines.SelectMany(line => line.Cells).Select(cell => cell.Text).Distinct().Where(IsNoTick)];

    public static Chart? In(Table table)
    {
        // "Weekly" is neither a person nor a chore, whatever heads it.
        var statesPeriods =
            table.HasPeriodColumn || table.Columns.Any(column => table.Sample.Most(column, Sample.StatesRhythm));
        return statesPeriods ? null : TimesAcross(table) ?? TimesDown(table) ?? TimesInCells(table);
    }

    public static bool IsNoTick(string text) => !Table.MarksDone(text);

    private static Chart? TimesDown(Table table)
    {
        // There may be several, as in "Week | From | To".
        var times = (
            from column in table.Columns
            where !Headers.SaysLast(column.Header)
            let read = Timeline.Read(CellsOf(column), column.Header, table.Culture)
            where read is not null && (!read.IsCycle || column == table.Columns[0] || Headers.IsDate(column.Header))
            orderby read.IsCycle
            select (Column: column, Timeline: read)
        ).ToList();
        if (times is not [(_, var timeline), ..])
        {
            return null;
        }

        // Beside a column headed Chore or Who, each row is one turn.
        var columns = table
            .Columns.Except(times.Select(each => each.Column))
            .Where(column => column.Header != "")
            .ToList();
        if (columns.Exists(SpeaksOfOneTurn))
        {
            return null;
        }

        var lines = columns.Where(column => Headers.Match(column.Header) is null or { IsLoose: true }).Select(LineOf);
        return new(table, timeline, [.. lines.Where(line => line.Cells.Count > 0)]);

        List<object?> CellsOf(Column column) => [.. table.Rows.Select(row => row.Cells.At(column))];

        ChartLine LineOf(Column column)
        {
            var cells = table.Rows.Select((row, i) => CellAt(row, column, timeline[i]));
            return new(table.Block.Header.Number, column.Header, [.. cells.OfType<ChartCell>()]);
        }
    }

    private static Chart? TimesAcross(Table table)
    {
        var labels = table.Columns.FirstOrDefault(column => FieldOf(column) == ChoreField.Name) ?? table.Columns[0];
        var columns = table.Columns.Where(column => column.Slot > labels.Slot && FieldOf(column) is null).ToList();
        var headers = columns.ConvertAll(column => table.Block.Header.Cells.At(column));
        if (Timeline.Read(headers, labels.Header, table.Culture) is not { } timeline)
        {
            return null;
        }

        var lines = RowsAsLines(table, labels, row => columns.Select((column, i) => CellAt(row, column, timeline[i])));

        // "Name" may head either.
        var labelsAre = Headers.OwnField(labels.Header) == ChoreField.Name ? null : FieldOf(labels);
        return new(table, timeline, lines, labelsAre == ChoreField.Room ? ChoreField.Name : labelsAre);
    }

    // "Chore | Alex | Sam", with the weekdays of each person's turns in the cells.
    private static Chart? TimesInCells(Table table)
    {
        var labels = table.Columns.FirstOrDefault(column => FieldOf(column) == ChoreField.Name);
        var people = table
            .Columns.Where(column =>
                FieldOf(column) is null && !Headers.IsDate(column.Header) && Resembles.People(column.Header)
            )
            .Where(column => table.Sample.Most(column, NamesWeekdays))
            .ToList();
        if (labels is null || people.Count < 2)
        {
            return null;
        }

        return new(table, Timeline.Week, RowsAsLines(table, labels, TurnsIn), ChoreField.Name);

        static bool NamesWeekdays(object value) => Periods.WeekdaysIn(value).Count > 0;

        IEnumerable<ChartCell> TurnsIn(GridRow row) =>
            from person in people
            from day in Periods.WeekdaysIn(row.Cells.At(person))
            select new ChartCell(row.Number, (int)day, person.Header);
    }

    private static List<ChartLine> RowsAsLines(
        Table table,
        Column labels,
        Func<GridRow, IEnumerable<ChartCell?>> cellsOf
    )
    {
        var rooms = table.Columns.FirstOrDefault(column => column != labels && FieldOf(column) == ChoreField.Room);
        var lines = new List<ChartLine>();
        foreach (var row in table.Rows)
        {
            if (Table.TextOf(row.Cells.At(labels)) is { } label && label != labels.Header && !TotalLabel.IsIn(label))
            {
                lines.Add(
                    new(row.Number, label, [.. cellsOf(row).OfType<ChartCell>()])
                    {
                        Room = Table.TextOf(row.Cells.At(rooms)),
                    }
                );
            }
        }

        return lines;
    }

    private static ChoreField? FieldOf(Column column) => Headers.Match(column.Header)?.Field;

    private static bool SpeaksOfOneTurn(Column column)
    {
        var namesChoreOrOwner =
            Headers.Match(column.Header) is { IsLoose: false, Field: ChoreField.Name or ChoreField.Owner };
        var speaksOfDoing = Headers.SaysDone(column.Header) || Headers.IsDoneBy(column.Header);
        return namesChoreOrOwner || speaksOfDoing || column.Header.EndsWith('?');
    }

    private static ChartCell? CellAt(GridRow row, Column column, int? when)
    {
        var text = Table.TextOf(row.Cells.At(column));
        var isEmpty = text is null || Resembles.Untick(text) || Free.Matches(text);
        return isEmpty || when is null ? null : new(row.Number, when.Value, WithoutBox(text!));
    }

    // "[ ] Alex", to be ticked off.
    private static string WithoutBox(string text) => text is ['[', _, ']', _, ..] ? text["[ ]".Length..].Trim() : text;
}
