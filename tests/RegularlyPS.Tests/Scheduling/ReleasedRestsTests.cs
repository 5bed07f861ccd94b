using RegularlyPS.Data;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Checks;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Scheduling;

/// <summary>A database with each kind of details line and marker, as release 4415981 wrote it on one day.</summary>
public sealed class ReleasedRestsTests : IDisposable
{
    private static readonly DateOnly WrittenOn = new(2026, 12, 24);

    // Name, Due, LastPerformed, Rest and Details, as that release listed them.
    private static readonly string[] AsListed =
    [
        "Skipped|2026-12-31|2026-12-14|Skipped|",
        "Put off|2027-01-09|2026-12-14|PutOff|Blue lid",
        "Away|2027-01-04|2026-12-14|Holiday|",
        "Was away|2026-12-21|2026-12-14||",
        "Suspended|2036-12-31|2026-12-14|Suspended|",
        "Seasonal|2027-04-01|2026-12-14|OutOfSeason|",
        "New skipped|2026-12-31||Skipped|",
        "New suspended|2036-12-31||Suspended|",
        "New seasonal|2027-04-01||OutOfSeason|",
        "Quoted|2026-12-22|2026-12-15||Type [RegularlyPS: May] for a season",
    ];

    private readonly TempFolder _folder = new();

    public ReleasedRestsTests() =>
        File.Copy(Repository.PathOf("tests", "Pester", "Released", "rests", "regularly.db"), Path);

    private string Path => _folder.File("regularly.db");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void It_reads_as_it_did_and_needs_no_repair()
    {
        var household = Read();

        Assert.Equal(AsListed, Listed(household));
        Assert.Equal("2026-08-01 to 2026-08-15", household.TasksNamed("Was away").Single().Extras.Holidays.ToString());
        Assert.Empty(new HouseholdCheck(household, WrittenOn).Findings);
        Assert.Empty(Markers.Stale(household, WrittenOn));
        Assert.Empty(MarkerEdits.In(household, WrittenOn));
    }

    [Fact]
    public void A_write_keeps_every_date_on_the_phone_and_gives_first_due_dates_back()
    {
        const string DueInApp =
            "SELECT ifnull(date(lastperformed, period || ' days'), firstdue) FROM tasks ORDER BY _id";
        var onPhone = Sql.Query(Path, DueInApp);

        Write(draft => draft.UpdateTask(draft.Task(1) with { NotificationTime = "08:00" }));

        Assert.Equal(AsListed, Listed(Read()));
        Assert.Equal(onPhone, Sql.Query(Path, DueInApp));
        Assert.Equal(["2026-12-28"], Sql.Query(Path, "SELECT firstdue FROM tasks WHERE name = 'New suspended'"));
    }

    [Fact]
    public void Its_skip_does_not_know_its_day_and_is_ended_by_any_newer_completion()
    {
        Write(draft => draft.Log.Add(1, new DateOnly(2026, 12, 20)));

        Assert.Equal("Skipped|2026-12-27|2026-12-20||", Listed(Read())[0]);
    }

    private static List<string> Listed(Household household) =>
        [
            .. household.Tasks.Select(task =>
                $"{task.Name}|{task.Due(WrittenOn)?.ToIso()}|{task.LastPerformed}|{task.Rest(WrittenOn)}|{task.Details}"
            ),
        ];

    private Household Read()
    {
        using var session = DatabaseSession.ForReading(Path, Observer.Silent);
        return session.Household.Detached();
    }

    private void Write(Action<Draft> edit)
    {
        using var session = DatabaseSession.ForWriting(Path, Observer.Silent);
        var draft = new Draft(session.Household, WrittenOn);
        draft.Log.Open([1]);
        edit(draft);
        session.Apply(draft.Changes(), "Test", WrittenOn);
        session.Commit();
    }
}
