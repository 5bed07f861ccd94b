using System.Diagnostics;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Disk;

/// <summary>
/// One wait for a file's lock. SQLite has no queue, so a writer among many can lose every turn: the limit counts only
/// the time in which nobody has finished a write.
/// </summary>
internal sealed class LockWait(string path, Observer observer)
{
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(10);

    // Pauses differ, so that those who wait do not all try again at the same moment.
    private const int ShortestPauseInMilliseconds = 2;
    private const int LongestPauseInMilliseconds = 20;

    private long _since;
    private DateTime _lastWrite;

    /// <summary>Throws when the limit is reached.</summary>
    public void Pause()
    {
        var lastWrite = File.GetLastWriteTimeUtc(path);
        if (lastWrite != _lastWrite)
        {
            _lastWrite = lastWrite;
            _since = Stopwatch.GetTimestamp();
        }

        if (Stopwatch.GetElapsedTime(_since) > Limit)
        {
            throw Problems.DatabaseBusy(path, Limit).ToException();
        }

        observer.ThrowIfCancelled();
        Thread.Sleep(Random.Shared.Next(ShortestPauseInMilliseconds, LongestPauseInMilliseconds));
    }
}
