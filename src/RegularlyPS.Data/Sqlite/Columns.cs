using System.Runtime.InteropServices;

namespace RegularlyPS.Data.Sqlite;

/// <summary>
/// SQLite's accessors for the current row, called directly. They only look at memory and never wait, and going through
/// SQLitePCLRaw's handles for each of several million values would take longer than the query itself.
/// </summary>
internal static unsafe partial class Columns
{
    private const string Library = "e_sqlite3";

    public static ReadOnlySpan<byte> Bytes(nint statement, int column) =>
        new(Blob(statement, column), Length(statement, column));

    [LibraryImport(Library, EntryPoint = "sqlite3_column_type"), SuppressGCTransition]
    public static partial int Type(nint statement, int column);

    [LibraryImport(Library, EntryPoint = "sqlite3_column_int64"), SuppressGCTransition]
    public static partial long Integer(nint statement, int column);

    [LibraryImport(Library, EntryPoint = "sqlite3_column_blob"), SuppressGCTransition]
    private static partial byte* Blob(nint statement, int column);

    [LibraryImport(Library, EntryPoint = "sqlite3_column_bytes"), SuppressGCTransition]
    private static partial int Length(nint statement, int column);
}
