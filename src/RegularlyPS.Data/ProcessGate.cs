using System.Collections.Concurrent;
using System.Diagnostics;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data;

/// <summary>
/// Lets one thread of this process at a database at a time. On POSIX, closing any handle to a file drops all of the process's
/// locks on it, so one runspace's look at the header would unlock another's transaction.
/// </summary>
internal sealed class ProcessGate : IDisposable
{
    private static readonly ConcurrentDictionary<string, Lock> Gates = new(StringComparer.OrdinalIgnoreCase);

    private readonly Lock _gate;

    public ProcessGate(string path, Observer observer)
    {
        _gate = Gates.GetOrAdd(path, _ => new Lock());
        var started = Stopwatch.GetTimestamp();
        while (!_gate.TryEnter(100))
        {
            observer.Pulse();
            if (Stopwatch.GetElapsedTime(started) > Connection.LockWait)
            {
                throw Problems.DatabaseBusy(path, Connection.LockWait).ToException();
            }
        }
    }

    public void Dispose() => _gate.Exit();
}
