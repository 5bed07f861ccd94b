namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem SheetReadOnly(string path, string kind, string advice) =>
        Make(ProblemKind.InvalidOperation, path, $"'{path}' is {kind}, which can be read but not written. {advice}");

    public static Problem UnsupportedSheetFormat(string path) =>
        Make(
            ProblemKind.InvalidArgument,
            path,
            $"A new chore sheet cannot be written as '{path}'. End its name in .xlsx, .csv or .tsv."
        );

    public static Problem InvalidSheetName(string name, string rule) =>
        Make(ProblemKind.InvalidArgument, name, $"{Wording.Quote(name)} cannot be used in a new workbook: {rule}");

    public static Problem OneListNeeded(string path, IReadOnlyCollection<string> lists) =>
        Make(
            ProblemKind.InvalidArgument,
            path,
            $"Only one list can be written at a time, and '{path}' has several: {Wording.List(lists)}. "
                + "Name one with -Worksheet or -Table. Lists that share a sheet must be Excel Tables."
        );

    public static Problem FileNotFound(string path, string advice) =>
        Make(ProblemKind.ObjectNotFound, path, $"There is no file '{path}'. {advice}");

    public static Problem SyncNeedsWorkbook(string path) =>
        Make(
            ProblemKind.InvalidOperation,
            path,
            $"'{path}' is a text file, which has no room to remember the last sync. "
                + "Use Import-ChoreSheet | Set-RegularlyTask for one direction and Export-ChoreSheet for the other, "
                + "or save it as .xlsx."
        );

    public static Problem SheetMemoryDamaged(string path, string sheet) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"The sheet '{sheet}' in '{path}' should hold the memory of the last sync, and does not, "
                + "so nothing was written. Unhide it, then rename or delete it: "
                + "the next sync starts afresh and lets the list decide."
        );

    public static Problem SheetMemoryTooNew(string path, long version) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' was last synced by a newer RegularlyPS (memory format {version}), "
                + "so nothing was written. Update the module."
        );

    public static Problem SheetChangedMeanwhile(string path) =>
        Make(
            ProblemKind.ResourceBusy,
            path,
            $"'{path}' was changed while this command ran, so nothing was written. Run it again."
        );

    public static Problem WorkbookNotEditable(string path, string reason) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' cannot be edited safely and is as it was: {reason} "
                + "Save it anew in Excel or LibreOffice, and try again."
        );

    public static Problem PeriodsWouldBeMisread(string path, string task) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"With the new values, '{path}' would give {Wording.Quote(task)} a wrong period, "
                + "so nothing was written. Head the column so that it says what it holds, "
                + "such as 'Days' or 'Times per week', and name it with -Map @{ Period = '...' }."
        );

    public static Problem SheetFull(string path) =>
        Make(
            ProblemKind.LimitsExceeded,
            path,
            $"The new rows would take '{path}' past a sheet's 1,048,576 rows, so nothing was written. "
                + "Choose fewer tasks, or clear the end of the sheet."
        );

    public static Problem TextTooLongForCell(string task, string field, int length) =>
        Make(
            ProblemKind.LimitsExceeded,
            task,
            $"The {field} of {Wording.Quote(task)} is {length} characters long and a cell holds 32,767, "
                + "so nothing was written. Shorten it with Set-RegularlyTask."
        );
}
