namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    private const string UseAnotherCopy = "Nothing was written. Export it from the phone again, or use a backup.";

    public static Problem DatabaseNotFound(string path) =>
        Make(
            ProblemKind.ObjectNotFound,
            path,
            $"There is no database '{path}'. Copy the phone's export there, or create one with New-RegularlyDatabase."
        );

    public static Problem NotSqlite(string path, bool isEmpty) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is {(isEmpty ? "empty, " : "")}not a SQLite database. "
                + "Name the file that Regularly exports, regularly.db."
        );

    public static Problem NotRegularlyDatabase(string path, string reason) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is a SQLite database of another app: {reason}. "
                + "Name the file that Regularly exports, regularly.db."
        );

    public static Problem DatabaseTruncated(string path) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is truncated: its end is missing, as after a copy that did not finish. {UseAnotherCopy}"
        );

    public static Problem DatabaseDamaged(string path, string detail = "a part of it makes no sense") =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is damaged ({detail.ReplaceLineEndings(" ")}). {UseAnotherCopy}"
        );

    public static Problem DatabaseBusy(string path, TimeSpan waited) =>
        Make(
            ProblemKind.ResourceBusy,
            path,
            $"'{path}' is busy: another program has kept it locked for {waited.Seconds} seconds. Nothing was written. "
                + "Close that program and try again."
        );

    public static Problem DatabaseNeedsRecovery(string path) =>
        Make(
            ProblemKind.ReadError,
            path,
            $"A write to '{path}' was cut off, and cleaning up needs write access. "
                + "Make the file and its folder writable, and try again."
        );

    public static Problem DatabaseFailed(string path, string detail) =>
        Make(
            ProblemKind.InvalidOperation,
            path,
            $"SQLite could not work on '{path}': {detail}. Nothing was written. "
                + "Check the permissions of the file and its folder, and run Test-RegularlyDatabase."
        );

    public static Problem ChangedMeanwhile(string path) =>
        Make(
            ProblemKind.InvalidOperation,
            path,
            $"'{path}' changed while you were being asked, and the changes are no longer those you approved. "
                + "Nothing was written. Run the command again."
        );

    public static Problem HistoryTooNew(string path) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"The history file '{path}' was written by a newer RegularlyPS. Nothing was written. "
                + "Update the module, or move that file away to start a new history."
        );

    public static Problem HistoryDamaged(string path, long changeId) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"Change {changeId} in the history file '{path}' is damaged, so it and those before it cannot be shown or "
                + "undone. Use -Last to reach only later ones."
        );

    /// <param name="keptExports">The folder of the phones' exports, if the database has been on a trip.</param>
    public static Problem NothingToUndo(string path, int asked, int available, string? keptExports)
    {
        var finding =
            available == 0
                ? $"There is no change to '{path}' to undo."
                : $"{asked} changes cannot be undone: the history of '{path}' holds {available}. "
                    + "Nothing was written. See Get-RegularlyChange.";
        var wayBack = keptExports is null
            ? ""
            : " If a trip started the database, that cannot be undone. To go back, delete the database, and copy "
                + $"each phone's file from '{keptExports}' over its export.";
        return Make(ProblemKind.InvalidOperation, path, finding + wayBack);
    }

    public static Problem UndoOutOfOrder(string path) =>
        Make(
            ProblemKind.InvalidOperation,
            path,
            "Only the newest changes can be undone, and the piped ones are not those. Nothing was written. "
                + "Pipe from Get-RegularlyChange -Last, or use -Last."
        );

    public static Problem UndoConflict(string? path, string command, IReadOnlyList<string> rows) =>
        Make(
            ProblemKind.InvalidOperation,
            path,
            $"{command} cannot be undone, because these rows have changed since: {Wording.List(rows, "; ")}. "
                + "Nothing was written. Get-RegularlyChange shows the old values, to set by hand."
        );
}
