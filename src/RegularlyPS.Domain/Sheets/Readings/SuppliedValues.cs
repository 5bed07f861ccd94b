using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>
/// The values that the user has rows take from elsewhere: their sheet's name, their heading, or a default.
/// </summary>
internal sealed class SuppliedValues
{
    private readonly ListReading _reading;
    private readonly List<(ChoreField Field, string Source)> _sources = [];
    private readonly List<ChoreRow> _defaults;
    private readonly Dictionary<(ChoreField, string), ChoreRow> _parsed = [];

    public SuppliedValues(ListReading reading)
    {
        _reading = reading;
        _defaults = [.. reading.Corrections.Defaults.Select(entry => Parse(entry.Key, entry.Value))];
        foreach (var field in reading.Corrections.Map.Keys.Where(field => reading.Columns.ColumnOf(field) is null))
        {
            if (reading.Corrections.SourceOf(field) is { } source)
            {
                _sources.Add((field, source));
            }
        }
    }

    public ChoreRow AddTo(ChoreRow row, string? heading)
    {
        // A layout has read the periods of its headings already.
        foreach (var (field, source) in _sources.Where(each => each.Field != ChoreField.Period || row.Period is null))
        {
            var sheet = _reading.Bounds.Sheet ?? Path.GetFileNameWithoutExtension(_reading.Bounds.File);
            if ((source == Corrections.HeadingSource ? heading : sheet) is { } text)
            {
                var supplied = Parse(field, text);
                row = (
                    row with
                    {
                        Room = supplied.Room ?? row.Room,
                        Owners = supplied.Owners ?? row.Owners,
                    }
                ).FilledFrom(supplied);
            }
        }

        row = _defaults.Aggregate(row, (filled, other) => filled.FilledFrom(other));
        return row.IsRejected ? row.Rejected() : row;
    }

    // The text is read as a cell under the field's own name would be.
    private ChoreRow Parse(ChoreField field, string text)
    {
        if (_parsed.TryGetValue((field, text), out var known))
        {
            return known;
        }

        var remarks = new Remarks();
        var map = new ColumnMap([new(new(0, field.ToString()), ColumnUse.Field, field, "")]);
        var dates = new DateColumns(_reading.DateOrders, _reading.Corrections.Culture);
        var cell = new CellMeanings(_reading.Corrections).Of(text, field);
        var row = new RowReader(dates, remarks, _ => { }).Read(new(_reading.Bounds.Place, map, [cell]));
        if (remarks.Errors.Count > 0 || row.Unread.Count > 0)
        {
            throw Problems.InvalidDefault(_reading.Bounds.File, field.ToString(), text).ToException();
        }

        return _parsed[(field, text)] = row;
    }
}
