namespace RegularlyPS.Domain.Households;

/// <summary>
/// What a household fetches only on demand. The log has no index, so each call may scan all of it:
/// ask once for many tasks, never once for each. It holds completions only: see <see cref="StoredMarkers"/>.
/// </summary>
internal interface ILogSource
{
    /// <summary>Every entry, orphans too, in id order.</summary>
    IReadOnlyList<LogRow> ReadAll();

    /// <summary>The entries of these tasks, in id order.</summary>
    IReadOnlyList<LogRow> ReadOfTasks(IReadOnlySet<long> taskIds);

    IReadOnlyList<LogRow> ReadEntries(IReadOnlySet<long> entryIds);

    /// <summary>At least those entries of these tasks whose note says who did it, in id order.</summary>
    IReadOnlyList<LogRow> ReadCredited(IReadOnlySet<long> taskIds);

    /// <summary>Among them is, for each of these tasks and each credit, the newest entry up to a day.</summary>
    IReadOnlyList<LogRow> ReadNewestCredits(IReadOnlySet<long> taskIds, DateOnly upTo) => ReadCredited(taskIds);

    /// <summary>
    /// Hands over every entry, several times as quickly as <see cref="ReadAll"/>. They come in no order, and may lack
    /// their id, and their note unless it holds a credit.
    /// </summary>
    void Skim(Action<LogRow> take);

    /// <summary>The highest id that the table has ever given out, or that an orphan row still refers to.</summary>
    long HighestId(Table table);
}
