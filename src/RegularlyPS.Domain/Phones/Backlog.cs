using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>Counts what the database has that we have not yet given to a phone.</summary>
internal sealed class Backlog
{
    private readonly StateGraph _states;
    private readonly Revision _now;

    public Backlog(StateGraph states, Snapshot database)
    {
        _states = states;
        _now = RevisionOf(states.Locate(database));
    }

    /// <summary>The differences from the last result that it was given, or else from its export.</summary>
    public int? Of(Phone phone)
    {
        var last = _states.States.LastOrDefault(state =>
            phone.GivenStamp is { } stamp
                ? state is { IsOfDatabase: true, Kind: not StateKind.Found } && state.Counters.Log == stamp
                : state.Kind == StateKind.Export && state.Fingerprint == phone.Export
        );
        return last is { HasRows: true } ? new Comparison(RevisionOf(last), _now).Differences().Count() : null;
    }

    private Revision RevisionOf(State state) => Revision.Of(_states.RowsOf(state), _states.Memory.Aliases);
}
