using RegularlyPS.Domain.Errors;
using SQLitePCL;

namespace RegularlyPS.Data.Sqlite;

/// <summary>What SQLite reported. It travels as the cause of a <see cref="ProblemException"/>.</summary>
internal sealed class SqliteException(int extendedCode, string message) : Exception(message)
{
    /// <summary>A read-only connection met the journal of a killed write.</summary>
    public bool NeedsRollback => extendedCode == raw.SQLITE_READONLY_ROLLBACK;

    public bool IsDamage => (extendedCode & 0xFF) is raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB;

    public ProblemException Explain(string path) =>
        (
            (extendedCode & 0xFF) switch
            {
                _ when NeedsRollback => Problems.DatabaseNeedsRecovery(path),
                _ when IsDamage => Problems.DatabaseDamaged(path, Message),

                // A file size limit shows as a failed write, not as a full disk.
                _ when extendedCode == raw.SQLITE_IOERR_WRITE => Problems.DiskFull(path),
                raw.SQLITE_FULL => Problems.DiskFull(path),
                raw.SQLITE_BUSY => Problems.DatabaseBusy(path, LockWait.Limit),
                raw.SQLITE_READONLY or raw.SQLITE_PERM => Problems.FileReadOnly(path),
                _ => Problems.DatabaseFailed(path, Message),
            }
        ).ToException(this);
}
