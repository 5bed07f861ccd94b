using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Reporting;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Rows;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Reads piped objects by the rules for a sheet's rows. Objects with the same properties count as one sheet.
/// </summary>
internal static class PipedChoreRows
{
    private static readonly ChoreRow Blank = new();

    // A row with a bad value is still matched to its task by these fields, so that no other row takes that task.
    private static readonly ChoreField[] Identity = [ChoreField.Id, ChoreField.Name, ChoreField.Room];

    /// <summary>
    /// One row for each object, in order. Fields that are <paramref name="overridden"/> by arguments are not read, and
    /// of a row from Import-ChoreSheet only those that a script has changed.
    /// </summary>
    public static (IReadOnlyList<ChoreRow> Rows, IReadOnlySet<string> PropertiesUsed) Read(
        IReadOnlyList<Piped> input,
        CultureInfo? culture,
        IReadOnlySet<ChoreField> overridden,
        Remarks remarks
    )
    {
        var shapes = new Shapes();
        var rows = new ChoreRow[input.Count];
        var items = new List<Item>();
        foreach (var (index, piped) in input.Index())
        {
            var changed = piped.Origin?.ChangedIn(piped.Source);
            if (changed is [])
            {
                rows[index] = piped.Origin!.Row.With(overridden, from: Blank);
            }
            else
            {
                items.Add(ToParse(piped, index, changed, shapes));
            }
        }

        foreach (var (item, parsed) in items.Zip(Parse(items, culture, overridden, remarks)))
        {
            var origin = ImportedRows.OriginOfCopy(input[item.Index]);
            var row =
                item.Changed is null || parsed.IsRejected
                    ? parsed
                    : origin!.Row.With(item.Changed.Union(overridden), from: parsed);
            rows[item.Index] = WithWeekdays(row, origin?.Row);
        }

        return (rows, shapes.All.SelectMany(shape => shape.NamesUsed).ToHashSet());
    }

    /// <summary>
    /// The reason to write nothing under <c>-ErrorAction Stop</c>, if Import-ChoreSheet left out a row or a file that
    /// belongs with these.
    /// </summary>
    public static Problem? RejectedUpstream(IEnumerable<Piped> input)
    {
        var rejections = input.Select(row => ImportedRows.OriginOfCopy(row)?.Import.Rejected).OfType<Problem>();
        return rejections.FirstOrDefault() is { } first ? Problems.RowsRejected(first) : null;
    }

    private static Item ToParse(Piped piped, int index, IReadOnlyList<ChoreField>? changed, Shapes shapes)
    {
        var isImported = changed is not null || ImportedRows.IsImported(piped.Source);
        var bag =
            changed is not null ? PropertyBag.Of(piped.Source, piped.Origin!, Identity.Union(changed))
            : isImported ? PropertyBag.OfDeserialized(piped.Source)
            : PropertyBag.Of(piped.Source);
        var shape = shapes.Of(bag.Names, isImported);
        var cells = Array.ConvertAll(bag.Values, piped.Unescaped);
        shape.Rows.Add(cells);
        return new(index, shape, piped.Origin?.Row.Place ?? new RowPlace(null, null, index + 1), cells, changed);
    }

    private static List<ChoreRow> Parse(
        List<Item> items,
        CultureInfo? culture,
        IReadOnlySet<ChoreField> overridden,
        Remarks remarks
    )
    {
        if (items.Count == 0)
        {
            return [];
        }

        var rows = items.ConvertAll(item => Classify(item, overridden, remarks));
        TotalRows.LeaveOut([.. rows.Where((_, i) => NeedsClassifying(items[i].Shape, overridden))], Warn);
        RowClassifier.PassRoomsDown(rows);
        var dates = new DateColumns(DateOrders.Of(rows, culture), culture);
        var ofRows = new Remarks();
        var parsed = rows.ConvertAll(new RowReader(dates, ofRows, Warn).Read);
        RowAdvice.GivenOnce(ofRows.Errors, path: null).ToList().ForEach(remarks.Error);
        return parsed;

        void Warn(Guess guess) => remarks.Warn(guess.Message);
    }

    // Keep the weekdays that the sheet's cell gave, unless a script has changed the period.
    private static ChoreRow WithWeekdays(ChoreRow row, ChoreRow? imported) =>
        imported is { Weekdays.Count: > 0 } && imported.Period == row.Period && row.Weekdays.Count == 0
            ? row with
            {
                Weekdays = imported.Weekdays,
            }
            : row;

    private static SourceRow Classify(Item item, IReadOnlySet<ChoreField> overridden, Remarks remarks)
    {
        var row = new SourceRow(item.Place, item.Shape.Map(overridden, remarks), item.Cells);
        if (NeedsClassifying(item.Shape, overridden))
        {
            RowClassifier.Classify(row, guess => remarks.Warn(guess.Message));
        }
        else if (row[ChoreField.Name] is null && row[ChoreField.Id] is null && !IsNamedByArgument(overridden))
        {
            row.Kind = RowKind.Nameless;
        }

        return row;
    }

    // Import-ChoreSheet has already dropped headings, totals and other rows that are not chores.
    private static bool NeedsClassifying(Shape shape, IReadOnlySet<ChoreField> overridden) =>
        !shape.IsImported && !IsNamedByArgument(overridden);

    private static bool IsNamedByArgument(IReadOnlySet<ChoreField> overridden) =>
        overridden.Contains(ChoreField.Name) || overridden.Contains(ChoreField.Id);

    /// <param name="Changed">Of a row from Import-ChoreSheet, the fields that a script has changed.</param>
    private sealed record Item(
        int Index,
        Shape Shape,
        RowPlace Place,
        object?[] Cells,
        IReadOnlyList<ChoreField>? Changed
    );

    private sealed class Shapes
    {
        private readonly Dictionary<string, Shape> _known = [];
        private Shape? _last;

        public IEnumerable<Shape> All => _known.Values;

        public Shape Of(List<string> names, bool isImported)
        {
            // Nearly every object has the shape of the one before it, which spares making a key.
            if (_last?.IsImported == isImported && _last.Names.SequenceEqual(names))
            {
                return _last;
            }

            var key = $"{isImported} {string.Join('\n', names)}";
            _known.TryAdd(key, new Shape(names, isImported));
            _last = _known[key];
            return _last;
        }
    }

    /// <summary>The objects that have the same properties.</summary>
    private sealed record Shape(List<string> Names, bool IsImported)
    {
        private ColumnMap? _map;

        public List<object?[]> Rows { get; } = [];

        public IEnumerable<string> NamesUsed => _map is null ? [] : Names.Where((_, slot) => _map.Uses(Columns[slot]));

        private List<Column> Columns => field ??= [.. Names.Select((name, slot) => new Column(slot, name.Trim()))];

        public ColumnMap Map(IReadOnlySet<ChoreField> overridden, Remarks remarks) =>
            _map ??= Sniff(overridden, remarks);

        private ColumnMap Sniff(IReadOnlySet<ChoreField> overridden, Remarks remarks)
        {
            var rules = new ColumnRules(new Corrections()) { OwnNamesOnly = IsImported, Ignored = overridden };
            var columns = new ColumnSniffer(Columns, new(Rows, rules.Types), rules);
            foreach (var guess in columns.Guesses)
            {
                // The cmdlet that gets these rows takes no corrections.
                const string Advice =
                    " Only Import-ChoreSheet has -Map: read the file with that, or rename the property.";
                remarks.Warn(guess.Message + (guess.Answer is null ? "" : Advice));
            }

            return columns.Map;
        }
    }
}
