using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>Turns rows of cells into <see cref="ChoreRow"/>s, for files and piped objects alike.</summary>
internal sealed class RowReader
{
    private readonly Remarks _remarks;
    private readonly HashSet<string> _warned = [];
    private readonly Dictionary<(ChoreField, string), IReadOnlyList<string>> _lists = [];
    private readonly Action<string> _warn;
    private SourceRow _row = null!;
    private Column _column = null!;
    private bool _isRejected;

    public RowReader(IReadOnlyList<SourceRow> rows, CultureInfo? culture, Remarks remarks)
    {
        _remarks = remarks;
        _warn = Warn;
        Dates = new(rows, culture);
    }

    public DateColumns Dates { get; }

    /// <summary>Numbers in date columns count from 1904.</summary>
    public bool Is1904 { get; init; }

    /// <summary>A row with a bad value is reported, once, and comes out rejected. So does a row that is no chore, in silence.</summary>
    public ChoreRow Read(SourceRow row)
    {
        if (row.Kind == RowKind.Nameless)
        {
            _remarks.Error(Problems.RowWithoutName(row.Place).At(row.Place.ToString()));
        }

        if (row.Kind != RowKind.Chore)
        {
            return new() { Place = row.Place, IsRejected = true };
        }

        (_row, _isRejected) = (row, false);
        var chore = new ChoreRow
        {
            Place = row.Place,
            HasOwnerColumn = row.Map[ChoreField.Owner] is not null,
            HasRoomColumn = row.Map[ChoreField.Room] is not null || row.HeadingRoom is not null,
            Id = Read(ChoreField.Id, static (_, cell) => (long?)Scalars.Id(Cells.Value(cell))),
            Name = Read(ChoreField.Name, static (_, cell) => Cells.Text(cell).Trim()),
            Period = Read(row.Map.Period?.Source(row.Cells), static (reader, cell) => reader.Period(cell))
                ?? row.HeadingPeriod,
            Owners = Read(ChoreField.Owner, static (reader, cell) =>
                Outline.MeansNone(cell) ? null : reader.List(ChoreField.Owner, cell)
            ),
            Room = row[ChoreField.Room] is null
                ? row.HeadingRoom
                : Read(ChoreField.Room, static (_, cell) => Outline.MeansNone(cell) ? null : Cells.Text(cell).Trim()),
            Tags = Read(ChoreField.Tags, static (reader, cell) => reader.List(ChoreField.Tags, cell)),
            LastPerformed = Read(ChoreField.LastPerformed, static (reader, cell) =>
                reader.Date(ChoreField.LastPerformed, cell)
            ),
            Due = Read(ChoreField.Due, static (reader, cell) => reader.Date(ChoreField.Due, cell)),
            FirstDue = Read(ChoreField.FirstDue, static (reader, cell) => reader.Date(ChoreField.FirstDue, cell)),
            Details = Read(ChoreField.Details, static (_, cell) => Cells.Text(cell)),
            NotificationsEnabled = Read(ChoreField.NotificationsEnabled, static (_, cell) =>
                (bool?)Scalars.Boolean(Cells.Value(cell))
            ),
            NotificationTime = Read(ChoreField.NotificationTime, static (_, cell) => Scalars.Time(Cells.Value(cell))),
            NotificationPeriod = Read(ChoreField.NotificationPeriod, static (reader, cell) =>
                reader.Accept(Periods.Parse(PeriodColumn.Shown(cell)))
            ),
            AddTags = Read(ChoreField.AddTag, static (reader, cell) => reader.List(ChoreField.AddTag, cell)),
        };
        return _isRejected
            ? new()
            {
                Place = row.Place,
                Id = chore.Id,
                Name = chore.Name,
                Room = chore.Room,
                IsRejected = true,
            }
            : chore;
    }

    private T? Read<T>(ChoreField field, Func<RowReader, object, T?> read) => Read(_row.Map[field], read);

    private T? Read<T>(Column? column, Func<RowReader, object, T?> read)
    {
        if (_row.Cells.At(column) is not { } cell)
        {
            return default;
        }

        try
        {
            _column = column!;
            return read(this, cell);
        }
        catch (ProblemException exception)
        {
            if (!_isRejected)
            {
                _remarks.Error(exception.Problem.At(_row.Describe(_column)));
            }

            _isRejected = true;
            return default;
        }
    }

    private int? Period(object cell) => Accept(_row.Map.Period!.Read(cell, _row.Cells, _column));

    private int? Accept(PeriodReading reading)
    {
        if (reading.Warning is { } warning)
        {
            Warn(warning);
        }

        return reading.Days;
    }

    private DateOnly? Date(ChoreField field, object cell) =>
        Dates.Read(
            field,
            Is1904 && Cells.Plain(cell) is double serial and > 0 and < 100_000
                ? serial + Values.Dates.DaysFrom1900To1904
                : cell,
            _warn
        );

    private IReadOnlyList<string>? List(ChoreField field, object cell)
    {
        var value = cell is FormattedValue ? Cells.Text(cell) : Cells.Value(cell);
        var names =
            value is not string text ? value as TagList ?? Split(value)
            : _lists.TryGetValue((field, text), out var known) ? known
            : _lists[(field, text)] = Split(text);
        return names.Count > 0 ? names : null;

        IReadOnlyList<string> Split(object names) =>
            field == ChoreField.Owner ? Scalars.Owners(names) : Scalars.Tags(names);
    }

    // Each warning is given once, at the first cell that earns it.
    private void Warn(string warning)
    {
        if (_warned.Add(warning))
        {
            _remarks.Warn($"{_row.Describe(_column)}: {warning}");
        }
    }
}
