namespace RegularlyPS.Tests.Merging;

public class DeskWorkTests
{
    private readonly Desk _desk = new();
    private readonly Phone _old = Desk.Household();

    // The last result, on a phone that has loaded nothing since.
    private readonly Phone _behind;

    public DeskWorkTests() => _behind = _desk.Merge(Desk.Household().Complete("Plants", 8), _old);

    [Theory]
    [InlineData(9, true)]
    [InlineData(9, false)]
    [InlineData(3, true)]
    [InlineData(3, false)]
    public void A_phone_that_loaded_the_desks_value_may_change_it_even_back(int period, bool bothLoaded)
    {
        var loaded = _desk.Work(file => file.SetPeriod("Plants", 8));

        Assert.Equal(
            period,
            _desk.Merge(loaded.Copy().SetPeriod("Plants", period), bothLoaded ? loaded : _behind)["Plants"].Period
        );
        Assert.True(
            Assert.Single(_desk.Last.Lines) is { Action: RegularlyMergeAction.Changed, OldValue: 8, Source: "a" }
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_phone_that_loaded_the_desks_additions_may_rename_correct_and_delete_them(bool bothLoaded)
    {
        var loaded = _desk.Work(file => file.Add("Mow").Add("Oven").Complete("Windows", 15).Tag("Plants", "Hall"));
        var busy = loaded.Copy().Rename("Mow", "Lawn").Delete("Oven").Move("Windows", 15, 14).DeleteTag("Hall");

        Assert.Equal(busy.Content(), _desk.Merge(busy, bothLoaded ? loaded : _behind).Content());
        Assert.Empty(_desk.Conflicts);
    }

    [Fact]
    public void A_phone_that_did_not_load_has_its_own_edits_and_deletions_carried()
    {
        var loaded = _desk.Work(file => file.Add("Mow").Tag("Plants", "Hall"));

        var result = _desk.Merge(
            loaded,
            _behind.Add("Yoga").Tag("Yoga", "Sam").Delete("Windows").SetPeriod("Sheets", 21)
        );

        Assert.Equal(["Mow", "Plants", "Sheets", "Yoga"], result.Names);
        Assert.Equal(["Hall", "chores"], result.TagsOf("Plants"));
        Assert.Equal(21, result["Sheets"].Period);
        Assert.Empty(_desk.Last.Warnings);
    }

    [Fact]
    public void A_phone_that_did_not_load_is_in_conflict_with_the_desk()
    {
        var loaded = _desk.Work(file => file.SetPeriod("Plants", 8).SetPeriod("Windows", 60).Delete("Sheets"));

        var result = _desk.Merge(loaded, _behind.SetPeriod("Plants", 9).Delete("Windows").Complete("Sheets", 29));

        Assert.Equal((8, 60), (result["Plants"].Period, result["Windows"].Period));
        Assert.Equal([1, 15, 29], result.Days("Sheets"));
        Assert.Equal(["Plants", "Sheets", "Windows"], _desk.Conflicts.Select(line => line.Name));
    }

    [Fact]
    public void Doing_the_same_as_the_desk_is_no_sign_of_having_loaded_its_work()
    {
        var expected = _desk.Work(file => file.SetPeriod("Plants", 8).Add("Mow").Complete("Sheets", 29)).Content();

        Assert.Equal(expected, _desk.Merge(_behind.Copy().Add("Mow").Complete("Sheets", 29), _behind).Content());
    }

    [Fact]
    public void Using_up_the_skipped_ids_is_no_sign_either()
    {
        _desk.Work(file => file.SetPeriod("Plants", 8));
        var busy = _behind.Copy().Complete("Sheets", 29);
        busy.LastEntryId = _desk.File!.LastEntryId;

        Assert.Equal(8, _desk.Merge(busy, _behind)["Plants"].Period);
    }

    [Fact]
    public void Work_after_the_phones_loaded_stays()
    {
        var first = _desk.Work(file => file.SetPeriod("Plants", 8).Add("Mow").Add("Oven"));
        var second = _desk.Work(file => file.SetPeriod("Plants", 3).Delete("Mow"));
        _desk.Work(file => file.Complete("Sheets", 29));

        var result = _desk.Merge(first.Rename("Oven", "Stove"), second);

        Assert.Equal(["Plants", "Sheets", "Stove", "Windows"], result.Names);
        Assert.Equal(3, result["Plants"].Period);
        Assert.Equal([1, 15, 29], result.Days("Sheets"));
        Assert.Empty(_desk.Conflicts);
    }

    [Fact]
    public void A_phone_may_reuse_the_names_of_what_it_saw_the_desk_delete()
    {
        var busy = _desk.Work(file => file.Delete("Sheets").DeleteTag("Alex")).Add("Sheets", 9, "Alex");

        Assert.Equal(busy.Content(), _desk.Merge(busy, _behind).Content());
        Assert.Empty(_desk.Conflicts);
    }

    [Fact]
    public void An_old_export_brings_back_nothing_that_the_desk_replaced()
    {
        var loaded = _desk.Work(file =>
            file.SetPeriod("Plants", 8).Delete("Windows").Uncomplete("Sheets", 1).Untag("Sheets", "Alex")
        );

        Assert.Equal(loaded.Content(), _desk.Merge(loaded, _old).Content());
        Assert.Equal(loaded.Content(), _desk.Merge(loaded, _behind).Content());
    }
}
