using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.OtherApps;

namespace RegularlyPS.Data.OtherApps.Loop;

/// <summary>Makes a backup with the tables of Loop's format 25.</summary>
internal static class LoopWriter
{
    public const int Version = 25;

    /// <summary>"RPSL" in the file's header, where Loop has none, tells our backups from the app's.</summary>
    public const int ApplicationId = 0x5250534C;

    public static byte[] Bytes(IReadOnlyList<AppChore> chores, Observer observer)
    {
        using var connection = ObservedConnection.InMemory(observer);
        CreateTables(connection);

        // Loop wants every column but the reminder's filled. Colour 8 is its default, and 127 is every weekday.
        connection.Execute(
            """
            INSERT INTO Habits (id, uuid, name, description, question, freq_num, freq_den, archived,
                reminder_hour, reminder_min, reminder_days, position, color, highlight)
            VALUES (@Id, @Uuid, @Name, @Description, @Question, @Times, @Days, @Archived,
                @ReminderHour, @ReminderMinute, 127, @Id - 1, 8, 0)
            """,
            chores.Select((chore, index) => LoopHabit.Of(chore, id: index + 1))
        );
        connection.Execute(
            "INSERT INTO Repetitions (habit, timestamp, value, notes) VALUES (@Habit, @Timestamp, @Value, @Notes)",
            chores.SelectMany((chore, index) => chore.Completions.Select(done => LoopEntry.Of(done, habit: index + 1)))
        );
        connection.Execute("COMMIT;");
        return connection.Serialize("main");
    }

    private static void CreateTables(ObservedConnection connection) =>
        connection.Execute(
            $"""
            BEGIN;
            CREATE TABLE Habits (
                id INTEGER PRIMARY KEY AUTOINCREMENT, archived INTEGER, color INTEGER, description TEXT,
                freq_den INTEGER, freq_num INTEGER, highlight INTEGER, name TEXT, position INTEGER,
                reminder_hour INTEGER, reminder_min INTEGER, reminder_days INTEGER NOT NULL DEFAULT 127,
                type INTEGER NOT NULL DEFAULT 0, target_type INTEGER NOT NULL DEFAULT 0,
                target_value REAL NOT NULL DEFAULT 0, unit TEXT NOT NULL DEFAULT "", question TEXT, uuid TEXT);
            CREATE TABLE Repetitions (
                id INTEGER PRIMARY KEY AUTOINCREMENT, habit INTEGER NOT NULL REFERENCES habits (id),
                timestamp INTEGER NOT NULL, value INTEGER NOT NULL, notes TEXT);
            CREATE UNIQUE INDEX idx_repetitions_habit_timestamp ON Repetitions (habit, timestamp);
            CREATE TABLE Events (
                id INTEGER PRIMARY KEY AUTOINCREMENT, timestamp INTEGER, message TEXT, server_id INTEGER);
            CREATE TABLE android_metadata (locale TEXT);
            INSERT INTO android_metadata VALUES ('en_US');
            PRAGMA user_version = {Version};
            PRAGMA application_id = {ApplicationId};
            """
        );
}
