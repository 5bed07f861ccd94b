using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Dapper;
using ExcelDataReader;
using Microsoft.Data.Sqlite;

namespace RegularlyPS.Benchmarks.Speed;

/// <summary>What it takes only to read the same data in C#, with the usual libraries.</summary>
internal static class Floors
{
    /// <summary>The median milliseconds of each floor, as JSON.</summary>
    public static string Measure(string folder, int runs)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return JsonSerializer.Serialize(
            new
            {
                Sheet = Median(runs, () => ReadSheet(Path.Combine(folder, "Chores.xlsx"))),
                Tasks = Median(runs, () => QueryTasks(Path.Combine(folder, "regularly.db"))),
                Log = Median(runs, () => ScanLog(Path.Combine(folder, "regularly.db"))),
            }
        );
    }

    private static double Median(int runs, Func<int> read) =>
        Enumerable
            .Range(0, runs)
            .Select(_ =>
            {
                var started = Stopwatch.GetTimestamp();
                return read() > 0
                    ? Stopwatch.GetElapsedTime(started).TotalMilliseconds
                    : throw new InvalidDataException("Nothing was read.");
            })
            .Order()
            .ElementAt(runs / 2);

    private static int ReadSheet(string path)
    {
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        var cells = 0;
        while (reader.Read())
        {
            cells += Enumerable.Range(0, reader.FieldCount).Count(column => reader.GetValue(column) is not null);
        }

        return cells;
    }

    private static int QueryTasks(string path)
    {
        using var connection = Open(path);
        return connection
            .Query(
                "SELECT t.*, group_concat(g.tagname) FROM tasks t LEFT JOIN tasktags l ON l.taskid = t._id LEFT JOIN tags g ON g._id = l.tagid GROUP BY t._id"
            )
            .Count();
    }

    private static int ScanLog(string path)
    {
        using var connection = Open(path);
        using var reader = connection.ExecuteReader("SELECT taskid, entrydate FROM log");
        var rows = 0;
        while (reader.Read())
        {
            rows += reader.GetInt64(0) > 0 && reader.GetString(1).Length > 0 ? 1 : 0;
        }

        return rows;
    }

    private static SqliteConnection Open(string path) =>
        new(
            new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = SqliteOpenMode.ReadOnly,
                Pooling = false,
            }.ToString()
        );
}
