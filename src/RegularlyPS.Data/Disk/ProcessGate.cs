using System.Collections.Concurrent;

namespace RegularlyPS.Data.Disk;

/// <summary>
/// Lets only one thread of this process use a database at a time. On POSIX, closing any handle to a file drops all of
/// the process's locks on it, so one runspace's look at the header would unlock another's transaction.
/// </summary>
internal sealed class ProcessGate : IDisposable
{
    private static readonly ConcurrentDictionary<string, Lock> Gates = new(StringComparer.OrdinalIgnoreCase);

    private readonly Lock _gate;
    private readonly string _path;
    private readonly Observer _observer;
    private bool _isEntered;

    public ProcessGate(string path, Observer observer)
    {
        (_gate, _path, _observer) = (Gates.GetOrAdd(path, _ => new Lock()), path, observer);
        Enter();
    }

    /// <summary>Lets other threads use the database while the work runs.</summary>
    public void LeaveWhile(Action work)
    {
        Dispose();
        work();
        Enter();
    }

    public void Dispose()
    {
        if (_isEntered)
        {
            _isEntered = false;
            _gate.Exit();
        }
    }

    private void Enter()
    {
        var wait = new LockWait(_path, _observer);
        while (!_gate.TryEnter())
        {
            wait.Pause();
        }

        _isEntered = true;
    }
}
