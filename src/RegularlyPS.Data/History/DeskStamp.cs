using RegularlyPS.Data.App;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.History;

/// <summary>Marks work between merges, so that the next merge can tell which phones have loaded it.</summary>
internal static class DeskStamp
{
    public const string MergeMemoryName = "merge";

    /// <summary>Call after a change is recorded and applied. A file that remembers no merge is left alone.</summary>
    public static void Put(ObservedConnection connection, ChangeHistory history, long lastEntryId)
    {
        if (history.HasMemory(MergeMemoryName))
        {
            IdCounters.Set(connection, Table.Log, lastEntryId + Descent.Stamp);
        }
    }
}
