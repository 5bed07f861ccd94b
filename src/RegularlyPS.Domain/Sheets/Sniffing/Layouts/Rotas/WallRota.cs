using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>A filled cell of a <see cref="WallRota"/>.</summary>
internal sealed record RotaCell(int Row, int When, string Text);

/// <summary>What runs along the times of a <see cref="WallRota"/>: the turns of one person, or of one chore.</summary>
internal sealed record RotaLine(int Row, string Label, List<RotaCell> Cells)
{
    public string? Room { get; init; }
}

/// <summary>A rota as it hangs on a wall, with times down one side, along the top or in the cells.</summary>
/// <param name="LabelsAre">Name or Owner, if a header says which the labels are.</param>
internal sealed record WallRota(HeadedRows Block, Timeline Timeline, List<RotaLine> Lines, ChoreField? LabelsAre = null)
{
    private static readonly WordList Free = new("answers", "free");

    /// <summary>The columns that say when, where the times run down the side.</summary>
    public IReadOnlyList<Column> Times { get; init; } = [];

    /// <summary>The column of labels, unless they run along the top.</summary>
    public Column? Labels { get; init; }

    /// <summary>The columns whose cells are turns.</summary>
    public IReadOnlyList<Column> CellColumns { get; init; } = [];

    /// <summary>In a <see cref="DutyChart"/>, the blank columns whose headers are the chores.</summary>
    public IReadOnlyList<Column> ColumnsToTick { get; init; } = [];

    /// <summary>The different things that the cells say, ticks aside.</summary>
    public List<string> Texts =>
        field ??= [.. Lines.SelectMany(line => line.Cells).Select(cell => cell.Text).Distinct().Where(IsNoTick)];

    public static WallRota? In(HeadedRows block)
    {
        // "Weekly" is neither a person nor a chore, whatever heads it.
        var statesPeriods =
            block.HasPeriodColumn || block.Columns.Any(column => block[column].Most(cell => cell.StatesRhythm));
        return statesPeriods || block.Columns.Count == 0
            ? null
            : TimesAcross(block) ?? TimesDown(block) ?? TimesInCells(block);
    }

    public static bool IsNoTick(string text) => !Resembles.Tick(text) && !Headers.IsDoneWord(text);

    public static Column? RoomsBeside(Column labels, HeadedRows block) =>
        block.Columns.FirstOrDefault(column => column != labels && Headers.FieldOf(column) == ChoreField.Room);

    private static WallRota? TimesDown(HeadedRows block)
    {
        // There may be several, as in "Week | From | To".
        var times = (
            from column in block.Columns
            where !Headers.SaysLast(column.Header)
            let read = Timeline.Read(CellsOf(column), column.Header, block.Culture)
            where read is not null && (!read.IsCycle || column == block.Columns[0] || Headers.IsDate(column.Header))
            orderby read.IsCycle
            select (Column: column, Timeline: read)
        ).ToList();
        if (times is not [(_, var timeline), ..])
        {
            return null;
        }

        var timeColumns = times.ConvertAll(each => each.Column);
        var others = block.Columns.Except(timeColumns).ToList();
        if (DutyChart.In(block, others) is { } chart)
        {
            return new(block, timeline, chart.Lines(block, timeline), ChoreField.Name)
            {
                Times = timeColumns,
                CellColumns = chart.OnDuty is null ? [] : [chart.OnDuty],
                ColumnsToTick = chart.Chores,
            };
        }

        // Beside a column headed Chore or Who, each row is one turn.
        var columns = others.FindAll(column => column.Header != "");
        if (columns.Exists(SpeaksOfOneTurn))
        {
            return null;
        }

        var lined = columns.FindAll(column => Headers.Match(column.Header) is null or { IsLoose: true });
        return new(block, timeline, [.. lined.Select(LineOf).Where(line => line.Cells.Count > 0)])
        {
            Times = timeColumns,
            CellColumns = lined,
        };

        List<object?> CellsOf(Column column) => [.. block.CorrectedRows.Select(row => row.Cells.At(column))];

        RotaLine LineOf(Column column)
        {
            var cells = block.CorrectedRows.Select((row, i) => CellAt(row, column, timeline[i]));
            return new(block.Place.Row, column.Header, [.. cells.OfType<RotaCell>()]);
        }
    }

    private static WallRota? TimesAcross(HeadedRows block)
    {
        var labels = block.Columns.FirstOrDefault(column => Headers.FieldOf(column) == ChoreField.Name)
            ?? block.Columns[0];
        var columns = block
            .Columns.Where(column => column.Slot > labels.Slot && Headers.FieldOf(column) is null)
            .ToList();
        var headers = columns.ConvertAll(column => block.HeaderCells.At(column));
        if (Timeline.Read(headers, labels.Header, block.Culture) is not { } timeline)
        {
            return null;
        }

        var lines = RowsAsLines(block, labels, row => columns.Select((column, i) => CellAt(row, column, timeline[i])));

        // The header "Name" may stand above chores or above people.
        var labelsAre = Headers.OwnField(labels.Header) == ChoreField.Name ? null : Headers.FieldOf(labels);
        var areThings = Headers.IsThing(labels.Header) || block.Rules.Mapped(ChoreField.Name, block.Columns) == labels;
        return new(block, timeline, lines, areThings || labelsAre == ChoreField.Room ? ChoreField.Name : labelsAre)
        {
            Labels = labels,
            CellColumns = columns,
        };
    }

    // "Chore | Alex | Sam", with the weekdays of each person's turns in the cells.
    private static WallRota? TimesInCells(HeadedRows block)
    {
        var labels = block.Columns.FirstOrDefault(column => Headers.FieldOf(column) == ChoreField.Name);
        var people = block
            .Columns.Where(column =>
                Headers.FieldOf(column) is null && !Headers.IsDate(column.Header) && Resembles.People(column.Header)
            )
            .Where(column => block[column].Most(NamesWeekdays))
            .ToList();
        if (labels is null || people.Count < 2)
        {
            return null;
        }

        return new(block, Timeline.Week, RowsAsLines(block, labels, TurnsIn), ChoreField.Name)
        {
            Labels = labels,
            CellColumns = people,
        };

        static bool NamesWeekdays(TypedCell cell) => Periods.WeekdaysIn(cell.Value).Count > 0;

        IEnumerable<RotaCell> TurnsIn(GridRow row) =>
            from person in people
            from day in Periods.WeekdaysIn(row.Cells.At(person))
            select new RotaCell(row.Number, (int)day, person.Header);
    }

    private static List<RotaLine> RowsAsLines(
        HeadedRows block,
        Column labels,
        Func<GridRow, IEnumerable<RotaCell?>> cellsOf
    )
    {
        var rooms = RoomsBeside(labels, block);
        var lines = new List<RotaLine>();
        foreach (var row in block.CorrectedRows)
        {
            if (
                Cells.TextOrNull(row.Cells.At(labels)) is { } label
                && label != labels.Header
                && !TotalLabel.IsIn(label)
            )
            {
                lines.Add(
                    new(row.Number, label, [.. cellsOf(row).OfType<RotaCell>()])
                    {
                        Room = Cells.TextOrNull(row.Cells.At(rooms)),
                    }
                );
            }
        }

        return lines;
    }

    private static bool SpeaksOfOneTurn(Column column)
    {
        var namesChoreOrOwner =
            Headers.Match(column.Header) is { IsLoose: false, Field: ChoreField.Name or ChoreField.Owner };
        var speaksOfDoing = Headers.SaysDone(column.Header) || Headers.IsDoneBy(column.Header);
        return namesChoreOrOwner || speaksOfDoing || column.Header.EndsWith('?');
    }

    private static RotaCell? CellAt(GridRow row, Column column, int? when)
    {
        var text = Cells.TextOrNull(row.Cells.At(column));
        var isEmpty = text is null || Resembles.Untick(text) || Free.Matches(text);
        return isEmpty || when is null ? null : new(row.Number, when.Value, WithoutBox(text!));
    }

    // "[ ] Alex", to be ticked off.
    private static string WithoutBox(string text) => text is ['[', _, ']', _, ..] ? text["[ ]".Length..].Trim() : text;
}
