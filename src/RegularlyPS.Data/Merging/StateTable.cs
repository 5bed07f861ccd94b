using System.Globalization;
using Dapper;
using RegularlyPS.Data.Sqlite;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Data.Merging;

/// <summary>
/// The history file's table of states. A state's rows are the memory <c>state N</c>. An edit has none as long as its
/// change can be undone: it shares that change's content, which a trigger hands over when the change goes.
/// </summary>
internal sealed class StateTable(DatabaseSession session)
{
    private const string Columns = """
        id, kind, parents, tasks, tags, tasktags, log, fingerprint, changed_from AS ChangedFrom, has_rows AS HasRows,
        source, change, overwritten
        """;

    private ObservedConnection Connection => session.Connection;

    public static string MemoryOf(State state) => FormattableString.Invariant($"state {state.Id}");

    public bool Exists() =>
        session.History.File.TryOpen()
        && Connection.ExecuteScalar<long>("SELECT count(*) FROM history.sqlite_master WHERE name = 'states'") > 0;

    /// <summary>Oldest first.</summary>
    public List<State> ReadAll() => Exists() ? Read("ORDER BY id") : [];

    /// <summary>The database as we last left it.</summary>
    public State? ReadHead() =>
        Exists() ? Read("WHERE kind NOT IN ('Export', 'Tombstones') ORDER BY id DESC LIMIT 1").FirstOrDefault() : null;

    /// <summary>The first state that the change led to, if it was a merge or a trip.</summary>
    public State? ReadMerge(long changeId) =>
        Read(FormattableString.Invariant($"WHERE kind IN ('Merge', 'Sheet') AND change = {changeId} ORDER BY id"))
            .FirstOrDefault();

    public State? Read(long id) => Read(FormattableString.Invariant($"WHERE id = {id}")).FirstOrDefault();

    public bool HasMerged() =>
        Exists()
        && Connection.ExecuteScalar<long>("SELECT EXISTS (SELECT 1 FROM history.states WHERE kind = 'Merge')") > 0;

    public long HighestCounter(Table table) =>
        Connection.ExecuteScalar<long>(
            "SELECT ifnull(max(iif(@isLog, log, tasktags)), 0) FROM history.states",
            new { isLog = table == Table.Log }
        );

    public long NextId() => Connection.ExecuteScalar<long>("SELECT ifnull(max(id), 0) + 1 FROM history.states");

    /// <param name="content">Null if it has no rows, or shares those of its change.</param>
    public void Add(State state, byte[]? content)
    {
        Create();
        Connection.Execute(
            """
            INSERT INTO history.states VALUES (@Id, @Kind, @Parents, @Tasks, @Tags, @TaskTags, @Log, @Fingerprint,
                @ChangedFrom, @HasRows, @Source, @Change, @Overwritten)
            """,
            StateRecord.Of(state)
        );
        if (content is not null)
        {
            session.History.WriteMemory(MemoryOf(state), content);
        }
    }

    /// <summary>Forgets the rows of old states. The states themselves stay, to tell what descends from what.</summary>
    public void Prune()
    {
        long SizeOf(State state) =>
            Connection.ExecuteScalar<long>(
                "SELECT ifnull(sum(length(content)), 0) FROM history.memories WHERE name = @name",
                new { name = MemoryOf(state) }
            );

        var forgotten = Retention.ToForget(ReadAll(), SizeOf);
        if (forgotten.Count > 0)
        {
            Connection.Execute(
                """
                UPDATE history.states SET has_rows = 0 WHERE id IN (SELECT value FROM json_each(@ids));
                DELETE FROM history.memories WHERE name IN (SELECT 'state ' || value FROM json_each(@ids));
                """,
                new { ids = SqlText.IdList(forgotten.Select(state => state.Id)) }
            );
        }
    }

    public void Clear()
    {
        Create();
        Connection.Execute(
            """
            DELETE FROM history.states;
            DELETE FROM history.memories WHERE name GLOB 'state *' OR name = @Name;
            """,
            new { MergeMemoryJson.Name }
        );
    }

    private List<State> Read(string clause) =>
        [
            .. Connection
                .Query<StateRecord>($"SELECT {Columns} FROM history.states {clause}")
                .Select(row => row.ToState()),
        ];

    private void Create()
    {
        session.History.File.OpenOrCreate();
        if (Exists())
        {
            return;
        }

        Connection.Execute(
            """
            CREATE TABLE history.states (
                id INTEGER PRIMARY KEY, kind TEXT NOT NULL, parents TEXT NOT NULL,
                tasks INTEGER NOT NULL, tags INTEGER NOT NULL, tasktags INTEGER NOT NULL, log INTEGER NOT NULL,
                fingerprint INTEGER NOT NULL, changed_from INTEGER, has_rows INTEGER NOT NULL,
                source TEXT, change INTEGER, overwritten TEXT NOT NULL);
            CREATE TRIGGER history.hand_over_content BEFORE DELETE ON changes BEGIN
                INSERT OR IGNORE INTO memories (name, content)
                SELECT 'state ' || id, OLD.content FROM states WHERE change = OLD.id AND has_rows;
            END;
            """
        );
    }

    internal sealed record StateRecord(
        long Id,
        string Kind,
        string Parents,
        long Tasks,
        long Tags,
        long TaskTags,
        long Log,
        long Fingerprint,
        long? ChangedFrom,
        long HasRows,
        string? Source,
        long? Change,
        string Overwritten
    )
    {
        public static StateRecord Of(State state) =>
            new(
                state.Id,
                state.Kind.ToString(),
                SqlText.IdList(state.Parents),
                state.Counters.Tasks,
                state.Counters.Tags,
                state.Counters.Links,
                state.Counters.Log,
                state.Fingerprint,
                state.ChangedFrom,
                state.HasRows ? 1 : 0,
                state.Source,
                state.ChangeId,
                SqlText.IdList(state.Overwritten)
            );

        public State ToState()
        {
            var isKnownKind = Enum.TryParse<StateKind>(Kind, out var kind);
            if (!isKnownKind || ChangedFrom >= Id)
            {
                throw new DamagedStateException();
            }

            return new State(Id, kind, Ids(Parents), new Counters(Tasks, Tags, TaskTags, Log), Fingerprint)
            {
                ChangedFrom = ChangedFrom,
                HasRows = HasRows != 0,

                // Version 1.1 stored each of Quadrant Two Do's exports under its dated name, as if from a new phone.
                Source = Source is null ? null : QuadrantTwoDo.WithoutDate(Source),
                ChangeId = Change,
                Overwritten = Ids(Overwritten),
            };
        }

        private static long[] Ids(string list) =>
            Array.ConvertAll(list.Split(['[', ',', ']'], StringSplitOptions.RemoveEmptyEntries), text =>
                long.TryParse(text, CultureInfo.InvariantCulture, out var id) ? id : throw new DamagedStateException()
            );
    }
}
