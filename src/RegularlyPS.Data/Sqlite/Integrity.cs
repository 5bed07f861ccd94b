using Dapper;

namespace RegularlyPS.Data.Sqlite;

/// <summary>SQLite's own checks of a file. Each gives the first thing that is wrong, or null.</summary>
internal static class Integrity
{
    private const string Sound = "ok";

    /// <summary>Reads every page, but does not compare indexes with their tables.</summary>
    public static string? QuickCheck(this ObservedConnection connection) =>
        DamageIn(connection.ExecuteScalar<string>("PRAGMA main.quick_check(1)"));

    public static string? FullCheck(this ObservedConnection connection) =>
        DamageIn(connection.ExecuteScalar<string>("PRAGMA main.integrity_check(1)"));

    private static string? DamageIn(string? verdict) => verdict == Sound ? null : verdict;
}
