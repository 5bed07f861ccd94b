using RegularlyPS.Data;
using RegularlyPS.Data.History;

namespace RegularlyPS.Tests.Starting;

/// <summary>A rehearsal that fails is silent, and only makes the start slower. These see that each reaches its end.</summary>
public class RehearsalTests
{
    [Fact]
    public void The_read_finds_an_empty_household() => Assert.Empty(Rehearsal.Read());

    [Fact]
    public void The_write_adds_changes_tags_and_completes_tasks()
    {
        var changes = ChangeJson.Read(Rehearsal.Write())!.Changes;

        Assert.Equal("Sweep", Assert.Single(changes.Tasks.Added).Name);
        Assert.Equal("Mop", Assert.Single(changes.Tasks.Changed).New.Name);
        Assert.Equal(2, changes.Links.Added.Count);
        Assert.Equal(2, changes.Log.Added.Count);
    }

    [Fact]
    public void The_merge_keeps_the_work_of_both_phones()
    {
        var merged = Rehearsal.Merge();

        Assert.Equal(["Dust", "Iron", "Mop", "Sweep"], merged.TaskRows.Select(task => task.Name).Order());
        Assert.Equal(6, merged.LogCount);
    }
}
