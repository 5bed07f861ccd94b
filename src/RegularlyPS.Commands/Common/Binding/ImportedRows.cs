using System.Management.Automation;
using System.Runtime.CompilerServices;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Commands.Common;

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

    /// <summary>The rows that were rejected or excluded, in order.</summary>
    public List<ChoreRow> LeftOut { get; } = [];

    public static RowOrigin? OriginOf(PSObject row) => Origins.TryGetValue(row, out var origin) ? origin : null;

    /// <summary>
    /// The origin of a row, or of a copy that Select-Object made of it. A copy has lost the row's type name, and shares
    /// nothing with the row but its values, so it is looked up by the instance of its Name.
    /// </summary>
    public static RowOrigin? OriginOfCopy(Piped row) =>
        row.Origin
        ?? (
            row.Get(nameof(ChoreField.Name)) is string name && Origins.TryGetValue(name, out var origin) ? origin : null
        );

    /// <summary>True also for a row that has been through Export-Clixml.</summary>
    public static bool IsImported(PSObject row) =>
        row.TypeNames is [var name, ..] && name.EndsWith(TypeName, StringComparison.Ordinal);

    public IEnumerable<PSObject> Of(ChoreList list)
    {
        var properties = new RowProperties(list, tags ?? (list.IsExport ? [] : [ChoreList.DefaultTag]));
        var hasLeftOut = Rejected is not null || list.Rows.Any(read => read.Row.IsRejected);
        foreach (var read in list.Rows)
        {
            if (read.Row.IsRejected)
            {
                LeftOut.Add(read.Row);
                continue;
            }

            // A copied row needs its origin only for the rejected rows above it and for its weekdays. Its properties
            // hold the rest.
            var tracksCopies = (hasLeftOut || read.Row.Weekdays.Count > 0) && read.Row.Name is { Length: > 0 };
            var chore = properties.AsHandedOut(tracksCopies ? WithNameOfItsOwn(read.Row) : read.Row);
            var values = properties.ValuesOf(chore, read.Cells);
            var origin = new RowOrigin(this, properties, chore, values, LeftOut.Count);
            var row = NewRow(properties.InOrder, values);
            Origins.Add(row, origin);
            if (tracksCopies)
            {
                Origins.Add(chore.Name!, origin);
            }

            yield return row;
        }
    }

    private static PSObject NewRow(string[] names, object?[] values)
    {
        var row = NewObject(names.Length);
        row.TypeNames.Insert(0, TypeName);
        for (var i = 0; i < names.Length; i++)
        {
            row.Properties.Add(new PSNoteProperty(names[i], values[i]), preValidated: true);
        }

        return row;
    }

    // A workbook shares one string among the cells that hold it, and OriginOfCopy needs one for each row.
    private static ChoreRow WithNameOfItsOwn(ChoreRow row) => row with { Name = new(row.Name.AsSpan()) };

    // Import-Csv's constructor, which our reference assembly predates. It spares each row an entry in a process-wide
    // weak table.
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern PSObject NewObject(int instanceMemberCapacity);
}
