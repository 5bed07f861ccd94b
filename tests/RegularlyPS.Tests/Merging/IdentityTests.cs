using RegularlyPS.Domain.Households;

namespace RegularlyPS.Tests.Merging;

public class IdentityTests
{
    private readonly Desk _desk = new();
    private readonly Phone _a = Desk.Household();
    private readonly Phone _b = Desk.Household();

    [Fact]
    public void Two_new_tasks_with_one_id_stay_two_even_when_logged_on_the_same_day()
    {
        var result = _desk.Merge(
            _a.Add("Descale", 90).Complete("Descale", 20),
            _b.Add("Wash car", 30).Complete("Wash car", 20)
        );

        Assert.Equal(["Descale", "Plants", "Sheets", "Wash car", "Windows"], result.Names);
    }

    [Fact]
    public void Two_tasks_that_are_new_since_the_last_merge_stay_two_however_alike_their_logs()
    {
        var loaded = _desk.Merge(_a.Complete("Plants", 8), _b);

        var result = _desk.Merge(
            loaded.Copy().Add("Mow").Complete("Mow", 20).Complete("Mow", 27),
            loaded.Add("Yoga").Complete("Yoga", 20).Complete("Yoga", 27)
        );

        Assert.Equal(["Mow", "Plants", "Sheets", "Windows", "Yoga"], result.Names);
    }

    [Fact]
    public void One_shared_row_does_not_join_two_tasks_that_are_new_since_a_named_base()
    {
        var result = _desk.Merge(
            _a.Add("Mow").Complete("Mow", 20),
            _b.Add("Yoga").Complete("Yoga", 20).Complete("Yoga", 27),
            Desk.Household()
        );

        Assert.Equal(["Mow", "Plants", "Sheets", "Windows", "Yoga"], result.Names);
    }

    [Theory]
    [InlineData("Car", false)]
    [InlineData("Car", true)]
    [InlineData("Sheets", true)]
    public void A_phone_that_never_loaded_may_rename_and_retime_a_task_that_it_brought(string loggedLast, bool hasBase)
    {
        _a.Add("Descale").Complete("Plants", 8).Complete("Plants", 9).Complete("Plants", 10);
        var loaded = _desk.Merge(
            _a,
            _b.Add("Car").Complete("Car", 12).Complete(loggedLast, 16),
            hasBase ? Desk.Household() : null
        );

        var result = _desk.Merge(
            loaded,
            _b.Rename("Car", "Wash car").SetPeriod("Wash car", 9).Complete("Wash car", 20)
        );

        Assert.Equal(["Descale", "Plants", "Sheets", "Wash car", "Windows"], result.Names);
        Assert.Equal(_b.Days("Wash car"), result.Days("Wash car"));
    }

    [Fact]
    public void A_last_performed_day_that_is_older_than_the_log_and_not_in_it_is_logged_and_reported()
    {
        _a.Edit("Sheets", task => task with { LastPerformed = Phone.Start.AddDays(8) });

        Assert.Equal([1, 8, 15], _desk.Merge(_a, _a.Copy()).Days("Sheets"));
        Assert.Equal(
            ["Added Completion: Sheets", "Changed LastPerformed: Sheets"],
            _desk.Last.Lines.Select(line => line.ToString())
        );
    }

    [Fact]
    public void An_unreadable_last_performed_that_the_log_replaces_is_reported()
    {
        _desk.Merge(_a.Edit("Sheets", task => task with { LastPerformed = StoredDate.Parse("last May") }), _b);

        Assert.True(Assert.Single(_desk.Last.Lines) is { Field: "LastPerformed", OldValue: "last May", Source: "a" });
    }

    [Fact]
    public void Tags_that_are_joined_or_moved_along_are_reported()
    {
        _a.Tag("Windows", "alex")
            .EditTag("Alex", tag => tag with { Position = 0 })
            .Tag("Windows", "Hall")
            .EditTag("Hall", tag => tag with { Position = 9 });

        Assert.Equal(["Alex", "Hall"], _desk.Merge(_a, _a.Copy()).TagsOf("Windows"));
        Assert.Equal(
            ["Removed Alex alex", "Changed chores 0 -> 1"],
            _desk.Last.Lines.Select(line => $"{line.Action} {line.Name} {line.Summary}")
        );
    }

    [Fact]
    public void Shared_history_shows_a_rename_without_a_base()
    {
        var result = _desk.Merge(_a.Rename("Sheets", "Bed linen"), _b.Complete("Sheets", 29).SetPeriod("Sheets", 21));

        Assert.Equal([1, 15, 29], result.Days("Bed linen"));
        Assert.Contains(_desk.Conflicts, line => line is { Field: "Name", OldValue: "Sheets", LosingSource: "b" });
    }

    [Theory]
    [InlineData(new[] { 3 }, new[] { 3 }, 2)]
    [InlineData(new[] { 3, 10, 17, 24 }, new[] { 3, 12, 20 }, 2)]
    [InlineData(new[] { 3, 10, 17, 24 }, new[] { 3, 10, 20 }, 2)]
    [InlineData(new[] { 3, 10, 17, 24 }, new[] { 3, 10, 17 }, 1)]
    [InlineData(new[] { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 }, new[] { 1, 2, 3, 4, 5 }, 1)]
    public void Without_a_base_two_names_are_one_task_only_if_much_of_their_history_is_shared(
        int[] scrubbed,
        int[] vacuumed,
        int taskCount
    )
    {
        var a = scrubbed.Aggregate(new Phone().Add("Scrub the shower"), (phone, day) => phone.Complete(1, day));
        var b = vacuumed.Aggregate(new Phone().Add("Vacuum"), (phone, day) => phone.Complete(1, day));

        Assert.Equal(taskCount, _desk.Merge(a, b).Tasks.Count);
    }

    [Fact]
    public void A_rename_without_history_needs_the_base()
    {
        _a.Rename("Windows", "Glass");

        Assert.Equal(["Glass", "Plants", "Sheets", "Windows"], new Desk().Merge(_a, _b).Names);
        Assert.Equal(["Glass", "Plants", "Sheets"], new Desk().Merge(_a, _b, Desk.Household()).Names);
    }

    [Fact]
    public void Tasks_that_swap_names_keep_their_histories()
    {
        _a.Rename("Sheets", "x").Rename("Plants", "Sheets").Rename("x", "Plants");

        Assert.Equal([1, 15, 29], _desk.Merge(_a, _b.Complete("Sheets", 29), Desk.Household()).Days("Plants"));
    }

    [Fact]
    public void Unrelated_files_match_by_name_in_any_case_and_Unicode_form()
    {
        var result = _desk.Merge(
            new Phone().Add("Crêpe pan").Complete(1, 1),
            new Phone().Add("Bins").Add(" cre\u0302pe PAN").Complete(2, 2)
        );

        Assert.Equal(2, result.Tasks.Count);
        Assert.Single(result.Log.Select(entry => entry.TaskId).Distinct());
    }

    [Fact]
    public void Where_a_name_repeats_the_tags_decide()
    {
        var a = new Phone()
            .Add("vacuum", 7, "chores", "Kitchen")
            .Add("vacuum", 7, "chores", "Hall")
            .Add("vacuum", 7, "chores", "Attic")
            .Complete(1, 1);
        var b = new Phone()
            .Add("x")
            .Add("y")
            .Add("z")
            .Add("vacuum", 7, "chores", "Hall", "Sam")
            .Add("vacuum", 7, "chores", "Kitchen")
            .Add("vacuum", 7, "chores", "Bath")
            .Complete(5, 2);

        var result = _desk.Merge(a, b);

        Assert.Equal(
            ["Attic chores", "Bath chores", "Hall Sam chores", "Kitchen chores"],
            result
                .Tasks.Where(task => task.Name == "vacuum")
                .Select(task => string.Join(' ', result.TagsOf(task.Id)))
                .Order()
        );
        Assert.All(result.Log, entry => Assert.Contains("Kitchen", result.TagsOf(entry.TaskId)));
    }

    [Fact]
    public void Completions_match_by_day_and_note_and_keep_the_highest_count()
    {
        _a.Complete("Windows", 9).Complete("Windows", 9).Complete("Windows", 10, "outside");
        _b.Complete("Windows", 9).Complete("Windows", 10, "inside");

        Assert.Equal([9, 9, 10, 10], _desk.Merge(_a, _b).Days("Windows"));
    }

    [Fact]
    public void A_last_performed_day_that_no_log_has_becomes_a_completion()
    {
        var result = _desk.Merge(
            _a.Edit("Plants", task => task with { LastPerformed = Phone.Start.AddDays(8) }),
            _b.Complete("Plants", 11)
        );

        Assert.Equal([2, 5, 8, 11], result.Days("Plants"));
    }

    [Fact]
    public void Unreadable_dates_are_carried_as_they_are_and_only_once()
    {
        _b.Log.Add(new(5, 3, StoredDate.Parse("last May"), "by Sam"));

        _desk.Merge(_a.Complete("Sheets", 29).Complete("Plants", 29), _b);
        var result = _desk.Merge(_a, _b);

        Assert.Single(result.Log, entry => entry is { Date.Text: "last May", Note: "by Sam" });
        Assert.Null(result["Windows"].LastPerformed.Text);
    }

    [Fact]
    public void Log_rows_of_no_task_are_not_adopted_and_are_warned_of()
    {
        _b.Log.Add(new(5, 4, Phone.Start, ""));

        var result = _desk.Merge(_a.Add("Descale").Complete("Plants", 9), _b);

        Assert.Empty(result.Days("Descale"));
        Assert.Contains("'b'", Assert.Single(_desk.Last.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void New_tags_with_one_id_and_position_stay_two_and_roles_carry()
    {
        var result = _desk.Merge(
            _a.Tag("Windows", "Hall"),
            _b.Tag("Plants", "Sam").EditTag("Alex", tag => tag with { Role = TagRole.Owner })
        );

        Assert.Equal(
            ["chores None", "Alex Owner", "Hall None", "Sam None"],
            result.Tags.OrderBy(tag => tag.Position).Select(tag => $"{tag.Name} {tag.Role}")
        );
        Assert.Equal([0, 1, 2, 3], result.Tags.Select(tag => tag.Position).Order());
        Assert.Empty(_desk.Conflicts);
    }
}
