using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>Turns rows of cells into <see cref="ChoreRow"/>s, for files and piped objects alike.</summary>
internal sealed class RowReader
{
    private readonly DateColumns _dates;
    private readonly Remarks _remarks;
    private readonly Action<Guess> _guess;
    private readonly HashSet<string> _warned = [];
    private readonly Dictionary<(Splitter, string), IReadOnlyList<string>> _lists = [];
    private readonly Dictionary<string, (IReadOnlyList<DayOfWeek>, IReadOnlyList<int>)> _namedTimes = [];
    private readonly Action<string> _warn;

    // The cell that is being read, for messages.
    private SourceRow _row = null!;
    private Column _column = null!;
    private bool _isRejected;

    /// <param name="remarks">Takes the errors.</param>
    public RowReader(DateColumns dates, Remarks remarks, Action<Guess> guess)
    {
        (_dates, _remarks, _guess) = (dates, remarks, guess);
        _warn = text => Report(new(GuessKind.Value, text));
    }

    private delegate IReadOnlyList<string> Splitter(object value);

    /// <summary>Numbers in date columns count from 1904.</summary>
    public bool Is1904 { get; init; }

    /// <summary>
    /// A row with a bad value is reported, once, and comes out rejected. So does a row that is no chore, in silence.
    /// </summary>
    public ChoreRow Read(SourceRow row)
    {
        if (row.Kind == RowKind.Nameless)
        {
            _remarks.Error(Problems.RowWithoutName(row.Place.ToString()).At(row.Place.ToString()));
        }

        if (row.Kind != RowKind.Chore)
        {
            return new() { Place = row.Place, IsRejected = true };
        }

        (_row, _isRejected) = (row, false);
        var chore = ReadFields();
        chore = row.Given is null ? chore : WithGiven(chore, row.Given);
        return _isRejected || row.Given is { IsRejected: true } ? chore.Rejected() : WithExtras(chore);
    }

    private static ChoreRow WithGiven(ChoreRow chore, ChoreRow given) =>
        chore.FilledFrom(given) with
        {
            Details = WithRemark(given.Details, chore.Details),
        };

    private ChoreRow ReadFields()
    {
        var id = Read(ChoreField.Id, Id);
        var name = Read(ChoreField.Name, Name);
        var source = _row.Map.Period?.Source(_row.Cells);
        var period = Read(source, Period);
        var (weekdays, months) = TimesNamedIn(_row.Cells.At(source));
        var completions = Read(ChoreField.Completions, LoggedDay.AllIn);
        return new()
        {
            Place = _row.Place,
            HasOwnerColumn = _row.Map[ChoreField.Owner] is not null,
            HasRoomColumn = _row.Map[ChoreField.Room] is not null || _row.HeadingRoom is not null,
            Id = id,
            Name = name,
            IsPeriodGuessed = _row.Map[ChoreField.Completions] is not null,
            Weekdays = weekdays,
            Months = months,
            Completions = completions,
            Owners = Read(ChoreField.Owner, Owners),
            Room = _row[ChoreField.Room] is null ? _row.HeadingRoom : Read(ChoreField.Room, Room),
            Tags = Read(ChoreField.Tags, Tags),
            LastPerformed = ReadDate(ChoreField.LastPerformed),
            Due = ReadDate(ChoreField.Due),
            Values = PlainValues.Of(field => ReadPlain(field, period)),
            AddTags = Read(ChoreField.AddTag, Tags),
        };
    }

    // The fields of the details line have no column in the map: WithExtras reads them.
    private object? ReadPlain(TaskField field, PeriodReading? period)
    {
        if (field == TaskFields.Period)
        {
            return period?.Days ?? _row.HeadingPeriod;
        }

        var column = _row.Map[field.AsColumn()];
        var value = column is null ? null : Read(column, cell => Parse(field, cell));
        return field == TaskFields.Details ? WithRemark((string?)value, period?.Remark) : value;
    }

    private object? Parse(TaskField field, object cell)
    {
        var type = field.Type!;
        var value = type switch
        {
            _ when type == FieldType.Day => _dates.Read(field.AsColumn(), From1900(cell), Report),
            _ when type == FieldType.Text => Cells.Text(cell),
            _ when type == FieldType.Days => PeriodColumn.Shown(cell),
            _ => Cells.Value(cell),
        };
        return value is null ? null : type.Parse(value, _warn);
    }

    // The words around a period are added to the details, unless a sync has written them there already.
    private static string? WithRemark(string? details, string? remark)
    {
        if (remark is null || details is null)
        {
            return details ?? remark;
        }

        return details.Contains(remark, StringComparison.Ordinal) ? details : $"{details}\n{remark}";
    }

    private (IReadOnlyList<DayOfWeek> Weekdays, IReadOnlyList<int> Months) TimesNamedIn(object? period)
    {
        if (period is not string text || !text.Any(char.IsLetter))
        {
            return ([], []);
        }

        if (!_namedTimes.TryGetValue(text, out var times))
        {
            times = _namedTimes[text] = (Periods.WeekdaysIn(text), Periods.MonthsIn(text));
        }

        return times;
    }

    private ChoreRow WithExtras(ChoreRow chore)
    {
        foreach (var extra in _row.Map.Extras)
        {
            if (_row.Cells.At(extra.Column) is { } cell)
            {
                _column = extra.Column;
                chore = HoldsPeriodsToo(extra)
                    ? chore with
                    {
                        On = FixedDaysText.InPeriod(cell),
                    }
                    : extra.ReadInto(chore, cell, _warn);
            }
        }

        return chore;
    }

    private bool HoldsPeriodsToo(ExtraColumn extra) =>
        extra.Field == ChoreField.On && extra.Column == _row.Map.Period?.Column;

    private DateOnly? ReadDate(ChoreField field) => Read(field, cell => _dates.Read(field, From1900(cell), Report));

    private T? Read<T>(ChoreField field, Func<object, T?> read) => Read(_row.Map[field], read);

    /// <summary>The value of the row's cell in this column, or nothing if the cell is blank or bad.</summary>
    private T? Read<T>(Column? column, Func<object, T?> read)
    {
        if (_row.Cells.At(column) is not { } cell)
        {
            return default;
        }

        try
        {
            _column = column!;
            return read(cell);
        }
        catch (ProblemException exception)
        {
            if (!_isRejected)
            {
                _remarks.Error(exception.Problem.At(_column.Describe(_row.Place)));
            }

            _isRejected = true;
            return default;
        }
    }

    private static long? Id(object cell) => Scalars.Id(Cells.Value(cell));

    private static string? Room(object cell) => Scalars.MeansNone(cell) ? null : Cells.Text(cell).Trim();

    private string Name(object cell) => _row.Map.NameOf(Cells.Text(cell).Trim(), _row.Cells);

    private IReadOnlyList<string>? Owners(object cell) => Scalars.MeansNone(cell) ? null : List(cell, Scalars.Owners);

    private IReadOnlyList<string>? Tags(object cell) => List(cell, Scalars.Tags);

    private PeriodReading? Period(object cell)
    {
        var period = _row.Map.Period!.Read(cell, _row.Cells, _column);
        var keepsItsDays = _row.Map.Extras.Any(HoldsPeriodsToo) && FixedDaysText.InPeriod(cell) is not null;
        if (!keepsItsDays && Guess.AboutPeriod(period, Cells.Plain(cell)!) is { } guess)
        {
            Report(guess);
        }

        return period;
    }

    private object From1900(object cell) => Is1904 ? Cells.From1904(cell) : cell;

    private IReadOnlyList<string>? List(object cell, Splitter split)
    {
        var value = cell is FormattedValue ? Cells.Text(cell) : Cells.Value(cell);
        var names = value switch
        {
            TagList tags => tags,
            string text => SplitOnce(text, split),
            _ => split(value),
        };
        return names.Count > 0 ? names : null;
    }

    // A long list has the same few owners in every row.
    private IReadOnlyList<string> SplitOnce(string text, Splitter split)
    {
        if (!_lists.TryGetValue((split, text), out var names))
        {
            names = _lists[(split, text)] = split(text);
        }

        return names;
    }

    // Each guess is reported once, at the first cell that causes it.
    private void Report(Guess guess)
    {
        if (_warned.Add(guess.Text))
        {
            _guess(guess with { Place = _row.Place, Column = _column, IsAboutCell = true });
        }
    }
}
