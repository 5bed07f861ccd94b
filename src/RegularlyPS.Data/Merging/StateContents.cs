using RegularlyPS.Data.History;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>
/// What is stored for each of a graph's added states. A merge adds several whole households, so other threads pack
/// them, from the moment that this is made.
/// </summary>
internal sealed class StateContents(StateGraph graph)
{
    private readonly Dictionary<long, Task<byte[]>> _packing = graph
        .Added.Where(state => state.HasRows)
        .ToDictionary(state => state.Id, state => StartPacking(state, graph));

    public static byte[] Of(ChangeSet changes) =>
        ChangeJson.Write(new LabelledChanges(changes, new Dictionary<long, string>(), new Dictionary<long, string>()));

    /// <summary>Waits for the state's content. Null if it has no rows.</summary>
    public byte[]? Of(State state) => _packing.GetValueOrDefault(state.Id)?.GetAwaiter().GetResult();

    // The graph may read from the history file, so only the calling thread uses it.
    private static Task<byte[]> StartPacking(State state, StateGraph graph)
    {
        if (state.ChangedFrom is not null)
        {
            var changes = graph.ChangesOf(state);
            return Task.Run(() => Of(changes));
        }

        var rows = graph.RowsOf(state);
        var keys = graph.Memory.Aliases.Resolve(rows.Keys);
        return Task.Run(() => SnapshotJson.Write(rows, keys));
    }
}
