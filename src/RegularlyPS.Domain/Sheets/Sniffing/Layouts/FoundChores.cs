using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts;

/// <summary>Gathers the chores of a layout in which a chore has no row to itself.</summary>
internal sealed class FoundChores(Grid grid, Corrections corrections)
{
    private readonly CellMeanings _meanings = new(corrections);
    private readonly List<(FoundChore Chore, string? Period)> _chores = [];
    private readonly Dictionary<string, (int Index, HashSet<DayOfWeek> Days)> _onWeekdays = new(Names.Comparer);
    private readonly Dictionary<int, RowRole> _usedRows = [];
    private readonly List<LeftOut> _excluded = [];
    private readonly List<Guess> _guesses = [];
    private readonly Dictionary<(object, PeriodUnit?), ChoreRow> _periods = [];

    public Grid Grid => grid;

    public Corrections Corrections => corrections;

    /// <summary>Takes the errors of bad values.</summary>
    public Remarks Remarks { get; } = new();

    public IReadOnlyList<Guess> Guesses => _guesses;

    /// <summary>Namesakes in one room have one key.</summary>
    public static string KeyOf(string name, string? room) => $"{Names.Normalize(name)}\n{Names.Normalize(room ?? "")}";

    public static IReadOnlyList<string> PeopleIn(object? cell) => Scalars.Owners(Cells.TextOrNull(cell) ?? "");

    public static TagList? Owners(IEnumerable<string> names) =>
        names.Distinct(Names.Comparer).ToList() is [_, ..] distinct ? new(distinct) : null;

    /// <summary>A chore that is first named in this row. It is not yet added.</summary>
    public ChoreRow Chore(int row, string name, object? room = null, object? owners = null) =>
        new()
        {
            Place = grid.PlaceOf(row),
            Name = name.Trim(),
            Room = Cells.TextOrNull(room),
            Owners = Owners(PeopleIn(owners)),
        };

    public void Report(params IEnumerable<Guess> guesses) => _guesses.AddRange(guesses);

    /// <summary>Notes that a row has gone into some chore, or heads some.</summary>
    public void Use(int row, RowKind kind = RowKind.Chore) => _usedRows.TryAdd(row, new(kind));

    /// <summary>
    /// Adds a chore, with the frequency of its title. Weekdays as titles make a rota, so the dishes under Monday and
    /// under Thursday are one chore. Under other titles, namesakes stay apart.
    /// </summary>
    public void Add(ChoreRow chore, Frequency? title = null, string? heading = null)
    {
        Use(chore.Place!.Row);
        if (corrections.Excludes(chore.Name) || corrections.Excludes(chore.Room))
        {
            _excluded.Add(new($"row {chore.Place.Row}", 1, chore.Name!, "excluded"));
            return;
        }

        var key = KeyOf(chore.Name!, corrections.MapsHeadings ? $"{chore.Room} {heading}" : chore.Room);
        if (title is not { IsWeekday: true })
        {
            _chores.Add((new(chore, heading), title?.Phrase));
            return;
        }

        var isFirstWeekday = _onWeekdays.TryAdd(key, (_chores.Count, [.. Periods.WeekdaysIn(title.Phrase)]));
        if (isFirstWeekday)
        {
            _chores.Add((new(chore, heading), title.Phrase));
            return;
        }

        var (index, days) = _onWeekdays[key];
        days.UnionWith(Periods.WeekdaysIn(title.Phrase));
        var first = _chores[index].Chore;
        var owners = Owners([.. first.Given.Owners ?? [], .. chore.Owners ?? []]);
        _chores[index] = (first with { Given = first.Given with { Owners = owners } }, Periods.OfWeekdays(days));
    }

    /// <summary>The chore with this period, which is words or a number. It is rejected if that is no period.</summary>
    public ChoreRow WithPeriod(ChoreRow chore, object value, PeriodUnit? unit = null)
    {
        if (!_periods.TryGetValue((value, unit), out var read))
        {
            var meant = value is string words ? _meanings.Of(words) : value;
            PeriodReading period = default;
            if (!Remarks.Try($"{chore.Place}", () => period = Periods.Parse(meant, unit)))
            {
                return chore with { IsRejected = true };
            }

            Report(Guess.AboutPeriod(period, meant) is { } guess ? [guess.At(chore.Place!)] : []);
            read = new()
            {
                Period = period.Days,
                Weekdays = Periods.WeekdaysIn(meant),
                Months = Periods.MonthsIn(meant),
            };
            _periods[(value, unit)] = read;
        }

        return chore.FilledFrom(read);
    }

    public ListReading ToReading(ChoreLayout layout, ListBounds bounds, ColumnMap columns)
    {
        var rows = _chores.ConvertAll(each =>
            each.Period is null ? each.Chore.Given : WithPeriod(each.Chore.Given, each.Period)
        );
        var ofAll = new ChoreRow
        {
            HasOwnerColumn = rows.Exists(row => row.Owners is not null),
            HasRoomColumn = rows.Exists(row => row.Room is not null),
            IsPeriodGuessed = rows.Exists(row => row.Completions is not null),
        };
        return new(bounds, layout, columns, corrections)
        {
            Chores = [.. _chores.Zip(rows, (each, row) => each.Chore with { Given = row.FilledFrom(ofAll) })],
            Rows = _usedRows,
            IsReadOnly = true,
            HasPeriods = columns.Period is not null || rows.Exists(row => row.Period is not null),
            Guesses = _guesses,
            LeftOut = _excluded,
            Errors = Remarks.Errors,
        };
    }
}
