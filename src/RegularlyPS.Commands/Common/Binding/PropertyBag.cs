using System.Collections;
using System.Data;
using System.Management.Automation;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// All the named values of a piped object, hashtable or DataRow. Values are unwrapped, and null where they are blank.
/// </summary>
internal sealed record PropertyBag(List<string> Names, object?[] Values)
{
    private static readonly string[] OwnNames = Enum.GetNames<ChoreField>();

    public static PropertyBag Of(PSObject source) => From(Entries(source));

    /// <summary>
    /// Of a row that Import-ChoreSheet made, only the properties under our own names, and its season and minutes.
    /// Looking these up is quicker than having PowerShell list them all.
    /// </summary>
    /// <param name="origin">Null for a copy of such a row.</param>
    public static PropertyBag OfImported(PSObject source, RowOrigin? origin)
    {
        var properties = source.Properties;
        var own = OwnNames
            .Select(name => properties[name])
            .Where(property => property is not null)
            .Select(property => (property.Name, ValueOf(property)));
        if (origin is null)
        {
            var extras = Entries(source).Where(entry => ExtraColumn.MayBeHeadedSo(entry.Name));
            return From(own.Concat(extras).DistinctBy(entry => entry.Name));
        }

        if (origin.Extras.Count == 0)
        {
            return From(own);
        }

        var read = origin.Extras.Select(cell =>
            (Name: cell.Field.ToString(), ValueOf(cell, properties[cell.Property]))
        );
        return From(read.Concat(own).DistinctBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase));
    }

    // The import has read the cell with its header and number format, and has warned of it. But a script may edit it.
    private static object? ValueOf(ExtraCell cell, PSPropertyInfo? property)
    {
        var value = property is null ? null : Piped.Unwrap(ValueOf(property));
        return Equals(value, cell.Shown) ? cell.Read : value;
    }

    private static PropertyBag From(IEnumerable<(string Name, object? Value)> entries)
    {
        var (names, values) = (new List<string>(), new List<object?>());
        foreach (var (name, value) in entries)
        {
            names.Add(name);
            var plain = Piped.Unwrap(value);
            values.Add(Scalars.IsBlank(plain) ? null : plain);
        }

        return new(names, [.. values]);
    }

    private static IEnumerable<(string Name, object? Value)> Entries(PSObject source) =>
        source.BaseObject switch
        {
            string name => [(nameof(ChoreField.Name), name)],
            IDictionary table => table.Keys.Cast<object>().Select(key => (key.ToString() ?? "", table[key])),
            DataRow row => row
                .Table.Columns.Cast<DataColumn>()
                .Select(column => (column.ColumnName, (object?)row[column])),
            _ => source.Properties.Select(property => (property.Name, ValueOf(property))),
        };

    // A getter that fails matters only if its column is one that we read.
    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException)
        {
            return new CellError("#UNREADABLE");
        }
    }
}
