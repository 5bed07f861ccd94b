using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completions;

/// <summary>One value of a piped object, which is null if it is blank, and the name that it has there.</summary>
internal sealed record NamedValue(string Name, object? Value)
{
    public string? Text => Value is null ? null : Scalars.Text(Value);
}

/// <summary>What a piped object says about a completion. A part is null if the object has no property for it.</summary>
internal sealed record CompletionRow(NamedValue? Day, NamedValue? Note, NamedValue? By, NamedValue? UnknownDay)
{
    public static CompletionRow Silent { get; } = new(null, null, null, null);
}

/// <summary>Finds the day, the note and the credit in piped objects, whatever their properties are called.</summary>
internal sealed class CompletionRows
{
    private readonly Dictionary<Piped, List<NamedValue>> _properties = [];
    private readonly Dictionary<string, CompletionColumn> _columns = [];

    public CompletionRows(IEnumerable<Piped> input)
    {
        foreach (var item in input.Where(item => item.IsRow))
        {
            var bag = PropertyBag.Of(item.Source);
            _properties[item] =
            [
                .. bag.Names.Zip(bag.Values, (name, value) =>
                    new NamedValue(HeaderOf(item, name), item.Unescaped(value))
                ),
            ];
        }

        var foreignCells = _properties.Where(row => row.Key.OwnType is null).SelectMany(row => row.Value);
        var cellsByHeader = foreignCells.ToLookup(cell => cell.Name, cell => cell.Value);
        var describesTasks = CompletionColumns.DescribeTasks(cellsByHeader.Select(column => column.Key));
        foreach (var column in cellsByHeader)
        {
            _columns[column.Key] = CompletionColumns.Of(column.Key, column, describesTasks);
        }
    }

    public CompletionRow Of(Piped item)
    {
        if (item.Value is RegularlyCompletion own)
        {
            var ownNote = new NamedValue(nameof(own.Note), own.Note.Length == 0 ? null : own.Note);
            return new(new(nameof(own.Date), own.Date), ownNote, new(nameof(own.By), own.By), UnknownDay: null);
        }

        if (item.IsPlanned)
        {
            // Without the credit, the turn at a shared task would never pass on.
            return new(Named(item, PlannedRows.Date), Note: null, Named(item, PlannedRows.Turn), UnknownDay: null);
        }

        if (!_properties.TryGetValue(item, out var properties))
        {
            return CompletionRow.Silent;
        }

        var columns = properties.ConvertAll(property =>
            item.OwnType is null ? _columns[property.Name] : CompletionColumns.ByOwnName(property.Name)
        );
        NamedValue? Under(CompletionColumn column) => properties.ElementAtOrDefault(columns.IndexOf(column));

        var day = Under(CompletionColumn.Date) ?? Under(CompletionColumn.DayDone) ?? Under(CompletionColumn.DayOfEntry);
        var note = Under(CompletionColumn.Note) ?? (day is null ? null : Under(CompletionColumn.Remark));
        return new(day, note, Under(CompletionColumn.By), Under(CompletionColumn.UnknownDays));
    }

    private static NamedValue? Named(Piped item, string property) =>
        item.Has(property) ? new(property, item.Get(property)) : null;

    // Import-ChoreSheet hands out both "Last done" and "Done on" as LastPerformed, and only the second is a day to log.
    private static string HeaderOf(Piped item, string property) =>
        property == nameof(ChoreField.LastPerformed)
            ? item.Origin?.Properties.LastPerformedHeader ?? property
            : property;
}
