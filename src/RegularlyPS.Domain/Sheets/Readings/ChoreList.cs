using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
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

    /// <summary>The user has left the row out. It counts as rejected, and so still claims its task.</summary>
    public bool IsExcluded { get; init; }
}

/// <summary>A chore list as it stands in a sheet: its rows, and all that is needed to update it cell by cell.</summary>
internal sealed class ChoreList
{
    /// <summary>The tag that a list's rows get, unless the user names others or the list is an export.</summary>
    public const string DefaultTag = "chores";

    private static readonly ChoreRow Blank = new() { HasOwnerColumn = true, HasRoomColumn = true };

    private readonly ColumnMap _map;
    private readonly CellMeanings _meanings;
    private readonly List<Guess> _guesses;

    private ChoreList(Grid grid, ListReading reading, Remarks remarks, Action? throwIfCancelled)
    {
        (Grid, Reading, _map, _meanings) = (grid, reading, reading.Columns, new(reading.Corrections));
        _guesses = [.. reading.Guesses];
        foreach (var error in reading.Errors)
        {
            remarks.Error(error);
        }

        var headed = _map.Roles.Select(role => role.Column).Where(column => column.Header != "").ToList();
        FirstColumn = Table?.Range.FirstColumn ?? headed.FirstOrDefault()?.Number ?? 1;
        LastColumn = Table?.Range.LastColumn ?? headed.LastOrDefault()?.Number ?? 1;

        var rows = reading.Chores is null ? ListedRows() : [.. reading.Chores.Select(RowOf)];
        var last = LastInUse(rows);
        LastRow = last?.Place.Row ?? HeaderRow;
        var chores = rows.FindAll(row => row.Kind != RowKind.RoomHeading);
        var supplied = new SuppliedValues(reading);
        Rows = ReadRows(chores, supplied, remarks, throwIfCancelled);

        var filledRoom = reading.FilledDown.Contains(_map[ChoreField.Room]) ? last?[ChoreField.Room] : null;
        var below = new ChoreRow { Room = Cells.TextOrNull(filledRoom) ?? last?.HeadingRoom, Period = 0 };
        Below = supplied.AddTo(below, last?.Heading);

        var hasOwnRows = reading.Chores is null;
        Columns = _map.Fields.Where(_ => hasOwnRows).ToDictionary(field => field, field => _map[field]!.Number ?? 0);
        Extras = hasOwnRows ? _map.Extras : [];
        OtherColumns =
        [
            .. _map.Roles.Where(role => hasOwnRows && IsOther(role, chores)).Select(role => role.Column).Distinct(),
        ];
        NoteMissingPeriods(chores);
    }

    public Grid Grid { get; }

    public ListReading Reading { get; }

    /// <summary>The reading's guesses, and then one for each doubtful value.</summary>
    public IReadOnlyList<Guess> Guesses => _guesses;

    public SheetTable? Table => Reading.Bounds.Table;

    public ChoreLayout Layout => Reading.Layout;

    public bool IsReadOnly => Reading.IsReadOnly;

    public int HeaderRow => Reading.Bounds.HeaderRow;

    public int FirstColumn { get; }

    public int LastColumn { get; }

    /// <summary>The last chore or heading. Totals, notes and an excluded section may lie below it.</summary>
    public int LastRow { get; }

    public IReadOnlyDictionary<ChoreField, int> Columns { get; }

    /// <summary>The columns that hold none of our fields.</summary>
    public IReadOnlyList<Column> OtherColumns { get; }

    /// <summary>Those of the <see cref="OtherColumns"/> that give seasons and minutes.</summary>
    public IReadOnlyList<ExtraColumn> Extras { get; }

    /// <summary>The chores, rejected ones included.</summary>
    public IReadOnlyList<ListRow> Rows { get; }

    /// <summary>The room that a row appended with a blank Room cell would be in.</summary>
    public string? RoomBelow => Below.Room;

    /// <summary>The room and the defaults of a row that is appended with blank cells.</summary>
    public ChoreRow Below { get; }

    /// <summary>An export has ids and tags, and so says itself which tasks are chores.</summary>
    public bool IsExport => Columns.ContainsKey(ChoreField.Id) && Columns.ContainsKey(ChoreField.Tags);

    public PeriodUnit PeriodUnit => _map.Period?.Unit ?? PeriodUnit.Day;

    public int? UnitColumn => _map.Period?.Units?.Number;

    /// <summary>
    /// The numbers beside <see cref="UnitColumn"/> say how often in a unit, not how many units apart.
    /// </summary>
    public bool CountsInUnits => _map.Period?.CountsInUnits ?? false;

    public int? PeriodWordsColumn => _map.Period?.InWords?.Number;

    public CultureInfo Culture => Reading.Corrections.Culture ?? CultureInfo.CurrentCulture;

    /// <summary>
    /// Reads the rows as the reading says, and guesses nothing. A bad row's error goes to the remarks.
    /// </summary>
    public static ChoreList Read(Grid grid, ListReading reading, Remarks remarks, Action? throwIfCancelled = null) =>
        new(grid, reading, remarks, throwIfCancelled);

    /// <summary>The period that a cell would give in that row, or in a new one. Null if it could not be read.</summary>
    public int? ReadPeriod(object cell, int? row)
    {
        var cells = row is { } number ? Grid.RowAt(number)?.Cells : null;
        try
        {
            return _meanings.Of(cell, ChoreField.Period) is { } meant
                ? (_map.Period?.Read(meant, _meanings.In(cells ?? [], _map)) ?? Periods.Parse(meant)).Days
                : null;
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
        var extras = _map.Extras.Select(extra => $"{extra.Field} from '{extra.Column.Title}'");
        var columns = Reading.Chores is null ? $", with {string.Join(", ", fields.Concat(extras))}" : "";
        return $"{Grid.PlaceOf(HeaderRow)}: {Rows.Count} rows under {header}, "
            + $"read as {Layout.Describe()} (-Layout {Layout}){columns}.";
    }

    /// <summary>The chores and room headings, each with what the rows above it pass down.</summary>
    private List<SourceRow> ListedRows()
    {
        var rows = new List<SourceRow>();
        var filler = new ColumnFiller(Reading.FilledDown);
        var (period, room, heading) = ((int?)null, Reading.Heading.Room, Reading.Heading.Text);
        foreach (var row in Reading.Bounds.RowsIn(Grid))
        {
            var role = Reading.Rows.GetValueOrDefault(row.Number);
            if (role is not null)
            {
                (period, room, heading) = (role.Period, role.Room ?? room, role.Heading ?? heading);
            }

            if (role?.Kind is RowKind.Title or RowKind.Total or RowKind.Note or RowKind.Other)
            {
                continue;
            }

            var source = new SourceRow(Grid.PlaceOf(row.Number), _map, filler.Fill(CellsOf(row)))
            {
                Kind = role?.Kind ?? RowKind.Chore,
                HeadingPeriod = period ?? Reading.Heading.Period?.Days,
                HeadingRoom = room,
                Heading = heading,
                Given = WithOwnersOfHeading(role?.Given),
            };
            if (source.Kind is RowKind.Chore or RowKind.Nameless)
            {
                var isNamed =
                    source[ChoreField.Name] is not null
                    || source.HasId
                    || Reading.Corrections.Supplies(ChoreField.Name);
                source.Kind = isNamed ? RowKind.Chore : RowKind.Nameless;
            }

            rows.Add(source);
        }

        return rows;
    }

    // A row that is appended to an excluded section would be excluded itself.
    private SourceRow? LastInUse(List<SourceRow> rows)
    {
        var last = rows.LastOrDefault();
        var isExcludedByHeading = last?.Kind == RowKind.Excluded && !last.Cells.Any(Reading.Corrections.Excludes);
        var endsInExcludedSection = isExcludedByHeading || Reading.Corrections.Excludes(last?.Heading);
        return endsInExcludedSection ? rows.FindLast(row => row.Kind is RowKind.Chore or RowKind.Nameless) : last;
    }

    private ChoreRow? WithOwnersOfHeading(ChoreRow? given) =>
        Reading.Heading.Owners is { } owners
            ? (given ?? new()).FilledFrom(new() { Owners = owners, HasOwnerColumn = true })
            : given;

    private SourceRow RowOf(FoundChore chore)
    {
        var (given, place) = (chore.Given, chore.Given.Place!);
        return new(place, _map, Grid.RowAt(place.Row) is { } row ? CellsOf(row) : [])
        {
            HeadingPeriod = given.Period is null ? Reading.Heading.Period?.Days : null,
            HeadingRoom = given.Room ?? Reading.Heading.Room,
            Heading = chore.Heading ?? Reading.Heading.Text,
            Given = WithOwnersOfHeading(given),
        };
    }

    private object?[] CellsOf(GridRow row) => _map.Joined(_meanings.In(row.Cells, _map));

    private List<ListRow> ReadRows(
        List<SourceRow> chores,
        SuppliedValues supplied,
        Remarks remarks,
        Action? throwIfCancelled
    )
    {
        var dates = new DateColumns(Reading.DateOrders, Reading.Corrections.Culture);
        var reader = new RowReader(dates, remarks, _guesses.Add) { Is1904 = Grid.Is1904 };
        var silentReader = new RowReader(new(Reading.DateOrders, Culture), new(), _ => { });
        var withoutBlanks = Reading.FieldsWithoutBlanks();
        var mergedRooms = RowsWithMergedRoom();
        var rows = new List<ListRow>(chores.Count);
        foreach (var source in chores)
        {
            throwIfCancelled?.Invoke();
            var isExcluded = source.Kind == RowKind.Excluded;
            var dashed = withoutBlanks
                .Where(field => Scalars.MeansNone(source.Cells.At(_map.ColumnOf(field))))
                .ToList();
            var cells = dashed.Aggregate(source.Cells, (kept, field) => kept.With(_map.ColumnOf(field)!, null));
            var read = isExcluded
                ? silentReader.Read(source with { Kind = RowKind.Chore }).Rejected()
                : reader.Read(dashed.Count == 0 ? source : source with { Cells = cells });
            var chore = supplied.AddTo(read, source.Heading).With(dashed, from: Blank);
            var room = chore.Room is null ? RoomSource.None : SourceOfRoom(source.Place.Row, mergedRooms);
            rows.Add(new(source.Place.Row, chore, room) { Cells = source.Cells, IsExcluded = isExcluded });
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

    private RoomSource SourceOfRoom(int row, HashSet<int> mergedRooms)
    {
        if (_map[ChoreField.Room]?.Number is not { } column || Grid.Value(row, column) is null)
        {
            return RoomSource.Heading;
        }

        return mergedRooms.Contains(row) ? RoomSource.MergedCell : RoomSource.Cell;
    }

    private bool IsOther(ColumnRole role, List<SourceRow> chores) =>
        role is not ({ Use: ColumnUse.Excluded } or { Use: ColumnUse.Layout, Field: not null })
        && !_map.Uses(role.Column)
        && (role.Column.Header != "" || chores.Exists(row => row.Cells.At(role.Column) is not null));

    private void NoteMissingPeriods(List<SourceRow> chores)
    {
        var place = Reading.Bounds.Place;
        if (Reading.Heading.Period is { Warning: { } doubt } && chores.Exists(row => row.PeriodCell is null))
        {
            _guesses.Add(new Guess(GuessKind.Period, doubt).At(place));
        }

        var hasPeriods =
            _map.Period is not null
            || Reading.Corrections.Supplies(ChoreField.Period)
            || chores.Exists(row =>
                row.HeadingPeriod is not null || row.Given is { Period: not null } or { IsRejected: true }
            );
        if (chores.Count > 0 && !hasPeriods && _map[ChoreField.Id] is null)
        {
            const string Text = "No column holds periods, so these rows can only change tasks that exist.";
            var guess = new Guess(GuessKind.Period, Text).At(place);
            var numbers = OtherColumns.Except(Extras.Select(extra => extra.Column)).FirstOrDefault(MayHoldPeriods);
            _guesses.Add(
                numbers is null
                    ? guess.Or("To give them all one, such as 7 or 'as needed'", "-Default @{ Period = 7 }")
                    : (guess with { Advice = "-Default gives them all one." }).OrMap(
                        $"If '{numbers.Title}' holds them",
                        ChoreField.Period,
                        numbers
                    )
            );
        }

        // Scores such as 2.5, and codes that are mostly 0, are no days.
        bool MayHoldPeriods(Column column)
        {
            var values = chores.Select(row => Cells.Plain(row.Cells.At(column))).OfType<object>();
            var periods = values.Select(value => Periods.Read(value, PeriodUnit.Day)).OfType<Cadence>().ToList();
            return periods.Count(period => period.Days > 0) * 2 > periods.Count
                && periods.TrueForAll(period => !period.IsBare || double.IsInteger(period.Days));
        }
    }
}
