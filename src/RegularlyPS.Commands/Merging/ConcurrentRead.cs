using RegularlyPS.Commands.Common;
using RegularlyPS.Data;

namespace RegularlyPS.Commands.Merging;

/// <summary>
/// Reads several databases at once, each on a thread of its own. Only the cmdlet's thread may write to PowerShell's
/// streams, so each read's SQL and warnings are held back, and given in the order of the files.
/// </summary>
internal static class ConcurrentRead
{
    private static readonly TimeSpan CancelCheckInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>If several reads fail, the error is that of the first file.</summary>
    public static List<T> ReadEach<T>(
        this RegularlyCommand command,
        IEnumerable<DatabaseLocation> databases,
        Func<DatabaseSession, T> read
    ) =>
        command.Observe(observer =>
        {
            using var stop = new CancellationTokenSource();
            var reads = databases.Select(database => Start(database, read, stop.Token)).ToList();
            var all = Task.WhenAll(reads.Select(started => (Task)started.Task));
            try
            {
                while (Task.WaitAny([all], CancelCheckInterval) < 0)
                {
                    observer.ThrowIfCancelled();
                }
            }
            finally
            {
                // After Ctrl+C no file may stay open.
                stop.Cancel();
                Task.WaitAny(all);
            }

            return reads.ConvertAll(finished =>
            {
                finished.Statements.ForEach(observer.Sql);
                finished.Warnings.ForEach(observer.Warn);
                return finished.Task.GetAwaiter().GetResult();
            });
        });

    private static StartedRead<T> Start<T>(
        DatabaseLocation database,
        Func<DatabaseSession, T> read,
        CancellationToken stop
    )
    {
        var (statements, warnings) = (new List<string>(), new List<string>());
        var observer = new Observer(statements.Add, warnings.Add, stop.ThrowIfCancellationRequested);
        var task = Task.Factory.StartNew(Read, stop, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return new StartedRead<T>(task, statements, warnings);

        T Read()
        {
            using var session = DatabaseSession.ForReading(database.Path, observer);
            DatabaseAccess.WarnOfLostWork(session, database);
            return read(session);
        }
    }

    private sealed record StartedRead<T>(Task<T> Task, List<string> Statements, List<string> Warnings);
}
