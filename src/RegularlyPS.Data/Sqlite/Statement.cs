using System.Text;
using RegularlyPS.Domain.Households;
using SQLitePCL;

namespace RegularlyPS.Data.Sqlite;

/// <summary>A prepared statement, and the row it stands on.</summary>
internal sealed class Statement(Connection connection, sqlite3_stmt handle) : IRowValues, IDisposable
{
    private const int StepsPerPulse = 4096;

    private readonly nint _pointer = handle.DangerousGetHandle();
    private byte[] _buffer = new byte[256];
    private int _steps;

    public void Bind(params ReadOnlySpan<object?> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            var result = values[i] switch
            {
                null => raw.sqlite3_bind_null(handle, i + 1),
                long number => raw.sqlite3_bind_int64(handle, i + 1, number),
                string text => raw.sqlite3_bind_text(handle, i + 1, Encode(text)),
                byte[] bytes => raw.sqlite3_bind_blob(handle, i + 1, bytes),
                var other => throw new ArgumentException($"SQLite has no type for {other.GetType()}.", nameof(values)),
            };
            if (result != raw.SQLITE_OK)
            {
                throw connection.Failure();
            }
        }
    }

    /// <summary>Moves to the next row, if there is one.</summary>
    public bool Step()
    {
        if (++_steps % StepsPerPulse == 0)
        {
            connection.Observer.Pulse();
        }

        LockWait? wait = null;
        int result;
        while ((result = raw.sqlite3_step(handle)) is not (raw.SQLITE_ROW or raw.SQLITE_DONE))
        {
            connection.WaitOrThrow(result, ref wait);
        }

        return result == raw.SQLITE_ROW;
    }

    /// <summary>Runs the statement to its end, ready to run again.</summary>
    public void Run(params ReadOnlySpan<object?> values)
    {
        Bind(values);
        while (Step()) { }

        raw.sqlite3_reset(handle);
    }

    public bool IsNull(int column) => Columns.Type(_pointer, column) == raw.SQLITE_NULL;

    public long Integer(int column) => Columns.Integer(_pointer, column);

    // Read as bytes, text keeps whatever follows a NUL character.
    public ReadOnlySpan<byte> Bytes(int column) => Columns.Bytes(_pointer, column);

    public string Text(int column) => Encoding.UTF8.GetString(Bytes(column));

    public StoredDate Date(int column) =>
        Bytes(column) is { IsEmpty: false } text ? StoredDate.Parse(text)
        : IsNull(column) ? default
        : StoredDate.Empty;

    public void Dispose() => handle.Dispose();

    private ReadOnlySpan<byte> Encode(string text)
    {
        var size = Encoding.UTF8.GetMaxByteCount(text.Length);
        _buffer = size > _buffer.Length ? new byte[size] : _buffer;
        return _buffer.AsSpan(0, Encoding.UTF8.GetBytes(text, _buffer));
    }
}
