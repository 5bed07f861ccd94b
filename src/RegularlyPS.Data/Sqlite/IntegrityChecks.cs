using Dapper;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Data.Sqlite;

/// <summary>SQLite's own checks of a file. Each gives the first thing that is wrong, or null.</summary>
internal static class IntegrityChecks
{
    private const string Sound = "ok";

    /// <summary>Reads every page, but does not compare indexes with their tables.</summary>
    public static string? QuickCheck(this ObservedConnection connection) =>
        DamageIn(connection.ExecuteScalar<string>("PRAGMA main.quick_check(1)"));

    /// <summary>
    /// Throws unless the file passes the quick check. The error leaves SQLite's details for Test-RegularlyDatabase to
    /// show.
    /// </summary>
    public static void RequireSound(this ObservedConnection connection)
    {
        if (connection.QuickCheck() is not null)
        {
            throw Problems.DatabaseDamaged(connection.Path).ToException();
        }
    }

    public static string? FullCheck(this ObservedConnection connection) =>
        DamageIn(connection.ExecuteScalar<string>("PRAGMA main.integrity_check(1)"));

    private static string? DamageIn(string? verdict) => verdict == Sound ? null : verdict;
}
