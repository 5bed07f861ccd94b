using RegularlyPS.Data;
using RegularlyPS.Data.App;
using RegularlyPS.Data.Merging;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Statistics.Planning;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Runs every write to a database: it plans and applies the change under one write lock. Whatever may wait for the user
/// or end the command (a prompt, an error, a warning) happens with the lock released. The plan is made afresh if the
/// database has changed meanwhile.
/// </summary>
internal sealed class DatabaseWrite(
    RegularlyCommand command,
    DatabaseLocation database,
    Func<DatabaseSession, Plan> makePlan
)
{
    private readonly HashSet<string> _reported = [];
    private readonly bool _asks = Approval.IsNeeded(command);
    private Approval? _approval;

    public WriteOutcome Run()
    {
        WarmUp.ForWrite();
        if (NeedsPreview() && Preview() is { } previewed)
        {
            return previewed;
        }

        if (database.IsMissingDefault)
        {
            command.Observe(observer => NewDatabase.Ensure(database.Path, observer));
        }

        WriteOutcome? outcome = null;
        while (outcome is null)
        {
            outcome = command.Observe(TryWrite);
        }

        command.WriteVerbose($"{database.Path}: {outcome.Plan.Changes.Summary}.");
        var namedDatabase = database.Source is DatabaseSource.Parameter or DatabaseSource.Pipeline
            ? database.Path
            : null;
        if (HeapedStart.Advice(outcome.Plan.Changes.Tasks.Added, command.Today, namedDatabase) is { } advice)
        {
            command.Tell(advice);
        }

        return outcome;
    }

    // Opening a file for writing may create or change it, which a command that has nothing to write must not do.
    private bool NeedsPreview() =>
        _asks || !command.Observe(observer => DatabaseFile.IsReadyForWriting(database.Path, observer));

    // Plans without touching the file. Null if the write is to go ahead.
    private WriteOutcome? Preview()
    {
        IReadOnlyList<ChangeStep> steps = [];
        IReadOnlyList<object> results = [];
        var plan = command.ReadUnchecked(database, session =>
        {
            var plan = MakePlan(session);
            steps = _asks ? Approval.StepsOf(plan, session.Household) : [];
            var isAlreadyDone = !plan.HasWork && !Approval.IsWhatIf(command);
            results = isAlreadyDone ? Results(plan, session, declined: []) : [];
            return plan;
        });

        if (database.IsMissingDefault)
        {
            command.WriteWarning(DatabaseAccess.NoDatabaseWarning(database, isCreated: plan.HasWork));
        }

        Report(plan.Remarks);
        if (!plan.HasWork)
        {
            command.WriteVerbose($"{database.Path}: {plan.Changes.Summary}.");
            return new(plan, IsDone: !Approval.IsWhatIf(command), results);
        }

        if (!_asks)
        {
            return null;
        }

        _approval = Approval.Ask(command, database.Path, plan, steps);
        return _approval is null ? new(plan, IsDone: false, []) : null;
    }

    // Null if the database changed while the plan's remarks were being reported.
    private WriteOutcome? TryWrite(Observer observer)
    {
        using var session = DatabaseSession.ForWriting(database.Path, observer);
        var plan = MakePlan(session);
        if (HasUnreported(plan.Remarks) && !session.IsUnchangedAfterUnlocking(() => ReportUnlocked(plan, observer)))
        {
            return null;
        }

        var declined = DeclinedTasks(plan, session);
        if (declined.Count > 0)
        {
            plan = plan with { Changes = plan.Changes.Without(declined) };
        }

        if (!plan.HasWork)
        {
            return new(plan, IsDone: true, Results(plan, session, declined));
        }

        Apply(plan, session);
        var results = Results(plan, session, declined);
        session.Commit();
        session.Dispose();
        try
        {
            plan.AfterCommit?.Invoke();
        }
        catch (ProblemException) when (session.History.RecordedId is { } changeId)
        {
            TakeBack(changeId, observer);
            throw;
        }

        return new(plan, IsDone: true, results);
    }

    private bool HasUnreported(Remarks remarks)
    {
        var messages = remarks.Warnings.Concat(remarks.Errors.Select(problem => problem.Message));
        return !messages.All(_reported.Contains);
    }

    private HashSet<long> DeclinedTasks(Plan plan, DatabaseSession session)
    {
        if (_approval is null)
        {
            return [];
        }

        return _approval.DeclinedAmong(Approval.StepsOf(plan, session.Household))
            ?? throw Problems.ChangedMeanwhile(database.Path).ToException();
    }

    private void Apply(Plan plan, DatabaseSession session)
    {
        var recorder = plan.IsMerge ? null : StateRecorder.Begin(session, plan.Changes);
        session.Apply(plan.Changes, plan.IsRecorded ? command.MyInvocation.MyCommand.Name : null, command.Today);
        plan.BeforeCommit?.Invoke(session);
        recorder?.Finish(plan.Changes, plan.Undoes);
    }

    private void TakeBack(long changeId, Observer observer)
    {
        using var session = DatabaseSession.ForWriting(database.Path, observer);
        if (session.History.Read(last: 1) is [var newest] && newest.Id == changeId)
        {
            Apply(Plan.ToUndo(session, [newest], command.Today), session);
            session.Commit();
        }
        else
        {
            observer.Warn(
                $"Change {changeId} to '{database.Path}' stands, because another has been made on top of it."
            );
        }
    }

    private Plan MakePlan(DatabaseSession session)
    {
        var plan = session.DetectLostWork() ? PlanOnOverwrittenFile(session) : makePlan(session);
        command.ThrowIfCancelled();
        foreach (var warning in MarkerEdits.In(session.Household, command.Today))
        {
            plan.Remarks.Warn(warning);
        }

        if (!plan.HasWork && plan.Remarks.Errors.Count == 0)
        {
            plan = plan with { AlsoDoes = StepsForStaleMarkers(session) };
        }

        if (!plan.Changes.IsEmpty && session.Schema.Version != AppSchema.AppVersion)
        {
            plan.Remarks.Warn(
                $"'{database.Path}' has format version {session.Schema.Version}, "
                    + $"and the app's is {AppSchema.AppVersion}. "
                    + "The version is left as it is: check that the phone still loads the file."
            );
        }

        return plan;
    }

    private Plan PlanOnOverwrittenFile(DatabaseSession session)
    {
        var warning = DatabaseAccess.LostWorkWarning(database);
        try
        {
            var plan = makePlan(session);
            if (!plan.IsMerge)
            {
                plan.Remarks.Warn(warning);
            }

            return plan;
        }
        catch (ProblemException)
        {
            // A held-back warning may explain the error, as when there is nothing left to undo.
            session.Connection.Observer.Warn(warning);
            throw;
        }
    }

    // A command that changes nothing else still brings the phone's dates up to today.
    private string[] StepsForStaleMarkers(DatabaseSession session)
    {
        var count = Markers.Stale(session.Household, command.Today).Count;
        return count == 0 ? [] : [$"Renew the phone's due date of {Wording.Count(count, "task")}"];
    }

    private static List<object> Results(Plan plan, DatabaseSession session, HashSet<long> declined) =>
        plan.Results is null ? [] : [.. plan.Results(session.Household, declined)];

    private void ReportUnlocked(Plan plan, Observer observer)
    {
        observer.Flush();
        Report(plan.Remarks);
    }

    private void Report(Remarks remarks)
    {
        foreach (var warning in remarks.Warnings.Where(_reported.Add))
        {
            command.WriteWarning(warning);
        }

        foreach (var problem in remarks.Errors.Where(problem => _reported.Add(problem.Message)))
        {
            command.Report(problem);
        }
    }
}
