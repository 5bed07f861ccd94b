using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Syncing;

internal enum Flow
{
    None,
    ToSheet,
    ToDatabase,
    Conflict,
}

/// <summary>Which way a field goes, given what the sheet and the database hold and what the workbook remembers.</summary>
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

        var agreed = remembered?.Agreed[field];
        if (sheet.Length == 0 && (agreed is null || !CanBeBlank(field)))
        {
            return Flow.ToSheet;
        }

        return agreed is null || FieldValues.Same(field, database, agreed) ? Flow.ToDatabase
            : FieldValues.Same(field, sheet, agreed) && !remembered!.WasReplaced(field, database) ? Flow.ToSheet
            : Flow.Conflict;
    }

    private static bool CanBeBlank(ChoreField field) =>
        field is not (ChoreField.Name or ChoreField.Period or ChoreField.NotificationsEnabled or ChoreField.Due);
}
