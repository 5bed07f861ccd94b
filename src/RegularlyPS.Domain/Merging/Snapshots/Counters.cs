using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Merging;

/// <summary>The highest id that each table has given out. The app never uses an id twice, so these only rise.</summary>
internal readonly record struct Counters(long Tasks, long Tags, long Links, long Log)
{
    public long this[Table table] =>
        table switch
        {
            Table.Tasks => Tasks,
            Table.Tags => Tags,
            Table.Links => Links,
            _ => Log,
        };

    public static Counters Of(ILogSource source) =>
        new(
            source.HighestId(Table.Tasks),
            source.HighestId(Table.Tags),
            source.HighestId(Table.Links),
            source.HighestId(Table.Log)
        );

    /// <summary>The counters moved on past the rows that the changes add.</summary>
    public Counters After(ChangeSet changes) =>
        new(
            After(Tasks, changes.Tasks),
            After(Tags, changes.Tags),
            After(Links, changes.Links),
            After(Log, changes.Log)
        );

    public bool Reach(Counters other) =>
        Tasks >= other.Tasks && Tags >= other.Tags && Links >= other.Links && Log >= other.Log;

    public Counters AtLeast(Counters other) =>
        new(
            Math.Max(Tasks, other.Tasks),
            Math.Max(Tags, other.Tags),
            Math.Max(Links, other.Links),
            Math.Max(Log, other.Log)
        );

    private static long After<T>(long counter, TableChanges<T> changes)
        where T : IStoredRow
    {
        foreach (var row in changes.Added)
        {
            counter = Math.Max(counter, row.Id);
        }

        return counter;
    }
}
