using System.Management.Automation;
using System.Runtime.CompilerServices;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Where an imported row stands, which call of Import-ChoreSheet made it, and how many rows that call had left out by
/// then.
/// </summary>
internal sealed record RowOrigin(RowPlace Place, bool HasOurIds, ImportedRows Import, int LeftOutBefore)
{
    /// <summary>What the sheet's own columns gave for the row's season and minutes.</summary>
    public IReadOnlyList<ExtraCell> Extras { get; init; } = [];

    /// <summary>
    /// The row as it was read. It knows the weekdays of "every Thursday", which the Period of 7 does not show.
    /// </summary>
    public ChoreRow? Read { get; init; }

    /// <summary>The header of the column that came out as LastPerformed, such as "Last done" or "Done on".</summary>
    public string? LastPerformedHeader { get; init; }
}

/// <summary>
/// A cell of an <see cref="ExtraColumn"/>: the property that it came out as, its value, and how it was read.
/// </summary>
internal sealed record ExtraCell(ChoreField Field, string Property, object? Shown, object? Read);

/// <summary>
/// Makes the objects of one call of Import-ChoreSheet. Each knows its origin, though not as a property that Export-Csv
/// would show.
/// </summary>
internal sealed class ImportedRows(string[]? tags)
{
    public const string TypeName = "RegularlyPS.ChoreSheetRow";

    private static readonly ConditionalWeakTable<object, RowOrigin> Origins = [];

    /// <summary>The first row or file that the call could not read.</summary>
    public Problem? Rejected { get; set; }

    /// <summary>The rows with a bad value, in order.</summary>
    public List<ChoreRow> LeftOut { get; } = [];

    public static RowOrigin? OriginOf(PSObject row) => Origins.TryGetValue(row, out var origin) ? origin : null;

    /// <summary>
    /// The origin of a row, or of a copy that Select-Object made of it. A copy is a new object, but its Name is the
    /// same string instance, so it is looked up by that reference. Names are registered only where the origin matters
    /// to a copy: after a rejected row, and for a row with weekdays.
    /// </summary>
    public static RowOrigin? OriginOfCopy(PSObject row)
    {
        if (OriginOf(row) is { } own)
        {
            return own;
        }

        var name = new Piped(row, 0).Get(nameof(ChoreField.Name)) as string;
        return name is not null && Origins.TryGetValue(name, out var origin) ? origin : null;
    }

    /// <summary>True also for copies, as Select-Object and Export-Clixml make them.</summary>
    public static bool IsImported(PSObject row) =>
        row.TypeNames is [var name, ..] && name.EndsWith(TypeName, StringComparison.Ordinal);

    public IEnumerable<PSObject> Of(ChoreList list)
    {
        var added = new TagList(tags ?? DefaultTags(list));
        var fields = Array.FindAll(Enum.GetValues<ChoreField>(), field => IsEmitted(field, list, added));
        var properties = PropertiesOf(list, fields, added);
        var hasOurIds = fields.Contains(ChoreField.Id);
        var extras = properties.FindAll(property => property.Extra is not null);
        var lastPerformedHeader = list.Columns.TryGetValue(ChoreField.LastPerformed, out var column)
            ? list.Grid.Value(list.HeaderRow, column) as string
            : null;
        foreach (var read in list.Rows)
        {
            if (read.Row.IsRejected)
            {
                LeftOut.Add(read.Row);
                continue;
            }

            var tracksCopies = Rejected is not null || read.Row.Weekdays.Count > 0;
            var chore = tracksCopies ? WithNameOfItsOwn(read) : read;
            var row = NewObject(properties.Count);
            row.TypeNames.Insert(0, TypeName);
            foreach (var (name, value, _) in properties)
            {
                row.Properties.Add(new PSNoteProperty(name, value(chore)), preValidated: true);
            }

            var origin = new RowOrigin(chore.Row.Place!, hasOurIds, this, LeftOut.Count)
            {
                Extras = ExtrasOf(chore, extras),
                Read = chore.Row,
                LastPerformedHeader = lastPerformedHeader,
            };
            Origins.Add(row, origin);
            if (tracksCopies && chore.Row.Name is { Length: > 0 } text)
            {
                Origins.TryAdd(text, origin);
            }

            yield return row;
        }
    }

    private static ExtraCell[] ExtrasOf(ListRow chore, List<Property> extras)
    {
        return extras.Count == 0 ? [] : [.. extras.Select(CellOf)];

        ExtraCell CellOf(Property property)
        {
            var field = property.Extra!.Value.AsPlain()!;
            return new(property.Extra.Value, property.Name, property.Value(chore), field.Show(chore.Row.Values[field]));
        }
    }

    private static string[] DefaultTags(ChoreList list) => list.IsExport ? [] : [ChoreList.DefaultTag];

    // A period or a room may come from a heading above the row, rather than from a column, and details from
    // the words around a period.
    private static bool IsEmitted(ChoreField field, ChoreList list, TagList added)
    {
        var chores = list.Rows.Select(row => row.Row).Where(row => !row.IsRejected);
        return field switch
        {
            _ when list.Columns.ContainsKey(field) => true,
            ChoreField.Period => chores.Any(row => row.Period is not null),
            ChoreField.Room => chores.Any(row => row.Room is not null),
            ChoreField.Details => chores.Any(row => row.Details is not null),
            ChoreField.AddTag => added.Count > 0,
            _ => false,
        };
    }

    // Our fields, then the sheet's own columns, and AddTag last.
    private static List<Property> PropertiesOf(ChoreList list, ChoreField[] fields, TagList added)
    {
        Property Own(ChoreField field) => new(field.ToString(), Getter(field, added));

        var properties = fields.Where(field => field != ChoreField.AddTag).Select(Own).ToList();
        properties.AddRange(Others(list, fields));
        if (fields.Contains(ChoreField.AddTag))
        {
            properties.Add(Own(ChoreField.AddTag));
        }

        return properties;
    }

    // A workbook shares one string among the cells that hold it, and OriginOfCopy needs one for each row.
    private static ListRow WithNameOfItsOwn(ListRow read) =>
        read.Row.Name is { } shared ? read with { Row = read.Row with { Name = new(shared.AsSpan()) } } : read;

    // Import-Csv's constructor, which our reference assembly predates. It spares each row an entry in a process-wide
    // weak table.
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern PSObject NewObject(int instanceMemberCapacity);

    // A column that was passed over must not come out under one of our names. Someone else's ids or count of
    // completions may: they show themselves.
    private static IEnumerable<Property> Others(ChoreList list, ChoreField[] fields)
    {
        var taken = Enum.GetValues<ChoreField>()
            .Except(ExtraColumn.Fields)
            .Where(field => field is not (ChoreField.Id or ChoreField.Completions) || fields.Contains(field))
            .Select(field => field.ToString())
            .Concat(["PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"])
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var column in list.OtherColumns)
        {
            var header = column.Header == "" ? $"Column{column.Title}" : column.Header;
            var name = header;
            for (var number = 2; !taken.Add(name); number++)
            {
                name = $"{header}_{number}";
            }

            var extra = list.Extras.FirstOrDefault(extra => extra.Column == column);
            yield return new(name, row => AsShown(row.Cells.At(column)), extra?.Field);
        }
    }

    private static object? AsShown(object? cell) => cell is CellError error ? error.Text : Cells.Plain(cell);

    private static Func<ListRow, object?> Getter(ChoreField field, TagList added) =>
        field switch
        {
            ChoreField.Id => chore => chore.Row.Id,
            ChoreField.Name => chore => chore.Row.Name,
            ChoreField.Owner => chore => chore.Row.Owners,
            ChoreField.Room => chore => chore.Row.Room,
            ChoreField.Tags => chore => chore.Row.Tags,
            ChoreField.LastPerformed => chore => chore.Row.LastPerformed?.ToDateTime(),
            ChoreField.Due => chore => chore.Row.Due?.ToDateTime(),
            _ when field.AsPlain() is { } plain => chore => plain.Show(chore.Row.Values[plain]),
            ChoreField.Completions => chore => chore.Row.Completions is { } days ? LoggedDay.ToCell(days) : null,
            _ => chore => chore.Row.AddTags is { } own ? new TagList([.. own.Union(added, Names.Comparer)]) : added,
        };

    private sealed record Property(string Name, Func<ListRow, object?> Value, ChoreField? Extra = null);
}
