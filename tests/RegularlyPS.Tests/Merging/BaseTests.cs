namespace RegularlyPS.Tests.Merging;

public class BaseTests
{
    private readonly Desk _desk = new();
    private readonly Phone _start = Desk.Household();
    private readonly Phone _a = Desk.Household();
    private readonly Phone _b = Desk.Household();

    [Fact]
    public void Deletions_of_every_kind_carry_with_a_base_and_not_without()
    {
        _a.Delete("Windows").Uncomplete("Sheets", 15).Untag("Plants", "chores").DeleteTag("Alex");

        Assert.Equal(_a.Content(), new Desk().Merge(_a, _b, _start).Content());
        Assert.Equal(_b.Content(), new Desk().Merge(_a, _b).Content());
    }

    [Fact]
    public void Different_fields_of_one_task_both_carry()
    {
        var task = _desk.Merge(
            _a.SetPeriod("Plants", 5),
            _b.Edit("Plants", task => task with { Details = "Rainwater" }),
            _start
        )["Plants"];

        Assert.Equal((5, "Rainwater"), (task.Period, task.Details));
        Assert.Equal(
            ["Changed Period: Plants", "Changed Details: Plants"],
            _desk.Last.Lines.Select(line => line.ToString())
        );
    }

    [Fact]
    public void A_conflict_goes_to_the_shorter_period_and_reports_the_other()
    {
        Assert.Equal(4, _desk.Merge(_a.SetPeriod("Plants", 5), _b.SetPeriod("Plants", 4), _start)["Plants"].Period);
        Assert.True(
            Assert.Single(_desk.Last.Lines)
                is { Action: RegularlyMergeAction.Conflict, Value: 4, Source: "b", OldValue: 5, LosingSource: "a" }
        );
    }

    [Fact]
    public void Prefer_settles_conflicts_and_leaves_other_edits_alone()
    {
        _b.SetPeriod("Plants", 4).SetPeriod("Sheets", 21);

        var result = _desk.Merge(_a.SetPeriod("Plants", 5), _b, _start, prefer: _a);

        Assert.Equal((5, 21), (result["Plants"].Period, result["Sheets"].Period));
    }

    [Fact]
    public void A_task_deleted_here_and_completed_there_is_kept_whole_whoever_is_preferred()
    {
        var result = _desk.Merge(_a.Delete("Sheets"), _b.Complete("Sheets", 29), _start, prefer: _a);

        Assert.Equal(_b.Content(), result.Content());
        Assert.True(Assert.Single(_desk.Conflicts) is { Name: "Sheets", OldValue: "deleted", LosingSource: "a" });
    }

    [Fact]
    public void A_task_deleted_here_and_edited_or_retagged_there_is_kept()
    {
        _b.SetPeriod("Windows", 60).Tag("Plants", "Alex").Untag("Sheets", "Alex");

        Assert.Equal(
            _b.Content(),
            _desk.Merge(_a.Delete("Windows").Delete("Plants").Delete("Sheets"), _b, _start).Content()
        );
    }

    [Fact]
    public void A_task_made_afresh_replaces_the_old_one()
    {
        Assert.Equal(
            [30],
            _desk.Merge(_a.Delete("Sheets").Add("Sheets", 10).Complete("Sheets", 30), _b, _start).Days("Sheets")
        );
    }

    [Fact]
    public void A_task_made_afresh_joins_the_old_one_if_that_is_still_in_use()
    {
        var result = _desk.Merge(
            _a.Delete("Sheets").Add("Sheets", 10).Complete("Sheets", 30),
            _b.Complete("Sheets", 29),
            _start
        );

        Assert.Equal([1, 15, 29, 30], result.Days("Sheets"));
        Assert.Equal(10, result["Sheets"].Period);
    }

    [Fact]
    public void A_renamed_tag_takes_the_links_made_under_its_old_name()
    {
        var result = _desk.Merge(
            _a.EditTag("Alex", tag => tag with { Name = "Lex" }),
            _b.Tag("Windows", "Alex"),
            _start
        );

        Assert.Equal(["chores", "Lex"], result.Tags.Select(tag => tag.Name));
        Assert.Equal(["Lex"], result.TagsOf("Windows"));
    }

    [Fact]
    public void A_tag_deleted_here_and_newly_used_there_stays_on_that_task_only()
    {
        var result = _desk.Merge(_a.DeleteTag("Alex"), _b.Tag("Windows", "Alex"), _start);

        Assert.Equal(["Alex"], result.TagsOf("Windows"));
        Assert.Equal(["chores"], result.TagsOf("Sheets"));
        Assert.Equal(RegularlyItemKind.Tag, Assert.Single(_desk.Conflicts).Kind);
    }

    [Fact]
    public void A_corrected_date_carries()
    {
        Assert.Equal([3, 15], _desk.Merge(_a.Move("Sheets", 1, 3), _b, _start).Days("Sheets"));
    }

    [Fact]
    public void Another_day_under_the_last_id_of_the_base_may_be_another_completion()
    {
        _start.Complete("Plants", 8);

        Assert.Equal([2, 5, 8, 9], _desk.Merge(_a.Complete("Plants", 9), _start.Copy(), _start).Days("Plants"));
    }

    [Fact]
    public void An_export_older_than_the_base_deletes_and_reverts_nothing()
    {
        _start.Add("Descale").Complete("Sheets", 29).SetPeriod("Plants", 5);

        Assert.Equal(_start.Content(), _desk.Merge(_a, _start.Copy(), _start).Content());
        Assert.Contains("'a'", Assert.Single(_desk.Last.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_phone_that_forked_before_the_base_deletes_nothing_however_busy_it_was()
    {
        _start.Add("Descale").Complete("Sheets", 29);

        var result = _desk.Merge(
            _a.Add("Wash car").Complete("Plants", 8).Complete("Plants", 11),
            _start.Copy(),
            _start
        );

        Assert.Equal(["Descale", "Plants", "Sheets", "Wash car", "Windows"], result.Names);
        Assert.Equal([1, 15, 29], result.Days("Sheets"));
    }

    [Fact]
    public void Someone_elses_file_is_no_base()
    {
        Assert.Equal(
            _a.Complete("Plants", 8).Content(),
            _desk
                .Merge(
                    _a,
                    _b,
                    new Phone().Add("Mow").Edit("Mow", task => task with { Created = Phone.Start.AddDays(9) })
                )
                .Content()
        );
        Assert.Single(_desk.Last.Warnings);
    }
}
