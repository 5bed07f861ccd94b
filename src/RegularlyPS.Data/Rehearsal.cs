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
/// A read, a write and a merge of a tiny sample household, in memory. They are run only so that .NET compiles the code
/// that the real ones need, and only tests look at their results.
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
        var first = Load(Snapshot.Empty, "Dust", period: 3);
        writer.Apply(first);

        var start = Snapshot.Empty.Apply(first);
        var second = Load(start, "Sweep", period: 2);
        writer.Apply(second);
        return ChangeJson.Write(LabelledChanges.Of(second, start.ToHousehold()));
    }

    /// <summary>Gives the merged rows as they come back from the history.</summary>
    public static Snapshot Merge()
    {
        var start = Snapshot.Empty.Apply(Load(Snapshot.Empty, "Dust", period: 3));
        Side[] phones =
        [
            new("alex.db", start.Apply(Load(start, "Sweep", period: 2))),
            new("sam.db", start.Apply(Load(start, "Iron", period: 1))),
        ];
        var request = new MergeRequest(Database: null, phones) { NamedBase = new("base.db", start) };
        var merged = Domain.Merging.Merge.Run(request, StateGraph.Empty).Result;
        return SnapshotJson.Read(SnapshotJson.Write(merged, merged.Keys), merged.Counters);
    }

    // Adds a task, and gives Mop a period and a completion.
    private static ChangeSet Load(Snapshot rows, string newTask, int period)
    {
        var draft = new Draft(rows.ToHousehold(), Today);
        var row = new ChoreRow
        {
            Period = period,
            Owners = ["Alex"],
            Room = "Hall",
            LastPerformed = Today.AddDays(-period),
        };
        TaskRequest[] requests = [new(row with { Name = "Mop" }), new(row with { Name = newTask })];
        TaskRequest.Set(draft, requests, new ExportedColumns(draft, () => []), IdTrust.Judge, clear: []);
        return draft.Changes();
    }
}
