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

/// <summary>A rota as it hangs on a wall, with times down one side or along the top.</summary>
/// <param name="LabelsAre">Name or Owner, if a header says which the labels are.</param>
internal sealed record Chart(Table Table, Timeline Timeline, List<ChartLine> Lines, ChoreField? LabelsAre = null)
{
    // "Week | Dates | Kitchen | ...".
    private const int MostColumnsOfTimes = 2;

    private static readonly WordList Free = new("answers", "free");

    /// <summary>The different things that the cells say, ticks aside.</summary>
    public List<string> Texts =>
        field ??= [.. Lines.SelectMany(line => line.Cells).Select(cell => cell.Text).Distinct().Where(IsNoTick)];

    public static Chart? In(Table table) => table.HasPeriodColumn ? null : TimesAcross(table) ?? TimesDown(table);

    public static bool IsNoTick(string text) => !Resembles.Tick(text);

    private static Chart? TimesDown(Table table)
    {
        var timelines = table
            .Columns.Take(MostColumnsOfTimes)
            .Select(column => Timeline.Read(CellsOf(column), column.Header, table.Culture))
            .TakeWhile(timeline => timeline is not null)
            .ToList();
        if (timelines.OrderBy(timeline => timeline!.IsCycle).FirstOrDefault() is not { } timeline)
        {
            return null;
        }

        // Beside a column headed Chore or Who, each row is one turn.
        var columns = table.Columns.Skip(timelines.Count).Where(column => column.Header != "").ToList();
        if (
            columns.Exists(column =>
                Headers.Match(column.Header) is { IsLoose: false, Field: ChoreField.Name or ChoreField.Owner }
            )
        )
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
        var labels = table.Map[ChoreField.Name] ?? table.Columns[0];
        var columns = table.Columns.Where(column => column.Slot > labels.Slot && !table.Map.Uses(column)).ToList();
        var headers = columns.ConvertAll(column => table.Block.Header.Cells.At(column));
        if (Timeline.Read(headers, labels.Header, table.Culture) is not { } timeline)
        {
            return null;
        }

        var rooms = table.Map[ChoreField.Room] == labels ? null : table.Map[ChoreField.Room];
        var lines = new List<ChartLine>();
        foreach (var row in table.Rows)
        {
            if (Table.TextOf(row.Cells.At(labels)) is { } label && label != labels.Header && !TotalLabel.IsIn(label))
            {
                var cells = columns.Select((column, i) => CellAt(row, column, timeline[i])).OfType<ChartCell>();
                lines.Add(new(row.Number, label, [.. cells]) { Room = Table.TextOf(row.Cells.At(rooms)) });
            }
        }

        // "Name" may head either.
        var labelsAre = Headers.OwnField(labels.Header) == ChoreField.Name ? null : Headers.Match(labels.Header)?.Field;
        return new(table, timeline, lines, labelsAre == ChoreField.Room ? ChoreField.Name : labelsAre);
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
