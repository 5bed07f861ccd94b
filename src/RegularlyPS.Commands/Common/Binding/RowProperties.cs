using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>The properties of one list's imported rows: our fields, then the sheet's own columns, and AddTag last.</summary>
internal sealed class RowProperties
{
    private const double MinutesInHour = 60;

    private static readonly TagList NoTags = new([]);

    private readonly TagList _addedTags;
    private readonly List<Property> _properties;

    public RowProperties(ChoreList list, string[] addedTags)
    {
        _addedTags = new(addedTags);
        var fields = Array.FindAll(Enum.GetValues<ChoreField>(), field => IsHandedOut(field, list));
        var own = fields.Select(field => new Property(field.ToString(), field, Getter(field))).ToList();
        _properties =
        [
            .. own.Where(property => property.Field != ChoreField.AddTag),
            .. SheetsOwn(list, fields),
            .. own.Where(property => property.Field == ChoreField.AddTag),
        ];
        InOrder = [.. _properties.Select(property => property.Name)];
        AbsentFields = [.. Enum.GetNames<ChoreField>().Except(InOrder, StringComparer.OrdinalIgnoreCase)];
        HasOwner = fields.Contains(ChoreField.Owner);
        HasRoom = fields.Contains(ChoreField.Room);
        LastPerformedHeader = list.Columns.TryGetValue(ChoreField.LastPerformed, out var column)
            ? list.Grid.Value(list.HeaderRow, column) as string
            : null;
    }

    /// <summary>The properties' names.</summary>
    public string[] InOrder { get; }

    /// <summary>The names of the fields that the rows have no property for, unless a script adds one.</summary>
    public string[] AbsentFields { get; }

    /// <summary>The header of the column that comes out as LastPerformed, such as "Last done" or "Done on".</summary>
    public string? LastPerformedHeader { get; }

    private bool HasOwner { get; }

    private bool HasRoom { get; }

    /// <summary>The property that shows a field: one of our names, or a header such as "Duration".</summary>
    public string? NameOf(ChoreField field) => _properties.Find(property => property.Field == field)?.Name;

    /// <summary>The row as its properties show it, with the import's tags.</summary>
    public ChoreRow AsHandedOut(ChoreRow row) =>
        row with
        {
            HasOwnerColumn = HasOwner,
            HasRoomColumn = HasRoom,
            AddTags =
                row.AddTags is { } own ? new TagList([.. own.Union(_addedTags, Names.Comparer)])
                : _addedTags.Count > 0 ? _addedTags
                : null,
        };

    public object?[] ValuesOf(ChoreRow row, object?[] cells)
    {
        var values = new object?[_properties.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = _properties[i].Value(row, cells);
        }

        return values;
    }

    // An unused column must not come out under the name of one of our fields, or a load would read it. The list's own
    // ids or count of completions may keep their header, since their values show what they are.
    private static IEnumerable<Property> SheetsOwn(ChoreList list, ChoreField[] fields)
    {
        var taken = Enum.GetValues<ChoreField>()
            .Where(field => fields.Contains(field) || !MayHeadSheetsOwn(field))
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
            yield return new(name, extra?.Field, (row, cells) => AsShown(cells.At(column), extra, row));
        }

        static bool MayHeadSheetsOwn(ChoreField field) =>
            field is ChoreField.Id or ChoreField.Completions || ExtraColumn.IsExtra(field);
    }

    // Without its number format, the time 0:45 would be 0.03125. So it comes out as a number in the header's unit.
    private static object? AsShown(object? cell, ExtraColumn? extra, ChoreRow row)
    {
        if (extra?.Field == ChoreField.Minutes && cell is not (null or string or double) && row.Minutes is { } minutes)
        {
            return extra.IsHeadedInHours ? minutes / MinutesInHour : (double)minutes;
        }

        return cell is CellError error ? error.Text : Cells.Plain(cell);
    }

    private static Func<ChoreRow, object?[], object?> Getter(ChoreField field) =>
        field switch
        {
            _ when field.AsPlain() is { } plain => (row, _) => plain.Show(row.Values[plain]),
            ChoreField.Id => (row, _) => row.Id,
            ChoreField.Name => (row, _) => row.Name,
            ChoreField.Owner => (row, _) => row.Owners,
            ChoreField.Room => (row, _) => row.Room,
            ChoreField.Tags => (row, _) => row.Tags,
            ChoreField.LastPerformed => (row, _) => row.LastPerformed?.ToDateTime(),
            ChoreField.Due => (row, _) => row.Due?.ToDateTime(),
            ChoreField.Completions => (row, _) => row.Completions is { } days ? LoggedDay.ToCell(days) : null,
            ChoreField.AddTag => (row, _) => row.AddTags ?? NoTags,
            _ => throw new ArgumentOutOfRangeException(nameof(field)),
        };

    // A value may come from a heading, a default or the words around a period, rather than from a column.
    private bool IsHandedOut(ChoreField field, ChoreList list)
    {
        if (list.Columns.ContainsKey(field) || (field == ChoreField.AddTag && _addedTags.Count > 0))
        {
            return true;
        }

        var valueOf = Getter(field);
        var standsUnderOwnHeader = list.Extras.Any(extra => extra.Field == field);
        return !standsUnderOwnHeader
            && list.Rows.Any(read =>
                !read.Row.IsRejected && valueOf(read.Row, []) is not (null or TagList { Count: 0 })
            );
    }

    /// <param name="Field">The field that was read from it, if any.</param>
    private sealed record Property(string Name, ChoreField? Field, Func<ChoreRow, object?[], object?> Value);
}
