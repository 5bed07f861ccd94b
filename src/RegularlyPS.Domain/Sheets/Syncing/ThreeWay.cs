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
internal static class ThreeWay
{
    public static Flow Decide(ChoreField field, string sheet, string database, RememberedTask? remembered)
    {
        if (FieldValues.Same(field, sheet, database))
        {
            return Flow.None;
        }

        // Completions only add up, so the later day wins whoever changed what. ISO days sort as text.
        if (field == ChoreField.LastPerformed)
        {
            return string.CompareOrdinal(sheet, database) > 0 ? Flow.ToDatabase : Flow.ToSheet;
        }

        // Without a memory the sheet wins, but erases nothing.
        if (remembered?.Agreed[field] is not { } agreed)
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

        var isEditedInSheet = !FieldValues.Same(field, sheet, agreed);
        var mayBeOlderExport = remembered.WasReplaced(field, database);
        return isEditedInSheet || mayBeOlderExport ? Flow.Conflict : Flow.ToSheet;
    }

    private static bool CanBeBlank(ChoreField field) =>
        field is not (ChoreField.Name or ChoreField.Period or ChoreField.NotificationsEnabled or ChoreField.Due);
}
