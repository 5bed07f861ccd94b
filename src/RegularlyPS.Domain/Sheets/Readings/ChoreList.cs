using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Sheets.Layouts.Reshaping;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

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
        Action? throwIfCancelled = null
    )
    {
        (Grid, Table, HeaderRow) = (found.Grid, found.Table, block.Header.Number);
        var headed = block.Columns.Where(column => column.Header != "").ToList();
        FirstColumn = Table?.Range.FirstColumn ?? headed.FirstOrDefault()?.Number ?? 1;
        LastColumn = Table?.Range.LastColumn ?? headed.LastOrDefault()?.Number ?? 1;

        remarks.Add(block.Remarks);
        var body = OwnRows(block);
        _map = MapColumns(block, body, block.Rules ?? rules, remarks);
        Columns = _map.Fields.ToDictionary(field => field, field => _map[field]!.Number ?? 0);
        IsReadOnly = block.IsReshaped || _map.Thing is not null;

        var rows = body.ConvertAll(row => new SourceRow(Grid.PlaceOf(row.Number), _map, row.Cells));
        if (!block.HoldsOnlyChores)
        {
            ClassifyRows(rows, remarks);
        }

        var hasSections = _map.Period is null && rows.Exists(row => row.HeadingPeriod is not null);
        Layout = block.Layout == ChoreLayout.List && hasSections ? ChoreLayout.Sections : block.Layout;
        PassFrequencyDown(block.Frequency, rows, remarks);
        RoomBelow = Outline.PassRoomsDown(rows, block.Room);
        LastRow = rows.FindLast(row => row.Kind != RowKind.Other)?.Place.Row ?? HeaderRow;

        var chores = rows.FindAll(row => row.Kind is RowKind.Chore or RowKind.Nameless);
        var reader = new RowReader(chores, culture, remarks) { Is1904 = Grid.Is1904 };
        _dates = reader.Dates;
        Rows = ReadRows(chores, reader, throwIfCancelled);
        OtherColumns = [.. block.Columns.Where(column => !_map.Uses(column) && HasHeaderOrValues(column, chores))];

        if (!block.IsReshaped)
        {
            WarnOfChoreBelowTable(remarks);
            WarnOfCellsBeyondHeader(chores, remarks);
        }

        WarnOfMissingPeriods(chores, remarks);
    }

    public Grid Grid { get; }

    public SheetTable? Table { get; }

    public ChoreLayout Layout { get; }

    /// <summary>The rows or their names were put together by us, so they cannot be written back.</summary>
    public bool IsReadOnly { get; }

    public int HeaderRow { get; }

    public int FirstColumn { get; }

    public int LastColumn { get; }

    /// <summary>The last chore or heading. Totals and notes lie below it.</summary>
    public int LastRow { get; }

    public IReadOnlyDictionary<ChoreField, int> Columns { get; }

    /// <summary>The columns that hold none of our fields.</summary>
    public IReadOnlyList<Column> OtherColumns { get; }

    /// <summary>Those of the <see cref="OtherColumns"/> that give seasons and minutes.</summary>
    public IReadOnlyList<ExtraColumn> Extras => _map.Extras;

    /// <summary>The chores, rejected ones included.</summary>
    public IReadOnlyList<ListRow> Rows { get; }

    /// <summary>The room that a row appended with a blank Room cell would be in.</summary>
    public string? RoomBelow { get; }

    /// <summary>An export has ids and tags, and so says itself which tasks are chores.</summary>
    public bool IsExport => Columns.ContainsKey(ChoreField.Id) && Columns.ContainsKey(ChoreField.Tags);

    public PeriodUnit PeriodUnit => _map.Period?.Unit ?? PeriodUnit.Day;

    public int? UnitColumn => _map.Period?.Units?.Number;

    /// <summary>
    /// The numbers beside <see cref="UnitColumn"/> say how often in a unit, not how many units apart.
    /// </summary>
    public bool CountsInUnits => _map.Period?.CountsInUnits ?? false;

    public int? PeriodWordsColumn => _map.Period?.InWords?.Number;

    public CultureInfo Culture => _dates.Culture;

    /// <summary>The period that a cell would give in that row, or in a new one. Null if it could not be read.</summary>
    public int? ReadPeriod(object cell, int? row)
    {
        var cells = row is { } number ? Grid.RowAt(number)?.Cells : null;
        try
        {
            return (_map.Period?.Read(cell, cells ?? []) ?? Periods.Parse(cell)).Days;
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    public override string ToString()
    {
        var header = Table is null ? "this header" : $"Table '{Table.Name}'";
        var fields = _map.Fields.Select(field => $"{field} from '{_map[field]!.Title}'");
        var extras = Extras.Select(extra => $"{extra.Field} from '{extra.Column.Title}'");
        return $"{Grid.PlaceOf(HeaderRow)}: {Rows.Count} rows under {header}, "
            + $"read as {Layout.Describe()} (-Layout {Layout}), with {string.Join(", ", fields.Concat(extras))}.";
    }

    // Lists that stand side by side share their rows.
    private List<GridRow> OwnRows(Block block)
    {
        var hasNeighbour =
            Table is null && !block.IsReshaped && block.Columns.Count > 0 && block.Columns.Count < Grid.Columns.Count;
        if (!hasNeighbour)
        {
            return [.. block.Rows];
        }

        var (first, last) = (block.Columns[0].Number, block.Columns[^1].Number);
        var shared = Grid with { Rows = block.Rows };
        return [.. shared.Where((_, column) => column >= first && column <= last).Rows];
    }

    private ColumnMap MapColumns(Block block, List<GridRow> body, ColumnRules rules, Remarks remarks)
    {
        var columns = Table is null && !block.IsReshaped ? Sidebars.Without(block.Columns, body, Warn) : block.Columns;
        var map = new ColumnMap(columns, body.ConvertAll(row => row.Cells), rules, Warn);
        if (map[ChoreField.Name] is null && map[ChoreField.Id] is null)
        {
            const string Seen = "Its ids are not whole numbers, so they are not those of tasks. ";
            throw Problems.NoChoreList(Grid.File, Seen).ToException();
        }

        return map;

        void Warn(string warning) => remarks.Warn($"{Grid.PlaceOf(HeaderRow)}: {warning}");
    }

    /// <summary>Tells the chores from totals, titles and notes.</summary>
    private void ClassifyRows(List<SourceRow> rows, Remarks remarks)
    {
        // A row without a name is worth a warning only if it does not turn out to be a title.
        var nameless = new List<(int Row, string Warning)>();
        foreach (var row in rows)
        {
            Outline.Classify(row, warning => nameless.Add((row.Place.Row, warning)));
        }

        Totals.LeaveOut(rows, remarks.Warn);
        var titles = new Titles(Grid, rows, remarks).Read();
        foreach (var (_, warning) in nameless.Where(entry => !titles.Contains(entry.Row)))
        {
            remarks.Warn(warning);
        }

        if (Table is null)
        {
            new Footnotes(rows).LeaveOut(remarks);
        }

        Outline.CheckRooms(rows, remarks.Warn);
        Outline.PassGroupPeriodsDown(rows, remarks.Warn);
    }

    private void PassFrequencyDown(Frequency? frequency, List<SourceRow> rows, Remarks remarks)
    {
        var without = frequency is null ? [] : rows.FindAll(row => row.PeriodCell is null && row.HeadingPeriod is null);
        if (without.Count == 0)
        {
            return;
        }

        var period = Periods.Parse(frequency!.Phrase);
        without.ForEach(row => row.HeadingPeriod = period.Days);
        if (period.Warning is not null)
        {
            remarks.Warn($"{Grid.PlaceOf(HeaderRow)}: {period.Warning}");
        }
    }

    private List<ListRow> ReadRows(List<SourceRow> chores, RowReader reader, Action? throwIfCancelled)
    {
        var mergedRooms = RowsWithMergedRoom();
        var rows = new List<ListRow>(chores.Count);
        foreach (var source in chores)
        {
            throwIfCancelled?.Invoke();
            var chore = reader.Read(source);
            var room = chore.Room is null ? RoomSource.None : SourceOfRoom(source, mergedRooms);
            rows.Add(new(source.Place.Row, chore, room) { Cells = source.Cells });
        }

        return rows;
    }

    private HashSet<int> RowsWithMergedRoom()
    {
        var column = _map[ChoreField.Room]?.Number;
        var merges = Grid.Merges.Where(merge => merge.FirstColumn == column && merge.LastRow > merge.FirstRow);
        return [.. merges.SelectMany(FilledRowsOf).Select(row => row.Number)];

        IEnumerable<GridRow> FilledRowsOf(CellRange merge) =>
            Grid.Rows.Take(Grid.IndexFrom(merge.FirstRow)..Grid.IndexFrom(merge.LastRow + 1));
    }

    private static RoomSource SourceOfRoom(SourceRow row, HashSet<int> mergedRooms)
    {
        if (row[ChoreField.Room] is null)
        {
            return RoomSource.Heading;
        }

        return mergedRooms.Contains(row.Place.Row) ? RoomSource.MergedCell : RoomSource.Cell;
    }

    private static bool HasHeaderOrValues(Column column, List<SourceRow> chores) =>
        column.Header != "" || chores.Exists(row => row.Cells.At(column) is not null);

    private void WarnOfChoreBelowTable(Remarks remarks)
    {
        if (Table is not { TotalsRows: 0 } || Grid.RowAt(Table.Range.LastRow + 1) is not { } below)
        {
            return;
        }

        var name = below.Cells.At(_map[ChoreField.Name]);
        var hasPeriod = below.Cells.At(_map[ChoreField.Period]) is not null;
        if (name is string && !TotalLabel.IsIn(name) && hasPeriod)
        {
            remarks.Warn(
                $"{Grid.PlaceOf(below.Number)}: {Wording.Quote(name)} stands below Table '{Table.Name}', and "
                    + "is not read. If it is a chore, extend the Table."
            );
        }
    }

    private void WarnOfCellsBeyondHeader(List<SourceRow> chores, Remarks remarks)
    {
        var isTextFile = Grid.Sheet is null;
        var beyond = OtherColumns.FirstOrDefault(column => column.Number == LastColumn + 1);
        if (!isTextFile || beyond is not { Header: "" } || beyond.Number == UnitColumn)
        {
            return;
        }

        if (chores.Find(row => row.Cells.At(beyond) is not null) is { } wide)
        {
            remarks.Warn(
                $"{wide.Place}: The row has more cells than the header. "
                    + "If a cell holds the delimiter, put it in double quotes."
            );
        }
    }

    private void WarnOfMissingPeriods(List<SourceRow> chores, Remarks remarks)
    {
        var hasPeriods = _map.Period is not null || chores.Exists(row => row.HeadingPeriod is not null);
        var hasIds = _map[ChoreField.Id] is not null;
        if (chores.Count > 0 && !hasPeriods && !hasIds)
        {
            remarks.Warn(
                $"{Grid.PlaceOf(HeaderRow)}: No column holds periods, so these rows can only change tasks that "
                    + "exist. If one does, name it with -Map @{ Period = '...' }."
            );
        }
    }
}
