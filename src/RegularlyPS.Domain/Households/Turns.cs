namespace RegularlyPS.Domain.Households;

/// <summary>Whose turn it is at a task that several people own.</summary>
internal static class Turns
{
    /// <summary>
    /// The owners by when each last did the task, longest ago first. Those who never have keep their order, and a
    /// completion that names nobody passes no turn on.
    /// </summary>
    public static IReadOnlyList<string> InOrder(IEnumerable<string> owners, IEnumerable<LogRow> log, DateOnly today)
    {
        var lastDone = new Dictionary<string, DateOnly?>(Names.Comparer);
        foreach (var entry in log.Where(entry => entry.Date.Day <= today))
        {
            foreach (var name in CompletionNote.Parse(entry.Note).By)
            {
                var hasDoneItSince = lastDone.GetValueOrDefault(name) > entry.Date.Day;
                if (!hasDoneItSince)
                {
                    lastDone[name] = entry.Date.Day;
                }
            }
        }

        return [.. owners.OrderBy(lastDone.GetValueOrDefault)];
    }
}
