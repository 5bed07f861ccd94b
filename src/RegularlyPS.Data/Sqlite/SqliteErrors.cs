using Microsoft.Data.Sqlite;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;
using static SQLitePCL.raw;

namespace RegularlyPS.Data.Sqlite;

/// <summary>SQLite's result codes as our errors. The library's exception travels on as the cause.</summary>
internal static class SqliteErrors
{
    public static bool IsBusy(this SqliteException exception) => exception.SqliteErrorCode == SQLITE_BUSY;

    public static bool IsDamage(this ProblemException exception) =>
        exception.InnerException is SqliteException { SqliteErrorCode: SQLITE_CORRUPT or SQLITE_NOTADB };

    /// <summary>True if the SQL names a table or a column that the file lacks.</summary>
    public static bool IsAboutSchema(this ProblemException exception) =>
        exception.InnerException is SqliteException { SqliteErrorCode: SQLITE_ERROR };

    /// <summary>True if a read-only connection met the journal of a killed write.</summary>
    public static bool NeedsRollback(this ProblemException exception) =>
        exception.InnerException is SqliteException { SqliteExtendedErrorCode: SQLITE_READONLY_ROLLBACK };

    public static ProblemException ToProblem(this SqliteException exception, string path)
    {
        var problem = (exception.SqliteErrorCode, exception.SqliteExtendedErrorCode) switch
        {
            (_, SQLITE_READONLY_ROLLBACK) => Problems.DatabaseNeedsRecovery(path),
            (_, SQLITE_READONLY_DBMOVED) => Problems.DatabaseFailed(path, "the file was moved or replaced meanwhile"),
            (SQLITE_CORRUPT or SQLITE_NOTADB, _) => Problems.DatabaseDamaged(path),

            // A file size limit shows as a failed write, not as a full disk.
            (SQLITE_FULL, _) or (_, SQLITE_IOERR_WRITE) => Problems.DiskFull(path),
            (SQLITE_BUSY, _) => Problems.DatabaseBusy(path, LockWait.Limit),
            (SQLITE_READONLY or SQLITE_PERM, _) => Problems.FileReadOnly(path),
            _ => Problems.DatabaseFailed(path, Reason(exception.SqliteErrorCode)),
        };
        return problem.ToException(exception);
    }

    private static string Reason(int code) =>
        code switch
        {
            SQLITE_CANTOPEN => "it, or a file beside it, cannot be opened",
            SQLITE_IOERR => "the disk or the network did not answer as it should",
            SQLITE_CONSTRAINT => "a rule that another program has added to the file forbids the change",
            SQLITE_NOMEM or SQLITE_TOOBIG => "a value is too large to hold",
            _ => "it has a table, trigger or setting that the app's format lacks and that stands in the way",
        };
}
