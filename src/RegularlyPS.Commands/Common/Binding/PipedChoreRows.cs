using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Layouts;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>Reads piped objects by the rules for a sheet's rows. Objects with the same properties count as one sheet.</summary>
internal static class PipedChoreRows
{
    /// <summary>One row for each object, in order. Fields that are <paramref name="overridden"/> by arguments are not read.</summary>
    public static IReadOnlyList<ChoreRow> Read(
        IReadOnlyList<PSObject> input,
        CultureInfo? culture,
        IReadOnlySet<ChoreField> overridden,
        Remarks remarks
    )
    {
        var shapes = new Dictionary<string, Shape>();
        var items = new List<(Shape Shape, RowPlace Place, object?[] Cells)>(input.Count);
        Shape? shape = null;
        foreach (var source in input)
        {
            var origin = ImportedRows.OriginOf(source);
            var (isImported, hasForeignIds) = (
                origin is not null || ImportedRows.IsImported(source),
                origin is { HasOurIds: false }
            );
            var bag = isImported ? PropertyBag.OfOwnNames(source) : PropertyBag.Of(source);
            if (
                shape is null
                || (shape.IsImported, shape.HasForeignIds) != (isImported, hasForeignIds)
                || !shape.Names.SequenceEqual(bag.Names)
            )
            {
                var key = $"{isImported} {hasForeignIds} {string.Join('\n', bag.Names)}";
                shape = shapes.TryGetValue(key, out var known)
                    ? known
                    : shapes[key] = new(bag.Names, isImported, hasForeignIds);
            }

            // Import-ChoreSheet has taken the apostrophes off already.
            var cells = isImported
                ? bag.Values
                : Array.ConvertAll(bag.Values, cell => cell is string text ? CellText.Unescape(text) : cell);
            shape.Rows.Add(cells);
            items.Add((shape, origin?.Place ?? new(null, null, items.Count + 1), cells));
        }

        var rows = items.ConvertAll(item =>
            Classify(new(item.Place, item.Shape.Map(overridden, remarks), item.Cells), item.Shape, overridden, remarks)
        );
        Totals.LeaveOut([.. rows.Where((_, i) => IsUnsorted(items[i].Shape, overridden))], remarks.Warn);
        Outline.PassRoomsDown(rows);
        return rows.ConvertAll(new RowReader(rows, culture, remarks).Read);
    }

    /// <summary>The reason to write nothing under <c>-ErrorAction Stop</c>, if Import-ChoreSheet left out a row or a file that belongs with these.</summary>
    public static Problem? RejectedUpstream(IEnumerable<PSObject> input) =>
        input
            .Select(row => ImportedRows.OriginOfCopy(row)?.Import.Rejected)
            .FirstOrDefault(problem => problem is not null)
            is { } first
            ? Problems.RowsRejected(first)
            : null;

    private static SourceRow Classify(SourceRow row, Shape shape, IReadOnlySet<ChoreField> overridden, Remarks remarks)
    {
        if (IsUnsorted(shape, overridden))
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
    private static bool IsUnsorted(Shape shape, IReadOnlySet<ChoreField> overridden) =>
        !shape.IsImported && !IsNamedByArgument(overridden);

    private static bool IsNamedByArgument(IReadOnlySet<ChoreField> overridden) =>
        overridden.Contains(ChoreField.Name) || overridden.Contains(ChoreField.Id);

    private sealed record Shape(List<string> Names, bool IsImported, bool HasForeignIds)
    {
        private ColumnMap? _map;

        public List<object?[]> Rows { get; } = [];

        public ColumnMap Map(IReadOnlySet<ChoreField> overridden, Remarks remarks) =>
            _map ??= new(
                [.. Names.Select((name, slot) => new Column(slot, name.Trim()))],
                Rows,
                new()
                {
                    OwnNamesOnly = IsImported,
                    Ignored = HasForeignIds ? new HashSet<ChoreField>(overridden) { ChoreField.Id } : overridden,
                },
                remarks.Warn
            );
    }
}
