using RegularlyPS.Data;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Checks;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Scheduling;

/// <summary>Random work at the desk and on the phone, over some years, on a real file.</summary>
[Trait("Category", "Long")]
public sealed class MarkerPropertyTests : IDisposable
{
    private const int Steps = 120;

    private readonly TempFolder _folder = new();
    private Random _random = new();
    private DateOnly _today = new(2027, 1, 1);

    private string Path => _folder.File("regularly.db");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_any_write_the_app_arrives_at_the_date_that_we_show(int seed)
    {
        _random = new Random(seed);
        Sql.Execute(Path, $"BEGIN; {Sql.AppSchema} COMMIT");
        var reasonsSeen = new HashSet<TaskRest?>();
        for (var step = 0; step < Steps; step++)
        {
            _today = _today.Plus(_random.Next(12));
            UsePhone();
            var before = Read();
            var hasChanged = Write(Edit);
            reasonsSeen.UnionWith(Read().Tasks.Select(task => task.NextDue(_today)?.MovedBy));
            if (hasChanged && _random.Next(5) == 0)
            {
                Undo();
                Assert.Equal(before.Tasks, Read().Tasks);
                Assert.Equal(before.Log.ReadAll(), Read().Log.ReadAll());
            }
        }

        Assert.All(Enum.GetValues<TaskRest>(), reason => Assert.Contains(reason, reasonsSeen));
    }

    private Household Read()
    {
        using var session = DatabaseSession.ForReading(Path, Observer.Silent);
        return session.Household.Detached();
    }

    private bool Write(Action<Draft> edit, string? command = "Test")
    {
        Draft draft;
        using (var session = DatabaseSession.ForWriting(Path, Observer.Silent))
        {
            draft = new Draft(session.Household.Detached(), _today);
            edit(draft);
            session.Apply(draft.Changes(), command, _today);
            session.Commit();
        }

        AssertStored(draft.Edited().Tasks);
        return !draft.Changes().IsEmpty;
    }

    private void Undo()
    {
        IReadOnlyList<RecordedChange> newest;
        using (var session = DatabaseSession.ForReading(Path, Observer.Silent))
        {
            newest = session.History.Read(last: 1);
        }

        Write(draft => UndoPlan.TakeBack(draft, newest), command: null);
    }

    private void AssertStored(IReadOnlyList<TaskRow> meant)
    {
        const string DueInApp = """
            SELECT iif(period > 0, ifnull(date(lastperformed, period || ' days'),
                ifnull(firstdue, date(created, period || ' days'))), 'none')
            FROM tasks ORDER BY _id
            """;
        const string OutOfStep =
            "SELECT name FROM tasks WHERE lastperformed IS NOT (SELECT max(entrydate) FROM log WHERE taskid = tasks._id)";
        const string WithTwoLiveMarkers = """
            SELECT taskid FROM log WHERE note LIKE '[not done:%' AND note NOT LIKE '[not done: away%'
            GROUP BY taskid HAVING count(*) > 1
            """;

        var household = Read();
        Assert.Equal(meant, household.Tasks);
        Assert.Equal(meant.Select(task => DueOnPhone(task)?.ToIso() ?? "none"), Sql.Query(Path, DueInApp));
        Assert.Empty(Sql.Query(Path, OutOfStep));
        Assert.Empty(Sql.Query(Path, WithTwoLiveMarkers));
        Assert.Empty(Markers.Stale(household, _today));
        Assert.Empty(MarkerEdits.In(household, _today));
        Assert.Empty(new HouseholdCheck(household, _today).Findings);
    }

    // A fixed day may come before the last completion and the period allow the phone's date to.
    private DateOnly? DueOnPhone(TaskRow task)
    {
        var earliest = task.Extras.On is null ? null : task.LastPerformed.Day?.Plus(task.Period);
        return task.Due(_today) < earliest ? earliest : task.Due(_today);
    }

    private void Edit(Draft draft)
    {
        if (draft.Stored.Tasks.Count < 4)
        {
            var firstDue = _random.Next(2) == 0 ? AnyDay(-20, 40) : (DateOnly?)null;
            draft.AddTask(new TaskRow(0, "Chore", _random.Next(1, 40)) { FirstDue = firstDue, Details = "Text" });
            return;
        }

        var task = draft.Stored.Tasks[_random.Next(draft.Stored.Tasks.Count)];
        var season = new Season(_random.Next(1, 13), _random.Next(1, 13));
        var from = AnyDay(-30, 30);
        draft.Log.Open([task.Id]);
        Action[] edits =
        [
            () => ScheduleEdits.Skip(draft, task.Id),
            () => ScheduleEdits.PutOff(draft, task.Id, AnyDay(0, 60)),
            () => ScheduleEdits.Suspend(draft, task.Id, from, from.Plus(_random.Next(1, 30))),
            () => ScheduleEdits.Suspend(draft, task.Id, from, until: null),
            () => ScheduleEdits.Resume(draft, [task.Id], _today),
            () => ScheduleEdits.Resume(draft, [.. draft.Stored.Tasks.Select(any => any.Id)], _today),
            () => draft.UpdateTask(task with { Extras = task.Extras with { Season = season } }),
            () => draft.UpdateTask(task with { Extras = task.Extras with { Season = null } }),
            () =>
                draft.UpdateTask(
                    task with
                    {
                        Extras = task.Extras with
                        {
                            On = task.Extras.On is null ? FixedDays.OfWeek([from.DayOfWeek]) : null,
                        },
                    }
                ),
            () => draft.UpdateTask(task with { Period = _random.Next(40) }),
            () => draft.UpdateTask(task with { FirstDue = from }),
            () => draft.Log.Add(task.Id, AnyDay(-20, 0)),
            () => draft.Log.Of(task.Id).TakeLast(1).ToList().ForEach(draft.Log.Remove),
            () => draft.RemoveTasks([task.Id]),
        ];
        draft.Remarks.Try(null, edits[_random.Next(edits.Length)]);
    }

    // The app keeps lastperformed in step with the log, whatever the entries say.
    private void UsePhone()
    {
        var task = $"(SELECT _id FROM tasks ORDER BY _id LIMIT 1 OFFSET {_random.Next(4)})";
        string[] edits =
        [
            $"INSERT INTO log (taskid, entrydate, note) SELECT _id, '{_today.ToIso()}', '' FROM tasks WHERE _id = {task}",
            $"DELETE FROM log WHERE _id = (SELECT _id FROM log WHERE taskid = {task} ORDER BY entrydate DESC)",
            $"UPDATE tasks SET period = {_random.Next(1, 40)} WHERE _id = {task}",
            $"UPDATE tasks SET details = 'Retyped' WHERE _id = {task}",
        ];
        if (_random.Next(3) == 0)
        {
            const string InStep =
                "UPDATE tasks SET lastperformed = (SELECT max(entrydate) FROM log WHERE taskid = tasks._id)";
            Sql.Execute(Path, $"{edits[_random.Next(edits.Length)]}; {InStep}");
        }
    }

    private DateOnly AnyDay(int earliest, int latest) => _today.Plus(_random.Next(earliest, latest + 1));
}
