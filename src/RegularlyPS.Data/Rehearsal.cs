using RegularlyPS.Data.App;
using RegularlyPS.Data.History;
using RegularlyPS.Data.Merging;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Data;

/// <summary>
/// A read, a write, a merge and a load of a tiny sample household, in memory. They are run only so that .NET compiles
/// the code that the real ones need, and only tests look at their results.
/// </summary>
internal static class Rehearsal
{
    private static readonly DateOnly Today = new(2025, 1, 31);

    public static List<TaskRow> Read()
    {
        using var session = DatabaseSession.ForMissing(":memory:", Observer.Silent);
        return [.. session.Household.Tasks.MostUrgentFirst(Today)];
    }

    /// <summary>Gives the last change as the history would hold it.</summary>
    public static byte[] Write()
    {
        using var connection = ObservedConnection.InMemory(Observer.Silent);
        AppSchema.Create(connection);
        var writer = new ChangeWriter(connection);
        var first = Edit(Snapshot.Empty, "Mop", daysAgo: 3);
        writer.Apply(first);

        var start = Snapshot.Empty.Apply(first);
        var second = Edit(start, "Sweep", daysAgo: 2);
        writer.Apply(second);
        return ChangeJson.Write(LabelledChanges.Of(second, start.ToHousehold()));
    }

    /// <summary>Gives the merged rows as they come back from the history.</summary>
    public static Snapshot Merge()
    {
        var start = Start();
        Side[] phones =
        [
            new("alex.db", start.Apply(Edit(start, "Sweep", daysAgo: 2))),
            new("sam.db", start.Apply(Edit(start, "Iron", daysAgo: 1))),
        ];
        var request = new MergeRequest(Database: null, phones) { NamedBase = new("base.db", start) };
        var merged = Domain.Merging.Merge.Run(request, StateGraph.Empty).Result;
        return SnapshotJson.Read(SnapshotJson.Write(merged, merged.Keys), merged.Counters);
    }

    /// <summary>Gives what loading two rows changes: one is of a known task, and one of a new one.</summary>
    public static ChangeSet Load()
    {
        var draft = new Draft(Start().ToHousehold(), Today);
        var row = new ChoreRow
        {
            Period = 2,
            Owners = ["Alex"],
            Room = "Hall",
            LastPerformed = Today,
        };
        TaskRequest[] requests = [new(row with { Name = "Mop" }), new(row with { Name = "Dust" })];
        TaskRequest.Set(draft, requests, new ExportedColumns(draft, () => []), IdTrust.Judge, clear: []);
        return draft.Changes();
    }

    private static Snapshot Start() => Snapshot.Empty.Apply(Edit(Snapshot.Empty, "Mop", daysAgo: 3));

    // Adds a task with a tag, and completes every task.
    private static ChangeSet Edit(Snapshot rows, string newTask, int daysAgo)
    {
        var draft = new Draft(rows.ToHousehold(), Today);
        draft.Tags.Attach(draft.AddTask(new(0, newTask, 7)).Id, "chores");
        List<long> ids = [.. draft.TaskRows.All.Select(task => task.Id)];
        draft.Log.Open(ids);
        ids.ForEach(id => draft.Log.Add(id, Today.AddDays(-daysAgo)));
        return draft.Changes();
    }
}
