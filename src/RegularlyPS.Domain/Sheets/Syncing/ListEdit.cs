using System.Diagnostics.CodeAnalysis;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A cell's new value: text, a long, a day, a time, a flag, or null for a blank.</summary>
internal readonly record struct CellEdit(int Row, int Column, object? Value);

internal sealed record NewColumn(int Column, ChoreField Field, string Header);

/// <summary>
/// The cells, rows and columns to be written to a list, in a form that the list's own headers read back the same.
/// </summary>
internal sealed class ListEdit
{
    private const string None = "-";
    private readonly IListCells _file;
    private readonly Dictionary<ChoreField, int> _columns;
    private readonly List<CellEdit> _cells = [];
    private readonly List<Dictionary<int, object>> _newRows = [];
    private readonly List<NewColumn> _newColumns = [];
    private readonly Dictionary<int, string?> _writtenPeriods = [];
    private readonly PeriodCells _periods;
    private readonly MinutesCells? _minutes;
    private readonly PeriodAndDaysCells? _periodsAndDays;
    private readonly List<ChoreField> _withoutBlanks;
    private readonly bool _hasHeadings;
    private readonly bool _hasPeriods;

    public ListEdit(ChoreList list, IListCells file)
    {
        List = list;
        _file = file;
        _columns = new(list.Columns);
        foreach (var extra in list.Extras)
        {
            _columns[extra.Field] = extra.Column.Number!.Value;
            _minutes = extra.Field == ChoreField.Minutes ? new MinutesCells(list, extra) : _minutes;
        }

        _periods = new PeriodCells(list, file);
        var hasDaysInPeriods =
            _columns.TryGetValue(ChoreField.On, out var days) && _columns.GetValueOrDefault(ChoreField.Period) == days;
        _periodsAndDays = hasDaysInPeriods ? new PeriodAndDaysCells() : null;
        _hasHeadings = list.RoomBelow is not null || list.Rows.Any(row => row.RoomSource == RoomSource.Heading);
        _withoutBlanks =
        [
            .. list.Reading.FieldsWithoutBlanks(),
            .. _hasHeadings ? [ChoreField.Room] : Array.Empty<ChoreField>(),
        ];
        _hasPeriods = _columns.ContainsKey(ChoreField.Period) || list.Rows.Any(row => row.Row.Period is not null);
        EnsureColumn(ChoreField.Id);
        EnsureColumn(ChoreField.LastPerformed);
        Fields = [.. FieldValues.Fields.Where(Shows)];
    }

    public ChoreList List { get; }

    /// <summary>The fields that the list shows. Headings and defaults show some even without a column.</summary>
    public IReadOnlyList<ChoreField> Fields { get; }

    public IReadOnlyDictionary<ChoreField, int> Columns => _columns;

    public IReadOnlyList<CellEdit> Cells => _cells;

    /// <summary>Each new row's values by column.</summary>
    public IReadOnlyList<IReadOnlyDictionary<int, object>> NewRows => _newRows;

    public IReadOnlyList<NewColumn> NewColumns => _newColumns;

    public bool IsEmpty => _cells.Count + _newRows.Count + _newColumns.Count == 0;

    public string Summary =>
        $"{Wording.Count(_cells.Count, "cell")} to change, "
        + $"{Wording.Count(_newRows.Count, "row")} and {Wording.Count(_newColumns.Count, "column")} to add";

    /// <summary>Whether periods are written to a list whose values have a say in how periods are read.</summary>
    public bool MayChangeReading => _writtenPeriods.Count > 0 && HasColumnsBesidePeriod;

    private FieldValues BlankRow => field ??= FieldValues.Of(List.Below);

    private Corrections Corrections => List.Reading.Corrections;

    private bool HasColumnsBesidePeriod =>
        List.OtherColumns.Count > 0 || List.UnitColumn is not null || List.PeriodWordsColumn is not null;

    /// <summary>The first row of the list as written whose period is not the one that was meant.</summary>
    public ListRow? FirstMisread(ChoreList written)
    {
        var before = List.Rows.ToDictionary(row => row.Number, row => FieldValues.Text(row.Row.Period));
        return written.Rows.FirstOrDefault(row =>
        {
            var meant = _writtenPeriods.GetValueOrDefault(row.Number) ?? before.GetValueOrDefault(row.Number);
            return !string.IsNullOrEmpty(meant) && meant != FieldValues.Text(row.Row.Period);
        });
    }

    public bool IsLocked(ListRow row, ChoreField field) =>
        _columns.TryGetValue(field, out var column) && _file.IsLocked(row.Number, column);

    /// <summary>False if the cell may not be written.</summary>
    public bool TrySet(ListRow row, ChoreField field, string text)
    {
        if (EnsureColumn(field) is not { } column || _file.IsLocked(row.Number, column))
        {
            return false;
        }

        if (!SharesCell(field))
        {
            _cells.AddRange(
                CellsFor(field, text, row.Number).Select(cell => new CellEdit(row.Number, cell.Column, cell.Value))
            );
        }
        else if (_periodsAndDays.With(row, field, text) is { } words)
        {
            _cells.RemoveAll(cell => cell.Row == row.Number && cell.Column == column);
            _cells.Add(new CellEdit(row.Number, column, words));
        }
        else
        {
            return false;
        }

        if (field == ChoreField.Period)
        {
            _writtenPeriods[row.Number] = text;
        }

        return true;
    }

    /// <summary>
    /// Adds the columns that a new row needs, lest it read back with a heading's value or a default. Gives the field that
    /// needs one and cannot have it, if any.
    /// </summary>
    public ChoreField? MakeRoomFor(FieldValues task)
    {
        foreach (var field in Fields.Except(_columns.Keys).ToList())
        {
            var mayBeBlank =
                field != ChoreField.Period && FieldValues.Same(field, task[field] ?? "", BlankRow[field] ?? "");
            var isSpelledOut = !mayBeBlank || Corrections.Defaults.ContainsKey(field);
            if (isSpelledOut && EnsureColumn(field) is null && !mayBeBlank)
            {
                return field;
            }
        }

        return null;
    }

    public void Append(FieldValues task)
    {
        _newRows.Add(
            Fields
                .Where(_columns.ContainsKey)
                .Where(field => field != ChoreField.On || !SharesCell(field))
                .SelectMany(field =>
                    SharesCell(field)
                        ? [(_columns[field], PeriodAndDaysCells.Of(task))]
                        : CellsFor(field, task[field] ?? "", row: null)
                )
                .Where(cell => cell.Value is not null)
                .ToDictionary(cell => cell.Column, cell => cell.Value!)
        );
        _writtenPeriods[List.LastRow + _newRows.Count] = task[ChoreField.Period];
    }

    /// <summary>Adds the writes which keep the other cells meaning what they meant.</summary>
    public void Finish()
    {
        foreach (var (field, column) in List.Columns.Where(pair => FieldValues.IsDate(pair.Key)))
        {
            KeepDatesReadable(field, column);
        }

        foreach (var column in List.Reading.FilledDown)
        {
            KeepFilledDown(column);
        }
    }

    /// <summary>How the list is to be read once it is written.</summary>
    public RememberedReading ReadingAfterwards()
    {
        var reading = List.Reading.ToRemember();
        var added = _newColumns.Select(column => RememberedColumn.Ours(column.Field, column.Header));
        return reading with { Columns = [.. reading.Columns, .. added] };
    }

    [MemberNotNullWhen(true, nameof(_periodsAndDays))]
    private bool SharesCell(ChoreField field) =>
        _periodsAndDays is not null && field is ChoreField.Period or ChoreField.On;

    // A blank cell below one that is written would take the new value, so it gets the old one as its own.
    private void KeepFilledDown(Column column)
    {
        var number = column.Number!.Value;
        var written = _cells.Where(cell => cell.Column == number).Select(cell => cell.Row).ToHashSet();
        foreach (var (above, row) in List.Rows.Zip(List.Rows.Skip(1)))
        {
            if (
                written.Contains(above.Number)
                && !written.Contains(row.Number)
                && List.Grid.Value(row.Number, number) is null
            )
            {
                _cells.Add(new(row.Number, number, AsWritten(row.Cells.At(column))));
            }
        }

        static object AsWritten(object? cell) =>
            Grids.Cells.Plain(cell) switch
            {
                null => None,
                DateTime day when day.TimeOfDay == TimeSpan.Zero => DateOnly.FromDateTime(day),
                double value when Scalars.WholeNumber(value) is { } whole => whole,
                _ => Grids.Cells.TextOrNull(cell) ?? None,
            };
    }

    // "03/11/2025" may be readable only thanks to a "25/09/2025" in its column. Where the last such date is overwritten,
    // the doubtful ones become real dates.
    private void KeepDatesReadable(ChoreField field, int column)
    {
        var written = _cells.Where(cell => cell.Column == column).Select(cell => cell.Row).ToHashSet();
        var typedDates = List
            .Rows.Select(row => (Row: row, Text: List.Grid.Value(row.Number, column) as string))
            .Where(cell => cell.Text is not null)
            .Select(cell => (cell.Row, Order: DateText.Examine(cell.Text!, List.Culture)))
            .ToList();
        var proofs = typedDates.FindAll(date => date.Order.Proves is not null);
        var losesEveryProof = proofs.Count > 0 && proofs.TrueForAll(date => written.Contains(date.Row.Number));
        if (!losesEveryProof)
        {
            return;
        }

        foreach (var (row, _) in typedDates.Where(date => date.Order.IsAmbiguous && !written.Contains(date.Row.Number)))
        {
            if (FieldValues.Of(row.Row)[field] is { Length: > 0 } day)
            {
                TrySet(row, field, day);
            }
        }
    }

    private bool Shows(ChoreField field) =>
        field switch
        {
            _ when _columns.ContainsKey(field) => true,
            ChoreField.Room => _hasHeadings,
            ChoreField.Period => _hasPeriods,
            _ => Corrections.Supplies(field),
        };

    private IEnumerable<(int Column, object? Value)> CellsFor(ChoreField field, string text, int? row) =>
        (field, FieldValues.Typed(field, text)) switch
        {
            (ChoreField.Period, long days) => _periods.For(days, _columns[field], row),
            (ChoreField.Minutes, long minutes) when _minutes is not null => [(_columns[field], _minutes.For(minutes))],
            (_, null) when _withoutBlanks.Contains(field) => [(_columns[field], None)],
            (_, var value) => [(_columns[field], value)],
        };

    // The field's column, which is added if need be. Null if there is no header or no room for it.
    private int? EnsureColumn(ChoreField field)
    {
        if (_columns.TryGetValue(field, out var column))
        {
            return column;
        }

        // What the user has mapped to the sheet's name or to headings would not be read from a column.
        var header = Corrections.SourceOf(field) is null ? FreeHeader(field) : null;
        var free = _file.FreeColumns().Skip(_newColumns.Count).Cast<int?>().FirstOrDefault();
        if (header is null || free is null)
        {
            return null;
        }

        _newColumns.Add(new(free.Value, field, header));
        _columns[field] = free.Value;
        return free;
    }

    // A header can be taken by a column that we do not read, such as someone else's ids.
    private string? FreeHeader(ChoreField field)
    {
        var taken = List
            .Grid.Columns.Select(column => List.Grid.Value(List.HeaderRow, column))
            .OfType<string>()
            .Select(Words.Key)
            .ToHashSet();
        string[] headers = field == ChoreField.Id ? ["Id", "Task id"] : [field.ToString()];
        return headers.FirstOrDefault(header => !taken.Contains(Words.Key(header)));
    }
}
