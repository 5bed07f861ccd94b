namespace RegularlyPS.Tests.Merging;

/// <summary>A phone sets a period, is merged, forgets to import, and sets the period back.</summary>
public class CopiedOverTests
{
    private readonly Desk _desk = new();
    private readonly Phone _changedBack;
    private readonly Phone _other;

    public CopiedOverTests()
    {
        var loaded = _desk.Merge(Desk.Household().Complete("Plants", 8), Desk.Household());
        _changedBack = loaded.Copy().SetPeriod("Sheets", 21);
        _other = loaded.Copy().SetPeriod("Windows", 60);
        _desk.Merge(_changedBack, _other);

        _changedBack.SetPeriod("Sheets", 14).Complete("Plants", 11);
        _other.Complete("Windows", 12);
        _desk.File = _changedBack.Copy();
    }

    [Fact]
    public void An_export_that_was_copied_over_the_database_is_known_by_its_path_among_the_inputs()
    {
        var result = _desk.Merge(_changedBack, _other);

        Assert.Equal((14, 60), (result["Sheets"].Period, result["Windows"].Period));
        Assert.Empty(_desk.Last.Warnings);
    }

    [Fact]
    public void Without_its_path_the_merge_brings_everything_back_and_says_that_it_is_guessing()
    {
        var result = _desk.Merge([_other.As("b")]);

        Assert.Equal((21, 60), (result["Sheets"].Period, result["Windows"].Period));
        Assert.Contains(11, result.Days("Plants"));
        Assert.Contains(
            "copied over 'desk' started from",
            Assert.Single(_desk.Last.Warnings),
            StringComparison.Ordinal
        );
    }
}
