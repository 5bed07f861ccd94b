using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Data.App;

/// <summary>The highest id that each table has given out, which SQLite keeps in <c>sqlite_sequence</c>.</summary>
internal static class IdCounters
{
    /// <summary>
    /// An id that only an orphan row still refers to counts too: a new row must not adopt the orphan.
    /// </summary>
    public static long Highest(ObservedConnection connection, Table table)
    {
        long HighestIn(string tableName, string column) =>
            connection.ExecuteScalar<long>($"SELECT ifnull(max(CAST({column} AS INTEGER)), 0) FROM main.{tableName}");

        var referredTo = table switch
        {
            Table.Tasks => Math.Max(HighestIn("log", "taskid"), HighestIn("tasktags", "taskid")),
            Table.Tags => HighestIn("tasktags", "tagid"),
            _ => 0,
        };
        return Math.Max(referredTo, HighestGiven(connection, AppTable.Of(table).Name));
    }

    /// <summary>Does nothing to a file whose tables count no ids.</summary>
    public static void Set(ObservedConnection connection, Table table, long highest)
    {
        if (CountsIds(connection))
        {
            connection.Execute(
                """
                UPDATE main.sqlite_sequence SET seq = @highest WHERE name = @name;
                INSERT INTO main.sqlite_sequence
                SELECT @name, @highest WHERE @highest > 0 AND @name NOT IN (SELECT name FROM main.sqlite_sequence);
                """,
                new { name = AppTable.Of(table).Name, highest }
            );
        }
    }

    private static long HighestGiven(ObservedConnection connection, string name)
    {
        var present = connection.ExecuteScalar<long>($"SELECT ifnull(CAST(max(_id) AS INTEGER), 0) FROM main.{name}");
        if (!CountsIds(connection))
        {
            return present;
        }

        var counted = connection.ExecuteScalar<long>(
            "SELECT ifnull(CAST(max(seq) AS INTEGER), 0) FROM main.sqlite_sequence WHERE name = @name",
            new { name }
        );
        return Math.Max(present, counted);
    }

    public static bool CountsIds(ObservedConnection connection) =>
        connection.ExecuteScalar<long>("SELECT count(*) FROM main.sqlite_master WHERE name = 'sqlite_sequence'") > 0;
}
