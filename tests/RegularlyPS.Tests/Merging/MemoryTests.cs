namespace RegularlyPS.Tests.Merging;

public class MemoryTests
{
    private readonly Desk _desk = new();
    private readonly Phone _oldA = Desk.Household();
    private readonly Phone _oldB = Desk.Household();

    [Fact]
    public void A_phone_may_delete_the_only_thing_that_the_last_merge_brought_it()
    {
        var loaded = _desk.Merge(_oldA, _oldB.Add("Wash car"));

        Assert.DoesNotContain("Wash car", _desk.Merge(loaded.Copy().Delete("Wash car"), loaded).Names);
        Assert.Empty(_desk.Last.Warnings);
    }

    [Fact]
    public void A_phone_that_never_loaded_cannot_delete_by_using_up_the_same_ids()
    {
        var loaded = _desk.Merge(_oldA, _oldB.Add("Wash car").Complete("Wash car", 9));

        var result = _desk.Merge(_oldA.Add("Oops").Complete("Oops", 9).Delete("Oops"), loaded);

        Assert.Equal(loaded.Content(), result.Content());
    }

    [Fact]
    public void An_old_export_does_not_revert_a_merge_that_only_changed_a_period()
    {
        var loaded = _desk.Merge(_oldA, _oldB.SetPeriod("Plants", 5), Desk.Household());

        Assert.Equal(5, _desk.Merge(_oldA, loaded, prefer: _oldA)["Plants"].Period);
        Assert.Empty(_desk.Conflicts);
        Assert.Single(_desk.Last.Warnings);
    }

    [Fact]
    public void A_phone_that_loaded_a_value_may_change_it_straight_back()
    {
        var loaded = _desk.Merge(_oldA, _oldB.SetPeriod("Plants", 5), Desk.Household());

        Assert.Equal(3, _desk.Merge(loaded.Copy().SetPeriod("Plants", 3), loaded)["Plants"].Period);
        Assert.Empty(_desk.Conflicts);
    }

    [Fact]
    public void A_phone_that_never_loaded_may_delete_and_change_back()
    {
        var loaded = _desk.Merge(_oldA.Complete("Plants", 8), _oldB.SetPeriod("Sheets", 21), Desk.Household());

        var result = _desk.Merge(
            loaded,
            _oldB.Delete("Windows").SetPeriod("Sheets", 14).Add("Mow").Uncomplete("Plants", 2)
        );

        Assert.Equal(["Mow", "Plants", "Sheets"], result.Names);
        Assert.Equal([5, 8], result.Days("Plants"));
        Assert.Empty(_desk.Conflicts);
        Assert.Empty(_desk.Last.Warnings);
    }

    [Fact]
    public void Two_phones_that_both_forgot_to_load_are_told_apart_by_content_when_their_files_are_swapped()
    {
        _desk.Merge(_oldA.Add("Mow").Complete("Mow", 8), _oldB.Add("Yoga").Complete("Sheets", 9), Desk.Household());

        var result = _desk.Merge(_oldB.Rename("Yoga", "Stretch"), _oldA.Delete("Mow"));

        Assert.Equal(["Plants", "Sheets", "Stretch", "Windows"], result.Names);
        Assert.Empty(_desk.Conflicts);
    }

    [Fact]
    public void A_phone_that_never_loaded_is_known_under_a_new_file_name()
    {
        _desk.Merge(_oldA.Add("Mow"), _oldB.Add("Yoga", 2), Desk.Household());

        var result = _desk.Merge([_oldA.Rename("Mow", "Lawn").As("c"), _oldB.SetPeriod("Yoga", 3).As("d")]);

        Assert.Equal(["Lawn", "Plants", "Sheets", "Windows", "Yoga"], result.Names);
        Assert.Empty(_desk.Conflicts);
    }

    [Theory]
    [InlineData(false, 3)]
    [InlineData(true, 5)]
    public void An_edit_that_a_file_lacks_was_taken_back_unless_the_files_are_swapped(bool areSwapped, int period)
    {
        var loaded = _desk.Merge(_oldA, _oldB);
        var edited = loaded.Copy().SetPeriod("Plants", 5);
        _desk.Merge(edited, loaded);

        var other = (areSwapped ? edited : loaded).Copy().Complete("Windows", 20);
        var result = _desk.Merge(loaded.Complete("Sheets", 29), other);

        Assert.Equal(period, result["Plants"].Period);
    }

    [Fact]
    public void A_tick_that_two_phones_happen_to_share_does_not_make_one_the_ancestor_of_the_other()
    {
        var loaded = _desk.Merge(_oldA, _oldB);
        _desk.Merge([loaded.Copy().Complete("Plants", 8).Complete("Sheets", 8).SetPeriod("Windows", 60).As("a")]);

        var result = _desk.Merge([loaded.Complete("Plants", 8).Complete("Sheets", 8).Complete("Plants", 9).As("b")]);

        Assert.Equal(60, result["Windows"].Period);
    }

    [Fact]
    public void An_export_copied_over_the_database_is_not_taken_for_the_only_phone_that_has_a_path()
    {
        var loaded = _desk.Merge(_oldA, _oldB);
        _desk.Merge([loaded.Copy().Rename("Plants", "Ferns").As("a")]);
        _desk.File = loaded.Copy().Complete("Sheets", 29);

        Assert.Contains("Ferns", _desk.Merge([]).Names);
    }

    [Fact]
    public void Merging_again_with_Prefer_brings_back_the_value_that_lost()
    {
        _desk.Merge(
            _oldA.SetPeriod("Plants", 5),
            _oldB.SetPeriod("Plants", 4).SetPeriod("Sheets", 21),
            Desk.Household()
        );

        var result = _desk.Merge(_oldA, _oldB, prefer: _oldA);

        Assert.Equal((5, 21), (result["Plants"].Period, result["Sheets"].Period));
    }

    [Fact]
    public void An_export_from_several_rounds_ago_brings_nothing_back()
    {
        var loaded = _desk.Merge(_oldA, _oldB);
        loaded = _desk.Merge(
            loaded.Copy().Delete("Windows").Uncomplete("Sheets", 1).DeleteTag("Alex").Rename("Plants", "Ferns"),
            loaded
        );
        loaded = _desk.Merge(loaded.Copy().Complete("Ferns", 30), loaded);

        Assert.Equal(loaded.Content(), _desk.Merge(_oldA, loaded).Content());
    }

    [Fact]
    public void A_phone_that_never_loaded_still_gets_its_work_in()
    {
        var loaded = _desk.Merge(
            _oldA.Add("Descale").Complete("Plants", 8).Rename("Sheets", "Linen"),
            _oldB.Add("Wash car"),
            Desk.Household()
        );
        _oldB
            .Complete("Wash car", 20)
            .Complete("Sheets", 29)
            .Rename("Windows", "Glass")
            .SetPeriod("Plants", 4)
            .Add("Mow");

        var result = _desk.Merge(loaded, _oldB);

        Assert.Equal(["Descale", "Glass", "Linen", "Mow", "Plants", "Wash car"], result.Names);
        Assert.Equal([1, 15, 29], result.Days("Linen"));
        Assert.Equal([20], result.Days("Wash car"));
        Assert.Equal(4, result["Plants"].Period);
    }

    [Fact]
    public void A_deleted_task_comes_back_whole_if_a_phone_that_never_loaded_completes_it()
    {
        var loaded = _desk.Merge(_oldA.Delete("Sheets"), _oldB, Desk.Household());

        Assert.Equal([1, 15, 29], _desk.Merge(loaded, _oldB.Complete("Sheets", 29)).Days("Sheets"));
        Assert.Single(_desk.Conflicts);
    }

    [Fact]
    public void A_new_task_may_take_the_name_of_a_deleted_one()
    {
        var loaded = _desk.Merge(_oldA.Delete("Sheets"), _oldB, Desk.Household());

        Assert.Empty(_desk.Merge(loaded.Copy().Add("Sheets", 14), loaded).Days("Sheets"));
    }

    [Fact]
    public void Work_at_the_desk_carries_even_where_it_changes_a_value_back()
    {
        var loaded = _desk.Merge(_oldA, _oldB.SetPeriod("Plants", 5), Desk.Household());
        _desk
            .File!.SetPeriod("Plants", 3)
            .Delete("Windows")
            .Add("Mow")
            .EditTag("Alex", tag => tag with { Role = TagRole.Owner });

        var result = _desk.Merge(loaded.Copy().Add("Descale"), loaded);

        Assert.Equal(["Descale", "Mow", "Plants", "Sheets"], result.Names);
        Assert.Equal(3, result["Plants"].Period);
        Assert.Contains(result.Tags, tag => tag.Role == TagRole.Owner);
    }

    [Fact]
    public void A_third_phone_with_a_past_of_its_own_joins_without_deleting()
    {
        var loaded = _desk.Merge(_oldA.Complete("Plants", 8), _oldB);

        var result = _desk.Merge(loaded, new Phone().Add("Mow").Add("Sheets", 14).Complete("Sheets", 40));

        Assert.Equal(["Mow", "Plants", "Sheets", "Windows"], result.Names);
        Assert.Equal([1, 15, 40], result.Days("Sheets"));
    }
}
