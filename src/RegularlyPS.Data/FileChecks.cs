using Dapper;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data;

/// <summary>What is wrong with a database as a file, which its rows cannot show. None of it can be mended.</summary>
internal static class FileChecks
{
    // The app may read ids as 32-bit numbers. From here, that leaves more than 50,000 writes.
    private const long LogIdToWarnAt = 1_000_000_000;

    /// <summary>Throws if the file is damaged, as its rows then cannot be trusted.</summary>
    public static IReadOnlyList<RegularlyFinding> Of(DatabaseSession session)
    {
        if (session.Connection.FullCheck() is { } damage)
        {
            throw Problems.DatabaseDamaged(session.Path, damage).ToException();
        }

        var findings = OddPeriods(session);
        if (session.Schema.Version != AppSchema.AppVersion)
        {
            var message = $"The format version is {session.Schema.Version}, and the app's is {AppSchema.AppVersion}.";
            findings.Add(OfWholeFile(session.Path, FindingKind.Schema, message));
        }

        if (IdCounters.Highest(session.Connection, Table.Log) is var logId and >= LogIdToWarnAt)
        {
            findings.Add(new RegularlyFinding(session.Path, FindingKind.HighId, "log", logId, HighLogId(logId)));
        }

        return findings;
    }

    /// <summary>The finding for a file that cannot be opened because of what is in it, or else null.</summary>
    public static RegularlyFinding? For(Problem problem, string path) =>
        problem.Id switch
        {
            nameof(Problems.NotSqlite) or nameof(Problems.DatabaseTruncated) or nameof(Problems.DatabaseDamaged) =>
                OfWholeFile(path, FindingKind.Integrity, problem.Message),
            nameof(Problems.NotRegularlyDatabase) => OfWholeFile(path, FindingKind.Schema, problem.Message),
            _ => null,
        };

    private static string HighLogId(long id) =>
        $"The log's ids have reached {id}, and each write skips some 15,000. The app may fail on ids above {int.MaxValue}. "
        + "Before then, start afresh after a trip: run New-RegularlyDatabase, and with that as -Database, pipe "
        + "Get-RegularlyTask into New-RegularlyTask and Get-RegularlyCompletion into Complete-RegularlyTask.";

    private static RegularlyFinding OfWholeFile(string path, FindingKind kind, string message) =>
        new(path, kind, null, null, message);

    private static List<RegularlyFinding> OddPeriods(DatabaseSession session)
    {
        var tasks = session.Connection.Query<OddPeriod>(
            """
            SELECT ifnull(_id, 0) AS Id, ifnull(name, '') AS Name, ifnull(period, '') AS Period
            FROM main.tasks WHERE typeof(tasks.period) <> 'integer'
            """
        );
        var findings = tasks.Select(task => new RegularlyFinding(
            session.Path,
            FindingKind.InvalidPeriod,
            "tasks",
            task.Id,
            $"'{task.Name}' has the period '{task.Period}', which is not a whole number. "
                + "Give it one with Set-RegularlyTask."
        ));
        return [.. findings];
    }

    internal sealed record OddPeriod(long Id, string Name, string Period);
}
