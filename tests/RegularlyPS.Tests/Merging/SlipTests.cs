namespace RegularlyPS.Tests.Merging;

[Trait("Category", "Long")]
public class SlipTests
{
    private const int Households = 150;

    // Of those, each of which makes five to ten trips.
    private const int FewGuessing = 3;
    private const int MostRepeating = 8;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Phones_that_forget_to_import_after_trips_are_merged_rightly_without_a_guess(int phones) =>
        Check(phones, makesTrips: true, [Slip.OneForgetsImport, Slip.OneForgetsImport, Slip.NobodyImports], household =>
            !household.HasGuessed && (household.IsRight || household.HasRepeatedExport)
        );

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Files_that_are_swapped_while_phones_are_behind_mislead_no_trip_unsaid(int phones) =>
        Check(
            phones,
            makesTrips: true,
            [Slip.OneForgetsImport, Slip.NobodyImports, Slip.SwappedFiles, Slip.SwappedFiles],
            household => household.IsRight || household.HasGuessed || household.HasRepeatedExport,
            FewGuessing
        );

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void An_export_that_is_copied_over_the_database_while_phones_are_behind_needs_no_guess(int phones) =>
        Check(phones, makesTrips: true, [Slip.OneForgetsImport, Slip.CopiedOver, Slip.NobodyImports], household =>
            !household.HasGuessed && (household.IsRight || household.HasRepeatedExport)
        );

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_slip_in_turn_loses_no_task_or_completion(int phones) =>
        Check(phones, makesTrips: true, Enum.GetValues<Slip>(), household => !household.Lost.Any(), mostGuessing: 8);

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Phones_that_forget_to_import_after_plain_merges_lose_no_task_or_completion(int phones) =>
        Check(
            phones,
            makesTrips: false,
            [Slip.OneForgetsImport, Slip.OneForgetsImport, Slip.NobodyImports],
            household => !household.Lost.Any(),
            FewGuessing
        );

    [Theory]
    [InlineData(ImportWay.CopiesRows)]
    [InlineData(ImportWay.QuadrantReplaces)]
    [InlineData(ImportWay.CopiesRows, ImportWay.QuadrantReplaces, ImportWay.CopiesFile)]
    public void Phones_that_lose_the_id_counters_and_forget_to_import_are_merged_rightly_without_a_guess(
        params ImportWay[] ways
    ) =>
        Check(
            ways,
            makesTrips: true,
            [Slip.None, Slip.OneForgetsImport, Slip.OneFileOnAll, Slip.OneForgetsImport, Slip.NobodyImports],
            household => !household.HasGuessed && (household.IsRight || household.HasRepeatedExport)
        );

    [Fact]
    public void A_phone_that_merges_its_imports_loses_and_doubles_nothing_in_the_database() =>
        Check(
            [ImportWay.CopiesFile, ImportWay.QuadrantMerges],
            makesTrips: true,
            [Slip.None, Slip.None, Slip.OneForgetsImport, Slip.NobodyImports],
            household => !household.Lost.Any() && !household.HasDoubles,
            mostGuessing: 15
        );

    // Such an export always causes a guess if it is copied over the database. One file on all phones, with swapped
    // exports, is a limit that docs/phone.md states.
    [Fact]
    public void Other_slips_of_phones_that_lose_the_id_counters_lose_no_task_or_completion() =>
        Check(
            [ImportWay.CopiesRows, ImportWay.QuadrantReplaces],
            makesTrips: true,
            [.. Enum.GetValues<Slip>().Except([Slip.CopiedOver, Slip.OneFileOnAll])],
            household => !household.Lost.Any(),
            FewGuessing
        );

    private static void Check(
        int phones,
        bool makesTrips,
        Slip[] slips,
        Func<SlippingHousehold, bool> holds,
        int mostGuessing = 0
    ) => Check([.. Enumerable.Repeat(ImportWay.CopiesFile, phones)], makesTrips, slips, holds, mostGuessing);

    /// <param name="mostGuessing">In how many of the households a merge may say that it is guessing.</param>
    private static void Check(
        ImportWay[] ways,
        bool makesTrips,
        Slip[] slips,
        Func<SlippingHousehold, bool> holds,
        int mostGuessing = 0
    )
    {
        var (guessing, repeating) = (0, 0);
        for (var seed = 0; seed < Households; seed++)
        {
            var household = new SlippingHousehold(seed, ways, makesTrips);
            household.Live(slips);

            Assert.True(holds(household), string.Join('\n', [$"Seed {seed}", .. household.Diary, household.Stored]));
            guessing += household.HasGuessed ? 1 : 0;
            repeating += household is { HasRepeatedExport: true, IsRight: false } ? 1 : 0;
        }

        Assert.InRange(guessing, 0, mostGuessing);
        Assert.InRange(repeating, 0, MostRepeating);
    }
}
