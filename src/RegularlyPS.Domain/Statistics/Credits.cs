using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics;

/// <summary>Who is known to have done a task.</summary>
internal static class Credits
{
    /// <summary>
    /// For each day in the window that has a credit, the people whom it names. Two entries on one day are one
    /// completion, which their people share.
    /// </summary>
    public static IReadOnlyList<string[]> ByDay(IEnumerable<LogRow> entriesOfTask, Window window) =>
        entriesOfTask
            .Where(entry => entry.Date.Day is { } day && window.Contains(day))
            .GroupBy(entry => entry.Date.Day)
            .Select(PeopleIn)
            .Where(people => people.Length > 0)
            .ToList();

    private static string[] PeopleIn(IEnumerable<LogRow> entries) =>
        [.. entries.SelectMany(entry => CompletionNote.Parse(entry.Note).By).Distinct(Names.Comparer)];
}
