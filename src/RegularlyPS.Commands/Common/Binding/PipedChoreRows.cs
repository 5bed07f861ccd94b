using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Reads piped objects by the rules for a sheet's rows. Objects with the same properties count as one sheet.
/// </summary>
internal static class PipedChoreRows
{
    /// <summary>
    /// One row for each object, in order. Fields that are <paramref name="overridden"/> by arguments are not read.
    /// </summary>
    public static (IReadOnlyList<ChoreRow> Rows, IReadOnlySet<string> PropertiesUsed) Read(
        IReadOnlyList<PSObject> input,
        CultureInfo? culture,
        IReadOnlySet<ChoreField> overridden,
        Remarks remarks
    )
    {
        var shapes = new Shapes();
        var items = new List<Item>(input.Count);
        foreach (var source in input)
        {
            var origin = ImportedRows.OriginOf(source);
            var isImported = origin is not null || ImportedRows.IsImported(source);
            var bag = isImported ? PropertyBag.OfImported(source, origin) : PropertyBag.Of(source);
            var shape = shapes.Of(bag.Names, isImported, hasForeignIds: origin is { HasOurIds: false });

            // Import-ChoreSheet has taken the apostrophes off already.
            var cells = isImported ? bag.Values : Array.ConvertAll(bag.Values, Unescape);
            shape.Rows.Add(cells);
            var imported = (origin ?? ImportedRows.OriginOfCopy(source))?.Read;
            items.Add(new Item(shape, origin?.Place ?? new RowPlace(null, null, items.Count + 1), cells, imported));
        }

        var rows = items.ConvertAll(item => Classify(item, overridden, remarks));
        Totals.LeaveOut([.. rows.Where((_, i) => NeedsClassifying(items[i].Shape, overridden))], remarks.Warn);
        Outline.PassRoomsDown(rows);
        var reader = new RowReader(rows, culture, remarks);
        var read = rows.Select((row, i) => WithWeekdays(reader.Read(row), items[i].Imported)).ToList();
        return (read, shapes.All.SelectMany(shape => shape.NamesUsed).ToHashSet());
    }

    /// <summary>
    /// The reason to write nothing under <c>-ErrorAction Stop</c>, if Import-ChoreSheet left out a row or a file that
    /// belongs with these.
    /// </summary>
    public static Problem? RejectedUpstream(IEnumerable<PSObject> input)
    {
        var rejections = input.Select(row => ImportedRows.OriginOfCopy(row)?.Import.Rejected).OfType<Problem>();
        return rejections.FirstOrDefault() is { } first ? Problems.RowsRejected(first) : null;
    }

    // Unless a script has changed the period since.
    private static ChoreRow WithWeekdays(ChoreRow row, ChoreRow? imported) =>
        imported is { Weekdays.Count: > 0 } && imported.Period == row.Period
            ? row with
            {
                Weekdays = imported.Weekdays,
            }
            : row;

    private static object? Unescape(object? cell) => cell is string text ? CellText.Unescape(text) : cell;

    private static SourceRow Classify(Item item, IReadOnlySet<ChoreField> overridden, Remarks remarks)
    {
        var row = new SourceRow(item.Place, item.Shape.Map(overridden, remarks), item.Cells);
        if (NeedsClassifying(item.Shape, overridden))
        {
            Outline.Classify(row, remarks.Warn);
        }
        else if (row[ChoreField.Name] is null && row[ChoreField.Id] is null && !IsNamedByArgument(overridden))
        {
            row.Kind = RowKind.Nameless;
        }

        return row;
    }

    // Import-ChoreSheet has already told its chores from the other rows.
    private static bool NeedsClassifying(Shape shape, IReadOnlySet<ChoreField> overridden) =>
        !shape.IsImported && !IsNamedByArgument(overridden);

    private static bool IsNamedByArgument(IReadOnlySet<ChoreField> overridden) =>
        overridden.Contains(ChoreField.Name) || overridden.Contains(ChoreField.Id);

    private readonly record struct Item(Shape Shape, RowPlace Place, object?[] Cells, ChoreRow? Imported);

    private sealed class Shapes
    {
        private readonly Dictionary<string, Shape> _known = [];
        private Shape? _last;

        public IEnumerable<Shape> All => _known.Values;

        public Shape Of(List<string> names, bool isImported, bool hasForeignIds)
        {
            // Nearly every object has the shape of the one before it, which spares making a key.
            var isOfSameKind = _last?.IsImported == isImported && _last.HasForeignIds == hasForeignIds;
            if (isOfSameKind && _last!.Names.SequenceEqual(names))
            {
                return _last;
            }

            var key = $"{isImported} {hasForeignIds} {string.Join('\n', names)}";
            _known.TryAdd(key, new Shape(names, isImported, hasForeignIds));
            _last = _known[key];
            return _last;
        }
    }

    /// <summary>The objects that have the same properties.</summary>
    private sealed record Shape(List<string> Names, bool IsImported, bool HasForeignIds)
    {
        private ColumnMap? _map;

        public List<object?[]> Rows { get; } = [];

        public IEnumerable<string> NamesUsed => _map is null ? [] : Names.Where((_, slot) => _map.Uses(Columns[slot]));

        private List<Column> Columns => field ??= [.. Names.Select((name, slot) => new Column(slot, name.Trim()))];

        public ColumnMap Map(IReadOnlySet<ChoreField> overridden, Remarks remarks) =>
            _map ??= new(
                Columns,
                Rows,
                new()
                {
                    OwnNamesOnly = IsImported,
                    Ignored = HasForeignIds ? new HashSet<ChoreField>(overridden) { ChoreField.Id } : overridden,
                },
                warning => remarks.Warn(ForPipedRows(warning))
            );

        // The rules for columns advise -Map, which the cmdlet that gets these rows does not have.
        private static string ForPipedRows(string warning) =>
            warning.Contains("-Map ", StringComparison.Ordinal)
                ? $"{warning} Only Import-ChoreSheet has -Map: read the file with that, or rename the property."
                : warning;
    }
}
