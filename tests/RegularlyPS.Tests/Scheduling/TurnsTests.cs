using RegularlyPS.Domain.Households;

namespace RegularlyPS.Tests.Scheduling;

public class TurnsTests
{
    private static readonly DateOnly Today = new(2027, 5, 1);
    private static readonly string[] People = ["Ana", "Bo", "Cy"];

    [Fact]
    public void The_turn_goes_to_whoever_has_gone_longest_without_doing_it()
    {
        LogRow[] log = [Done(1, 60, "[by bo]"), Done(1, 90, "[by Ana, Bo]"), Done(1, 30, ""), Done(1, -30, "[by Cy]")];

        Assert.Equal(["Cy", "Ana", "Bo"], Shared(1, log).TurnsOf(1, Today));
    }

    [Theory]
    [InlineData("[by Bo]", "[by Ana]")]
    [InlineData("", "[by Bo, Ana]")]
    public void On_one_day_whoever_did_it_later_waits(string atNoon, string atNight) =>
        Assert.Equal(["Bo", "Ana"], Shared(1, [Done(1, 0, atNoon), Done(1, 0, atNight)], owners: 2).TurnsOf(1, Today));

    [Fact]
    public void New_chores_are_spread_evenly_and_stay_so_when_one_is_done()
    {
        Assert.Equal("Ana Bo Cy Ana Bo Cy", FirstTurns(Shared(6, [])));
        Assert.Equal("Bo Bo Cy Ana Bo Cy", FirstTurns(Shared(6, [Done(1, 0, "[by Ana]")])));
    }

    [Fact]
    public void A_first_round_reaches_everyone()
    {
        var log = new List<LogRow>();
        for (var round = 0; round < People.Length; round++)
        {
            for (var id = 1; id <= 6; id++)
            {
                log.Add(Done(id, 10 - round, $"[by {Shared(6, [.. log]).TurnsOf(id, Today)[0]}]"));
            }
        }

        Assert.Equal(18, log.DistinctBy(entry => (entry.TaskId, entry.Note)).Count());
    }

    [Fact]
    public void Someone_who_joins_gets_a_share_of_the_turns_and_not_all()
    {
        var log = Enumerable
            .Range(1, 4)
            .SelectMany(id =>
                new[] { Done(id, 5, $"[by {People[id % 2]}]"), Done(id, 2, $"[by {People[1 - (id % 2)]}]") }
            );

        Assert.Equal("Cy Cy Bo Ana", FirstTurns(Shared(4, [.. log])));
    }

    [Fact]
    public void A_tie_goes_to_whoever_has_least_to_do()
    {
        var shared = Shared(1, []);
        TaskRow[] own = [new(2, "Cook", 1), new(3, "Shop", 7)];

        var household = Household.Of(
            [.. shared.Tasks, .. own],
            shared.Tags,
            [.. shared.Links, new(90, 2, 1), new(91, 3, 2)],
            []
        );

        Assert.Equal("Cy", household.TurnsOf(1, Today)[0]);
    }

    [Fact]
    public void Whoever_is_named_to_start_does_and_the_others_make_room()
    {
        var shared = Shared(3, []);
        var named = shared.Tasks[2] with { StoredDetails = "[RegularlyPS: ana starts]" };

        Assert.Equal(
            "Bo Cy Ana",
            FirstTurns(Household.Of([.. shared.Tasks.Take(2), named], shared.Tags, shared.Links, []))
        );
    }

    private static LogRow Done(long taskId, int daysAgo, string note) => new(0, taskId, Today.AddDays(-daysAgo), note);

    private static string FirstTurns(Household household) =>
        string.Join(' ', household.Tasks.Select(task => household.TurnsOf(task.Id, Today)[0]));

    private static Household Shared(int count, LogRow[] log, int owners = 3)
    {
        TaskRow[] tasks = [.. Enumerable.Range(1, count).Select(id => new TaskRow(id, $"Chore {id}", 7))];
        TagRow[] tags = [.. People.Take(owners).Select((name, i) => new TagRow(i + 1, name, i, TagRole.Owner))];
        var links = tasks.SelectMany(_ => tags, (task, tag) => new LinkRow((task.Id * 3) + tag.Id, task.Id, tag.Id));
        return Household.Of(tasks, tags, [.. links], [.. log.Select((entry, i) => entry with { Id = i + 1 })]);
    }
}
