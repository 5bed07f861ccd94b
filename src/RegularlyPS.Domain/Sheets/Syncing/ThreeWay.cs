using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Syncing;

internal enum Flow
{
    None,
    ToSheet,
    ToDatabase,
    Conflict,
}

/// <summary>Which way a field goes, given what sheet and database hold and what the workbook remembers.</summary>
internal sealed class ThreeWay(Household household, DatabasePast past)
{
    public Flow Decide(RowPair pair, ChoreField field, string database)
    {
        var sheet = pair.Sheet[field]!;
        if (pair.IsUnread(field) || FieldValues.Same(field, sheet, database))
        {
            return Flow.None;
        }

        // Without a memory the sheet wins, but erases nothing.
        if (pair.Agreed(field) is not { } agreed)
        {
            return sheet.Length == 0 ? Flow.ToSheet : Flow.ToDatabase;
        }

        if (sheet.Length == 0 && !CanBeBlank(field))
        {
            return Flow.ToSheet;
        }

        if (FieldValues.Same(field, database, agreed))
        {
            return Flow.ToDatabase;
        }

        if (pair.IsEdited(field))
        {
            return Flow.Conflict;
        }

        if (pair.Remembered!.FindReplaced(field, database) is not { } earlier)
        {
            return Flow.ToSheet;
        }

        return past.OfValue(household, pair.Task!.Id, agreed, earlier) switch
        {
            AbsenceCause.Edited => Flow.ToSheet,
            AbsenceCause.Undone => Flow.ToDatabase,
            _ => Flow.Conflict,
        };
    }

    /// <summary>
    /// Whether a value that goes to the sheet was set by a command, so that the phone may never get it.
    /// </summary>
    public bool IsDeskWork(RowPair pair, ChoreField field, string database) =>
        !past.IsWhole && past.HasEdit(household, pair.Task!.Id, field, pair.Agreed(field)!, database);

    private static bool CanBeBlank(ChoreField field) =>
        field.AsPlain()?.IsErasable ?? field is not (ChoreField.Name or ChoreField.Due);
}
