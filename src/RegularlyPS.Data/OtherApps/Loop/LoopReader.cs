using Dapper;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.OtherApps;

namespace RegularlyPS.Data.OtherApps.Loop;

/// <summary>Reads a backup of any of Loop's formats, and changes no byte of it.</summary>
internal sealed class LoopReader(string path, Observer observer, Remarks remarks)
{
    /// <summary>Null if the SQLite file is another program's.</summary>
    public AppBackup? TryRead(LoopApp app)
    {
        try
        {
            using var connection = File.Exists(SideFiles.Wal(path))
                ? ObservedConnection.WithUnsharedWal(path, observer)
                : ObservedConnection.WithoutWal(path, observer);
            return HasLoopTables(connection) ? connection.Explain(() => Read(app, connection)) : null;
        }
        catch (ProblemException exception) when (exception.IsDamage() || exception.IsAboutSchema())
        {
            throw Damaged("a part of it is missing or has changed");
        }
    }

    private static bool HasLoopTables(ObservedConnection connection) =>
        connection.ExecuteScalar<long>(
            "SELECT count(*) FROM sqlite_master WHERE type = 'table' AND lower(name) IN ('habits', 'repetitions')"
        ) == 2;

    /// <summary>
    /// Gives the column's name, or the value that Loop's migration fills in where a file is too old to have it.
    /// </summary>
    private static Func<string, string, string> ColumnsOf(ObservedConnection connection, string table)
    {
        var names = connection
            .Query<string>("SELECT lower(name) FROM pragma_table_info(@table)", new { table })
            .ToHashSet();
        return (column, fallback) => names.Contains(column) ? $"ifnull({column}, {fallback})" : fallback;
    }

    private static List<LoopHabit> ReadHabits(ObservedConnection connection)
    {
        var column = ColumnsOf(connection, "Habits");
        var sql = $"""
            SELECT CAST(id AS INTEGER) AS Id, {column("uuid", "NULL")} AS Uuid, name,
                ifnull(description, '') AS Description, {column("question", "''")} AS Question,
                CAST(ifnull(freq_num, 0) AS INTEGER) AS Times, CAST(ifnull(freq_den, 0) AS INTEGER) AS Days,
                ifnull(archived, 0) <> 0 AS Archived, CAST(reminder_hour AS INTEGER) AS ReminderHour,
                CAST(reminder_min AS INTEGER) AS ReminderMinute, {column("type", "0")} = 1 AS IsNumeric,
                {column("target_type", "0")} = 1 AS IsAtMost, {column("unit", "''")} AS Unit
            FROM Habits ORDER BY position, id
            """;
        return connection.Query<LoopHabit>(sql).AsList();
    }

    private static List<LoopEntry> ReadEntries(ObservedConnection connection)
    {
        var column = ColumnsOf(connection, "Repetitions");

        // Loop's version 22 drops the rows that lack a habit or a day, and all but the first of a day.
        var sql = $"""
            SELECT CAST(habit AS INTEGER) AS Habit, min(id), CAST(timestamp AS INTEGER) AS Timestamp,
                CAST({column("value", $"{LoopEntry.Done}")} AS INTEGER) AS Value, {column("notes", "''")} AS Notes
            FROM Repetitions WHERE habit IS NOT NULL AND timestamp IS NOT NULL GROUP BY habit, timestamp
            """;
        return connection.Query<LoopEntry>(sql).AsList();
    }

    private AppBackup Read(LoopApp app, ObservedConnection connection)
    {
        var version = connection.ExecuteScalar<long>("PRAGMA user_version");
        if (version > LoopWriter.Version)
        {
            throw Problems.AppBackupTooNew(path, app.Name, version, LoopWriter.Version).ToException();
        }

        if (connection.QuickCheck() is not null || DatabaseFile.LacksLastPage(connection))
        {
            throw Damaged("it does not pass SQLite's check");
        }

        var habits = ReadHabits(connection);
        var entries = ReadEntries(connection).ToLookup(entry => entry.Habit);
        var chores = habits.ConvertAll(habit => ToChore(habit, entries[habit.Id]));
        WarnOfDifferences(habits, entries);
        var isOurs = connection.ExecuteScalar<long>("PRAGMA application_id") == LoopWriter.ApplicationId;
        return new AppBackup(app, chores, isOurs);
    }

    private AppChore ToChore(LoopHabit habit, IEnumerable<LoopEntry> entries)
    {
        if (habit.Times < 1 || habit.Days < 1 || !entries.All(entry => entry.HasPossibleDay))
        {
            throw Damaged(
                $"{Wording.Quote(AppChore.NameOrPlaceholder(habit.Name))} has an impossible frequency or day"
            );
        }

        var done = entries.Where(entry => entry.IsCompletionOf(habit));
        return habit.ToChore() with { Completions = [.. done.Select(entry => entry.ToCompletion(habit))] };
    }

    private void WarnOfDifferences(List<LoopHabit> habits, ILookup<long, LoopEntry> entries)
    {
        WarnOf(
            habit => !habit.HasWholePeriod,
            "A frequency such as 3 times in 7 days is rounded to a period of whole days"
        );
        WarnOf(habit => habit.IsLimit, "A habit with an 'at most' target becomes a task without a period");
        WarnOf(
            habit => entries[habit.Id].Any(entry => entry.Notes != "" && !entry.IsCompletionOf(habit)),
            "Notes on days that were skipped or not done are left out"
        );

        void WarnOf(Predicate<LoopHabit> applies, string message)
        {
            var names = habits
                .FindAll(applies)
                .ConvertAll(habit => Wording.Quote(AppChore.NameOrPlaceholder(habit.Name)));
            if (names.Count > 0)
            {
                remarks.Warn($"{message}: {Wording.List(names)}.");
            }
        }
    }

    private ProblemException Damaged(string reason) =>
        Problems.AppBackupDamaged(path, LoopApp.AppName, reason).ToException();
}
