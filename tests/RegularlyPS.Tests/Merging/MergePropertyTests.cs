using CsCheck;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Tests.Merging;

public class MergePropertyTests
{
    private const int Rounds = 5;

    [Fact]
    public void Input_order_does_not_matter() =>
        EachRound(
            (simulation, before, inputs, result) =>
            {
                Assert.True(before.Merge(simulation.Shuffle(inputs)).As("").Rows.HasSameRows(result.As("").Rows));
                Assert.Equivalent(simulation.Desk.Last.Lines, before.Last.Lines, strict: true);
            }
        );

    [Fact]
    public void Merging_again_changes_nothing() =>
        EachRound(
            (simulation, _, inputs, result) =>
            {
                var again = simulation.Desk.Copy();

                Assert.Equal(result.Content(), again.Merge(inputs).Content());
                Assert.True(again.Last.Changes().IsEmpty);
                Assert.False(again.Last.IsNew);
            }
        );

    [Fact]
    public void No_completion_vanishes_unless_someone_deleted_it() =>
        EachRound(
            (simulation, before, inputs, result) =>
            {
                var given = inputs
                    .SelectMany(side => side.Rows.ToHousehold().Log.ReadAll())
                    .Concat(before.File?.Log ?? [])
                    .Select(entry => entry.Note);

                Assert.Empty(given.Except(simulation.Deleted).Except(result.Log.Select(entry => entry.Note)));
            }
        );

    [Fact]
    public void The_result_is_a_sound_database_and_the_changes_lead_to_it() =>
        EachRound(
            (simulation, _, _, result) =>
            {
                Assert.All(result.Tasks, task =>
                    Assert.Equal(
                        result.Log.Where(entry => entry.TaskId == task.Id).Max(entry => entry.Date.Day),
                        task.LastPerformed.Day
                    )
                );
                Assert.All(result.Links, link =>
                    Assert.True(
                        result.Tasks.Exists(task => task.Id == link.TaskId)
                            && result.Tags.Exists(tag => tag.Id == link.TagId)
                    )
                );
                Assert.Distinct(result.Log.Select(entry => entry.Id));
                Assert.Distinct(result.Tags.Select(tag => tag.Name));
                Assert.Distinct(result.Tags.Select(tag => tag.Position));

                var (merge, expected) = (
                    simulation.Desk.Last,
                    ChangeSet.Between(simulation.Desk.Last.Target.Rows.ToHousehold(), result.Export())
                );
                Assert.Equal(expected.Log.Added, merge.Changes().Log.Added);
                Assert.Equal(expected.Log.Removed, merge.Changes().Log.Removed);
                Assert.Empty(expected.Log.Changed);
            }
        );

    [Fact]
    public void All_phones_converge_once_they_load_the_result() =>
        EachRound(
            (simulation, _, _, result) =>
            {
                var next = simulation.Desk.Copy();

                Assert.Equal(
                    result.Content(),
                    next.Merge(simulation.Phones.Select((_, i) => result.As($"phone {i}"))).Content()
                );
                Assert.Empty(next.Last.Lines);
                Assert.Empty(next.Last.Warnings);
            }
        );

    [Fact]
    public void After_any_past_one_phones_work_comes_through_as_it_is() =>
        EachRound(
            (simulation, _, _, result) =>
            {
                var busy = result.Copy().Add("Something new").Complete("Something new", 50);
                busy.Delete(busy.Tasks[0].Id);

                Assert.Equal(busy.Content(), simulation.Desk.Copy().Merge(result, busy).Content());
            }
        );

    [Fact]
    public void Whichever_phones_load_the_desks_work_it_comes_through_as_it_is() =>
        EachRound(
            (simulation, _, _, result) =>
            {
                simulation.Load(result, percentForgetful: 0);
                simulation.WorkAtTheDesk();
                var expected = simulation.Desk.File!.Content();

                Assert.Equal(expected, simulation.Desk.Merge(simulation.Export(percentStale: 0)).Content());
                Assert.Empty(simulation.Desk.Last.Lines);
                Assert.Empty(simulation.Desk.Last.Warnings);
            }
        );

    [Fact]
    public void What_one_phone_does_after_loading_the_desks_work_comes_through_as_it_is() =>
        EachRound(
            (simulation, _, _, result) =>
            {
                simulation.Load(result, percentForgetful: 0);
                simulation.WorkAtTheDesk();
                var busy = simulation.Phones[0] = simulation.Desk.File!.Copy();
                simulation.Use(busy);

                Assert.Equal(busy.Content(), simulation.Desk.Merge(simulation.Export(percentStale: 0)).Content());
            }
        );

    [Fact]
    public void With_a_named_base_merging_again_changes_nothing() =>
        Gen.Int.Check(
            seed =>
            {
                var simulation = new Simulation(seed);
                simulation.Live();
                var inputs = simulation.Export(percentStale: 0);

                Assert.Equal(
                    simulation.Desk.Merge(inputs, Desk.Household()).Content(),
                    simulation.Desk.Merge(inputs, Desk.Household()).Content()
                );
            },
            Count
        );

    private static int Count => 80;

    // Half the households are careful. In the others, phones forget to load the result and old exports are handed in.
    private static void EachRound(Action<Simulation, Desk, Side[], Phone> check) =>
        Gen.Int.Check(
            seed =>
            {
                var simulation = new Simulation(seed);
                var carelessness = simulation.Chance(50) ? 0 : 25;
                for (var round = 0; round < Rounds; round++)
                {
                    simulation.Live();
                    var (before, inputs) = (simulation.Desk.Copy(), simulation.Export(carelessness));
                    var result = simulation.Desk.Merge(inputs);
                    check(simulation, before, inputs, result);
                    simulation.Load(simulation.Desk.File!, carelessness);
                }
            },
            Count
        );
}
