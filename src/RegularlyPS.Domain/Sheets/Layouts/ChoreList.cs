using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts;

internal enum RoomSource
{
    None,
    Cell,
    MergedCell,
    Heading,
}

/// <summary>A chore and its row in the sheet.</summary>
internal sealed record ListRow(int Number, ChoreRow Row, RoomSource RoomSource)
{
    /// <summary>The row's cells, for <see cref="ChoreList.OtherColumns"/>.</summary>
    public object?[] Cells { get; init; } = [];
}

/// <summary>A chore list as it stands in a sheet: its rows, and all that is needed to update it cell by cell.</summary>
internal sealed class ChoreList
{
    /// <summary>The tag that a list's rows get, unless the user names others or the list is an export.</summary>
    public const string DefaultTag = "chores";

    private readonly ColumnMap _map;
    private readonly DateColumns _dates;

    public ChoreList(
        FoundList found,
        Block block,
        ColumnRules rules,
        CultureInfo? culture,
        Remarks remarks,
        Action? pulse = null
    )
    {
        (Grid, Table, HeaderRow) = (found.Grid, found.Table, block.Header.Number);
        var headed = block
            .Columns.Where(column => column.Header != "")
            .Select(column => column.Number!.Value)
            .DefaultIfEmpty(1)
            .ToList();
        (FirstColumn, LastColumn) = (Table?.Range.FirstColumn ?? headed[0], Table?.Range.LastColumn ?? headed[^1]);

        var place = new RowPlace(Grid.File, Grid.Sheet, HeaderRow);
        var body = OwnRows(block);
        var columns = Table is null ? Sidebars.Without(block.Columns, body, Warn) : block.Columns;
        _map = new(columns, body.ConvertAll(row => row.Cells), rules, Warn);
        Columns = _map.Fields.ToDictionary(field => field, field => _map[field]!.Number!.Value);
        if (!Columns.ContainsKey(ChoreField.Name) && !Columns.ContainsKey(ChoreField.Id))
        {
            throw Problems
                .NoChoreList(Grid.File, "Its ids are not whole numbers, so they are not those of tasks. ")
                .ToException();
        }

        var rows = body.ConvertAll(row => new SourceRow(place with { Row = row.Number }, _map, row.Cells));
        RoomBelow = Arrange(rows, remarks);
        var chores = rows.FindAll(row => row.Kind is RowKind.Chore or RowKind.Nameless);
        var reader = new RowReader(chores, culture, remarks) { Is1904 = Grid.Is1904 };
        var merged = MergedRooms();
        _dates = reader.Dates;
        Rows = chores.ConvertAll(row =>
        {
            pulse?.Invoke();
            return Locate(row, reader.Read(row), merged);
        });
        LastRow = rows.FindLast(row => row.Kind != RowKind.Other)?.Place.Row ?? HeaderRow;
        OtherColumns =
        [
            .. block.Columns.Where(column =>
                !_map.Uses(column) && (column.Header != "" || chores.Exists(row => row.Cells.At(column) is not null))
            ),
        ];
        CheckEdges(chores, remarks);

        void Warn(string warning) => remarks.Warn($"{place}: {warning}");
    }

    public Grid Grid { get; }

    public SheetTable? Table { get; }

    public int HeaderRow { get; }

    public int FirstColumn { get; }

    public int LastColumn { get; }

    /// <summary>The last chore or heading. Totals and notes lie below it.</summary>
    public int LastRow { get; }

    public IReadOnlyDictionary<ChoreField, int> Columns { get; }

    /// <summary>The columns that hold none of our fields.</summary>
    public IReadOnlyList<Column> OtherColumns { get; }

    /// <summary>The chores, rejected ones included.</summary>
    public IReadOnlyList<ListRow> Rows { get; }

    /// <summary>The room that a row appended with a blank Room cell would be in.</summary>
    public string? RoomBelow { get; }

    /// <summary>An export has ids and tags, and so says itself which tasks are chores.</summary>
    public bool IsExport => Columns.ContainsKey(ChoreField.Id) && Columns.ContainsKey(ChoreField.Tags);

    public PeriodUnit PeriodUnit => _map.Period?.Unit ?? PeriodUnit.Day;

    public int? UnitColumn => _map.Period?.Units?.Number;

    /// <summary>The numbers beside <see cref="UnitColumn"/> say how often within the unit, not how many units apart.</summary>
    public bool CountsInUnits => _map.Period?.CountsInUnits ?? false;

    public int? PeriodWordsColumn => _map.Period?.Wording?.Number;

    public CultureInfo Culture => _dates.Culture;

    /// <summary>The period that a cell would give in that row of the period column, or in a new row. Null if it could not be read.</summary>
    public int? ReadPeriod(object cell, int? row)
    {
        var index = Grid.IndexFrom(row ?? int.MaxValue);
        var cells = index < Grid.Rows.Count && Grid.Rows[index].Number == row ? Grid.Rows[index].Cells : [];
        try
        {
            return (_map.Period?.Read(cell, cells) ?? Periods.Parse(cell)).Days;
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    public override string ToString() =>
        $"{new RowPlace(Grid.File, Grid.Sheet, HeaderRow)}: {Rows.Count} rows under {(Table is null ? "this header" : $"Table '{Table.Name}'")}, with {string.Join(", ", _map.Fields.Select(field => $"{field} from '{_map[field]!.Title}'"))}.";

    private List<GridRow> OwnRows(Block block) =>
        Table is not null || block.Columns.Count == Grid.Columns.Count || block.Columns.Count == 0
            ? [.. block.Rows]
            :
            [
                .. (Grid with { Rows = block.Rows })
                    .Where((_, column) => column >= block.Columns[0].Number && column <= block.Columns[^1].Number)
                    .Rows,
            ];

    private string? Arrange(List<SourceRow> rows, Remarks remarks)
    {
        var nameless = new List<(SourceRow Row, string Warning)>();
        foreach (var row in rows)
        {
            Outline.Classify(row, warning => nameless.Add((row, warning)));
        }

        Totals.LeaveOut(rows, remarks.Warn);
        var titles = new Titles(Grid, rows, remarks).Read();
        nameless.FindAll(entry => !titles.Contains(entry.Row.Place.Row)).ForEach(entry => remarks.Warn(entry.Warning));
        if (Table is null)
        {
            Footnotes.LeaveOut(rows, remarks);
        }

        Outline.CheckRooms(rows, remarks.Warn);
        return Outline.PassRoomsDown(rows);
    }

    private HashSet<int> MergedRooms() =>
        !Columns.TryGetValue(ChoreField.Room, out var column)
            ? []
            :
            [
                .. Grid
                    .Merges.Where(merge => merge.FirstColumn == column && merge.LastRow > merge.FirstRow)
                    .SelectMany(merge =>
                        Grid.Rows.Take(Grid.IndexFrom(merge.FirstRow)..Grid.IndexFrom(merge.LastRow + 1))
                    )
                    .Select(row => row.Number),
            ];

    private static ListRow Locate(SourceRow source, ChoreRow row, HashSet<int> mergedRooms)
    {
        var room =
            row.Room is null ? RoomSource.None
            : source[ChoreField.Room] is null ? RoomSource.Heading
            : mergedRooms.Contains(source.Place.Row) ? RoomSource.MergedCell
            : RoomSource.Cell;
        return new(source.Place.Row, row, room) { Cells = source.Cells };
    }

    // What lies just outside the list may have been meant to be in it.
    private void CheckEdges(List<SourceRow> chores, Remarks remarks)
    {
        if (
            Table is { TotalsRows: 0, Range.LastRow: var last }
            && Columns.TryGetValue(ChoreField.Name, out var names)
            && Columns.TryGetValue(ChoreField.Period, out var periods)
            && Grid.Value(last + 1, names) is string name
            && !Totals.IsLabel(name)
            && Grid.Value(last + 1, periods) is not null
        )
        {
            remarks.Warn(
                $"{new RowPlace(Grid.File, Grid.Sheet, last + 1)}: {CellText.Quote(name)} stands below Table '{Table.Name}', and is not read. If it is a chore, extend the Table."
            );
        }

        if (
            Grid.Sheet is null
            && OtherColumns.FirstOrDefault(column =>
                column.Number == LastColumn + 1 && column.Header == "" && column.Number != UnitColumn
            )
                is { } beyond
            && chores.Find(row => row.Cells.At(beyond) is not null) is { } wide
        )
        {
            remarks.Warn(
                $"{wide.Place}: The row has more cells than the header. If a cell holds the delimiter, put it in double quotes."
            );
        }

        if (
            _map.Period is null
            && !Columns.ContainsKey(ChoreField.Id)
            && chores.Count > 0
            && chores.TrueForAll(row => row.HeadingPeriod is null)
        )
        {
            remarks.Warn(
                $"{chores[0].Place with { Row = HeaderRow }}: No column holds periods, so these rows can only change tasks that exist. If one does, name it with -Map @{{ Period = '...' }}."
            );
        }
    }
}
