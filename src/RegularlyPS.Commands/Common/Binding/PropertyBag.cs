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
    private static readonly HashSet<string> OwnNames = new(
        Enum.GetNames<ChoreField>(),
        StringComparer.OrdinalIgnoreCase
    );

    public static PropertyBag Of(PSObject source) => From(Entries(source));

    /// <summary>These fields of an imported row, under our own names.</summary>
    public static PropertyBag Of(PSObject source, RowOrigin origin, IEnumerable<ChoreField> fields) =>
        From(
            from field in fields
            let property = origin.Find(source, field)
            where property is not null
            select (NameFor(field, property), ValueOf(property))
        );

    /// <summary>
    /// Of an imported row that has been through Export-Clixml, only the properties under our own names, and its season
    /// and minutes.
    /// </summary>
    public static PropertyBag OfDeserialized(PSObject source) =>
        From(Entries(source).Where(entry => OwnNames.Contains(entry.Name) || ExtraColumn.MayBeHeadedSo(entry.Name)));

    // A header such as "Duration (hours)" says what a bare number means.
    private static string NameFor(ChoreField field, PSPropertyInfo property) =>
        new ExtraColumn(field, new(0, property.Name)).IsHeadedInHours ? "Hours" : field.ToString();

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
