using RegularlyPS.Data;
using RegularlyPS.Data.History;

namespace RegularlyPS.Tests.Starting;

/// <summary>A rehearsal that fails is silent, and only makes the start slower. These see that each reaches its end.</summary>
public class RehearsalTests
{
    [Fact]
    public void The_read_finds_an_empty_household() => Assert.Empty(Rehearsal.Read());

    [Fact]
    public void The_write_adds_a_task_and_completes_two()
    {
        var changes = ChangeJson.Read(Rehearsal.Write())!.Changes;

        Assert.Equal("Sweep", Assert.Single(changes.Tasks.Added).Name);
        Assert.Equal("Mop", Assert.Single(changes.Tasks.Changed).New.Name);
        Assert.Single(changes.Links.Added);
        Assert.Equal(2, changes.Log.Added.Count);
    }

    [Fact]
    public void The_merge_keeps_the_work_of_both_phones()
    {
        var merged = Rehearsal.Merge();

        Assert.Equal(["Iron", "Mop", "Sweep"], merged.TaskRows.Select(task => task.Name).Order());
        Assert.Equal(5, merged.LogCount);
    }

    [Fact]
    public void The_load_changes_one_task_and_adds_another()
    {
        var tasks = Rehearsal.Load().Tasks;

        Assert.Equal(2, Assert.Single(tasks.Changed).New.Period);
        Assert.Equal("Dust", Assert.Single(tasks.Added).Name);
    }
}
