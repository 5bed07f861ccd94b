using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Tests.Merging;

/// <summary>Several people's work on one completion.</summary>
public class CompletionTests
{
    private readonly Desk _desk = new();
    private readonly Phone _alex;
    private readonly Phone _sam;

    public CompletionTests()
    {
        var result = _desk.Merge(Desk.Household().SetPeriod("Windows", 60), Desk.Household());
        (_alex, _sam) = (result.CopyFor(0), result.CopyFor(1));
    }

    private Side Alex => _alex.As("alex") with { Owner = "Alex" };

    private Side Sam => _sam.As("sam") with { Owner = "Sam" };

    [Theory]
    [InlineData(true, 0)]
    [InlineData(true, 3)]
    [InlineData(false, 0)]
    [InlineData(false, 3)]
    public void An_untick_leaves_the_tick_that_another_made_on_that_day(bool samExportsFirst, int moreTicksOfAlex)
    {
        _alex.Complete("Windows", 20);
        _sam.Complete("Windows", 20);
        _desk.Merge([Alex]);
        if (samExportsFirst)
        {
            _desk.Merge([Sam]);
        }

        // The fuller export is merged first.
        Enumerable.Range(30, moreTicksOfAlex).ToList().ForEach(day => _alex.Complete("Plants", day));
        _alex.Uncomplete("Windows", 20);

        Assert.Equal(["[by Sam]"], Notes(_desk.Merge([Alex, Sam]), 20));
        Assert.Empty(Notes(_desk.Merge([Alex, _sam.Uncomplete("Windows", 20).As("sam")]), 20));
    }

    [Fact]
    public void An_untick_leaves_another_tick_of_that_day_in_a_household_without_credits()
    {
        _desk.Merge([_alex.Complete("Windows", 20).As("a")]);

        Assert.Equal([20], _desk.Merge(_alex.Uncomplete("Windows", 20), _sam.Complete("Windows", 20)).Days("Windows"));
    }

    [Fact]
    public void An_untick_of_a_completion_that_the_phone_knew_to_be_shared_removes_it()
    {
        _alex.Complete("Windows", 20);
        _sam.Complete("Windows", 20);
        var loaded = _desk.Merge([Alex, Sam]).CopyFor(0);

        Assert.Empty(_desk.Merge([loaded.Uncomplete("Windows", 20).As("alex")]).Days("Windows"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_deleted_task_that_a_phone_has_renamed_comes_back_with_the_ticks_that_the_phone_lacks(bool atTheDesk)
    {
        _alex.Complete("Sheets", 29);
        _desk.Merge([Alex]);
        _ = atTheDesk ? _desk.Work(desk => desk.Delete("Sheets")) : _desk.Merge([_alex.Delete("Sheets").As("alex")]);
        _sam.Rename("Sheets", "Bedding");

        var result = _desk.Merge([Sam]);

        Assert.Equal([1, 15, 29], result.Days("Bedding"));
        Assert.Equal(["[by Alex]"], Notes(result, 29));
        Assert.Equal("sam", Assert.Single(_desk.Conflicts).From);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Different_notes_on_one_completion_are_a_conflict_that_Prefer_can_reverse(bool inOneMerge)
    {
        Annotate(_alex, 15, "the blue set");
        Annotate(_sam, 15, "60 degrees");
        if (!inOneMerge)
        {
            _desk.Merge([Alex]);
        }

        Assert.Equal(["the blue set"], Notes(_desk.Merge([Alex, Sam]), 15));
        var conflict = Assert.Single(_desk.Conflicts);
        Assert.Equal((RegularlyItemKind.Completion, "Note"), (conflict.Kind, conflict.Field));
        Assert.Equal(("the blue set", "60 degrees", "sam"), (conflict.Value, conflict.OldValue, conflict.LosingSource));

        Assert.Equal(["60 degrees"], Notes(_desk.Merge([Alex, Sam with { IsPreferred = true }]), 15));
    }

    [Fact]
    public void Different_days_for_one_completion_are_a_conflict_that_the_earlier_wins()
    {
        var result = _desk.Merge(_alex.Move("Sheets", 15, 14), _sam.Move("Sheets", 15, 16));

        Assert.Equal([1, 14], result.Days("Sheets"));
        Assert.Equal("Date", Assert.Single(_desk.Conflicts).Field);
        Assert.Equal([1, 16], _desk.Merge(_alex, _sam, prefer: _sam).Days("Sheets"));
    }

    [Fact]
    public void One_phone_moves_a_completion_and_another_writes_its_note()
    {
        Annotate(_sam, 15, "60 degrees");

        var result = _desk.Merge(_alex.Move("Sheets", 15, 14), _sam);

        Assert.Equal([1, 14], result.Days("Sheets"));
        Assert.Equal(["60 degrees"], Notes(result, 14));
        Assert.Empty(_desk.Conflicts);
    }

    [Fact]
    public void A_note_from_a_phone_that_is_behind_keeps_the_credit()
    {
        _alex.Complete("Windows", 20);
        _desk.Merge([Alex]);
        Annotate(_alex, 20, "outside only");

        Assert.Equal(["outside only [by Alex]"], Notes(_desk.Merge([Alex]), 20));
    }

    private static void Annotate(Phone phone, int day, string note)
    {
        var index = phone.Log.FindIndex(entry => entry.Date.Day == Phone.Start.AddDays(day));
        phone.Log[index] = phone.Log[index] with { Note = note };
    }

    private static IEnumerable<string> Notes(Phone phone, int day) =>
        phone.Log.Where(entry => entry.Date.Day == Phone.Start.AddDays(day)).Select(entry => entry.Note);
}
