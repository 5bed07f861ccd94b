using System.Runtime.InteropServices;
using RegularlyPS.Domain.Errors;
using static SQLitePCL.raw;

namespace RegularlyPS.Data.Sqlite;

/// <summary>What Microsoft.Data.Sqlite leaves to the library below it, through the handle that it hands out.</summary>
internal static class NativeCalls
{
    /// <summary>Every page of the database, or of an attached one, as this transaction sees it.</summary>
    public static byte[] Serialize(this ObservedConnection connection, string schema)
    {
        var memory = sqlite3_serialize(connection.Handle, schema, out var size, flags: 0);
        try
        {
            if (memory == 0)
            {
                throw Problems.FileUnreadable(connection.Path, "it is too large to copy in memory.").ToException();
            }

            var bytes = new byte[size];
            Marshal.Copy(memory, bytes, 0, bytes.Length);
            return bytes;
        }
        finally
        {
            sqlite3_free(memory);
        }
    }

    /// <summary>True if another connection has this database in WAL mode open. Asking changes neither file.</summary>
    public static bool IsWalShared(this ObservedConnection connection)
    {
        sqlite3_db_config(connection.Handle, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, out _);
        return sqlite3_exec(connection.Handle, "PRAGMA locking_mode = EXCLUSIVE; PRAGMA schema_version") == SQLITE_BUSY;
    }
}
