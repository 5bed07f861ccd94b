using RegularlyPS.Data;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Opens databases for a cmdlet. Data's warnings and SQL are held back until no lock is held, since a redirected stream
/// runs the next command at once.
/// </summary>
internal static class DatabaseAccess
{
    /// <summary>What <paramref name="read"/> returns must not need the database any more.</summary>
    public static T Read<T>(this RegularlyCommand command, DatabaseLocation database, Func<DatabaseSession, T> read)
    {
        if (database.IsMissingDefault)
        {
            command.WriteWarning(NoDatabaseWarning(database, isCreated: false));
        }

        return command.ReadEvenIfMissing(database, read);
    }

    /// <summary>Gives no warning of a missing database: the caller reports that itself.</summary>
    public static T ReadEvenIfMissing<T>(
        this RegularlyCommand command,
        DatabaseLocation database,
        Func<DatabaseSession, T> read
    ) => command.ReadUnchecked(database, session =>
        {
            WarnOfLostWork(session, database);
            return read(session);
        });

    public static void WarnOfLostWork(DatabaseSession session, DatabaseLocation database)
    {
        if (session.DetectLostWork())
        {
            session.Connection.Observer.Warn(LostWorkWarning(database));
        }
    }

    /// <summary>
    /// Gives no warning of an export that was copied over the database either: the caller checks that itself.
    /// </summary>
    public static T ReadUnchecked<T>(
        this RegularlyCommand command,
        DatabaseLocation database,
        Func<DatabaseSession, T> read
    ) =>
        command.Observe(observer =>
        {
            using var session = database.IsMissingDefault
                ? DatabaseSession.ForMissing(database.Path, observer)
                : DatabaseSession.ForReading(database.Path, observer);
            return read(session);
        });

    /// <summary>Reads, then reports the remarks made on the way, then emits.</summary>
    /// <param name="looksBack">The due dates of an earlier day are wanted, which depend on old holidays too.</param>
    public static void ReadAndEmit(
        this RegularlyCommand command,
        DatabaseLocation database,
        Func<Household, Remarks, IEnumerable<object>> read,
        bool looksBack = false
    )
    {
        var remarks = new Remarks();
        var objects = command.Read(database, session =>
            read(looksBack ? session.Household : session.HouseholdToList(), remarks).ToList()
        );
        command.Report(remarks);
        command.Emit(objects);
    }

    /// <summary>Writes an edit that gives the ids of its tasks, and emits those tasks if asked.</summary>
    public static void WriteTasks(
        this RegularlyCommand command,
        DatabaseLocation database,
        bool emits,
        Func<Draft, IEnumerable<long>> edit
    )
    {
        var outcome = command.Write(database, session =>
        {
            var draft = new Draft(session.Household, command.Today);
            return PlanForTasks(draft, [.. edit(draft)], emits);
        });
        command.Emit(outcome.Results);
    }

    /// <summary>The plan for a draft in which these tasks have been edited.</summary>
    public static Plan PlanForTasks(Draft draft, List<long> ids, bool emits)
    {
        IEnumerable<object> Tasks(Household after, IReadOnlySet<long> declined) =>
            ids.Except(declined).Select(id => TaskAfter(draft, after, id));

        return new Plan(draft) { AsksForEachTask = true, Results = emits ? Tasks : null };
    }

    /// <summary>
    /// Runs the plan through <see cref="DatabaseWrite"/>, and gives the plan's results once they are written.
    /// </summary>
    public static WriteOutcome Write(
        this RegularlyCommand command,
        DatabaseLocation database,
        Func<DatabaseSession, Plan> plan
    ) => new DatabaseWrite(command, database, plan).Run();

    public static void Observe(this RegularlyCommand command, Action<Observer> work) =>
        command.Observe(observer =>
        {
            work(observer);
            return true;
        });

    public static T Observe<T>(this RegularlyCommand command, Func<Observer, T> work)
    {
        var (statements, warnings) = (new List<string>(), new List<string>());
        try
        {
            return work(new Observer(statements.Add, warnings.Add, command.ThrowIfCancelled) { Flush = Flush });
        }
        finally
        {
            Flush();
        }

        void Flush()
        {
            var (heldStatements, heldWarnings) = (statements.ToList(), warnings.ToList());
            statements.Clear();
            warnings.Clear();
            if (!command.Stopping)
            {
                heldStatements.ForEach(command.WriteDebug);
                heldWarnings.ForEach(command.WriteWarning);
            }
        }
    }

    public static string LostWorkWarning(DatabaseLocation database) =>
        $"'{database.Path}' lacks work that its history holds, as if an export had been copied over it. "
        + $"To bring that work back, run: Sync-RegularlyPhone -Database {ScriptText.Literal(database.Path)}";

    /// <summary>
    /// A user who finds no database, or gets a new one without asking, is most likely in the wrong folder.
    /// </summary>
    public static string NoDatabaseWarning(DatabaseLocation missing, bool isCreated)
    {
        var finding = isCreated
            ? $"There is no database in this folder, so a new one will be made: '{missing.Path}'."
            : $"There is no database in this folder, nor a default one at '{missing.Path}'.";
        return $"{finding} If you have one, go to its folder or name it with -Database.";
    }

    // A removed task is emitted as it was.
    private static RegularlyTask TaskAfter(Draft draft, Household after, long id)
    {
        var household = after.FindTask(id) is null ? draft.Stored : after;
        return new RegularlyTask(household, household.FindTask(id)!, draft.Today);
    }
}
