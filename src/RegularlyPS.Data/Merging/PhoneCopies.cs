using Dapper;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>
/// The files for the phones. Each is the database with stamps of its own, which the database does not keep.
/// </summary>
/// <param name="session">One for writing. Each copy's changes are rolled back.</param>
internal sealed class PhoneCopies(DatabaseSession session)
{
    private ObservedConnection Connection => session.Connection;

    private List<(TaskRow Task, long Id)> NewestCompletions => field ??= ReadNewestCompletions();

    /// <param name="phoneIndex">The phone's place among all the phones of the household.</param>
    public byte[] For(int phoneIndex)
    {
        Connection.Execute("SAVEPOINT copy");
        StampRows(phoneIndex);
        IdCounters.Set(Connection, Table.Links, Stamp.OfCopy(IdCounters.Highest(Connection, Table.Links), phoneIndex));
        var bytes = session.ToBytes();
        Connection.Execute("ROLLBACK TO copy; RELEASE copy");

        // A number taken from the content is almost surely far from that of any other file that a phone has open.
        DatabaseHeader.SetCacheCounters(bytes, (int)((ulong)Fingerprint.OfBytes(bytes) % (int.MaxValue / 2)));
        return bytes;
    }

    private void StampRows(int phoneIndex)
    {
        var counter = IdCounters.Highest(Connection, Table.Log);
        if (RowStamp.Fits(counter, Connection.ExecuteScalar<long>("SELECT ifnull(max(_id), 0) FROM main.log")))
        {
            var stamp = RowStamp.Of(counter, phoneIndex, NewestCompletions);
            Connection.Execute(
                "UPDATE main.log SET _id = @NewId WHERE _id = @Id",
                stamp.Rows.Select(row => new MovedRow(row.Id, row.IdInCopy))
            );
        }
    }

    private List<(TaskRow Task, long Id)> ReadNewestCompletions()
    {
        var household = session.Household;
        var markers = household.Markers.Entries.SelectMany(ofTask => ofTask).Select(marker => marker.Id);
        var newest = Connection.Query<NewestRow>(
            """
            SELECT CAST(taskid AS INTEGER) AS TaskId, max(_id) AS Id FROM main.log
            WHERE taskid NOT NULL AND _id NOT IN (SELECT value FROM json_each(@markers)) GROUP BY taskid
            """,
            new { markers = SqlText.IdList(markers) }
        );
        return [.. household.Tasks.Join(newest, task => task.Id, row => row.TaskId, (task, row) => (task, row.Id))];
    }

    internal sealed record NewestRow(long TaskId, long Id);

    internal sealed record MovedRow(long Id, long NewId);
}
