namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem FileInUse(string path, string ownerFile) =>
        Make(
            ProblemKind.ResourceBusy,
            path,
            $"'{path}' is open in Excel or another program, so nothing was written. Close it there and try again. "
                + $"If it is not open, '{ownerFile}' was left behind: delete that hidden file, or use -Force."
        );

    public static Problem WorkbookTooLargeToEdit(string path) =>
        Make(
            ProblemKind.LimitsExceeded,
            path,
            $"'{path}' has more cells than can be edited in this PowerShell's memory, so nothing was written. "
                + "Copy the chore list to a workbook of its own."
        );

    public static Problem SheetCellsTaken(string path, string range) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"In '{path}' an array formula fills {range}, where a new row needs its own value, so nothing was "
                + "written. Make the formula end with the last chore."
        );
}
