using System.Collections.Concurrent;

namespace RegularlyPS.Data.Disk;

/// <summary>
/// Lets one thread of this process at a database at a time. On POSIX, closing any handle to a file drops all of the
/// process's locks on it, so one runspace's look at the header would unlock another's transaction.
/// </summary>
internal sealed class ProcessGate : IDisposable
{
    private static readonly ConcurrentDictionary<string, Lock> Gates = new(StringComparer.OrdinalIgnoreCase);

    private readonly Lock _gate;

    public ProcessGate(string path, Observer observer)
    {
        _gate = Gates.GetOrAdd(path, _ => new Lock());
        var wait = new LockWait(path, observer);
        while (!_gate.TryEnter())
        {
            wait.Pause();
        }
    }

    public void Dispose() => _gate.Exit();
}
