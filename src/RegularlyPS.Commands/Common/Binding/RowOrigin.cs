using System.Management.Automation;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Commands.Common;

/// <summary>What Import-ChoreSheet knew of a row that it handed out.</summary>
/// <param name="Row">The row as it was read. It knows the weekday of "every Thursday", which a Period of 7 hides.</param>
/// <param name="Values">The values that its properties had.</param>
/// <param name="LeftOutBefore">How many rows the import had left out by then.</param>
internal sealed record RowOrigin(
    ImportedRows Import,
    RowProperties Properties,
    ChoreRow Row,
    object?[] Values,
    int LeftOutBefore
)
{
    /// <summary>The fields whose properties a script has set, added or removed.</summary>
    public IReadOnlyList<ChoreField> ChangedIn(PSObject row) =>
        IsUntouched(row) ? [] : Array.FindAll(Enum.GetValues<ChoreField>(), field => IsChanged(row, field));

    /// <summary>The property that gives a field. One that a script has added under our own name comes first.</summary>
    public PSPropertyInfo? Find(PSObject row, ChoreField field)
    {
        var (own, shown) = (field.ToString(), Properties.NameOf(field));

        // The sheet may have a column under our name that is not the field: its own ids, or a second one of minutes.
        var isNameTaken = shown != own && IndexOf(own) >= 0 && (field == ChoreField.Id || shown is not null);
        return (isNameTaken ? null : row.Properties[own]) ?? (shown is null ? null : row.Properties[shown]);
    }

    // Asking for each property by name is several times quicker than having PowerShell list them.
    private bool IsUntouched(PSObject row)
    {
        for (var i = 0; i < Values.Length; i++)
        {
            if (row.Properties[Properties.InOrder[i]] is not PSNoteProperty note || note.Value != Values[i])
            {
                return false;
            }
        }

        return !Array.Exists(Properties.AbsentFields, name => row.Properties[name] is not null);
    }

    private bool IsChanged(PSObject row, ChoreField field)
    {
        if (Find(row, field) is not { } property)
        {
            return Properties.NameOf(field) is not null;
        }

        var index = IndexOf(property.Name);
        return index < 0 || property is not PSNoteProperty || !Equals(Piped.Unwrap(property.Value), Values[index]);
    }

    private int IndexOf(string property) => Properties.InOrder.IndexOf(property, StringComparer.OrdinalIgnoreCase);
}
