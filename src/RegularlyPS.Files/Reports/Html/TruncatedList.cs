namespace RegularlyPS.Files.Reports.Html;

/// <summary>
/// The first few of a list and the number left out, so that thousands of tasks make no longer a page than a hundred.
/// </summary>
internal sealed record TruncatedList<T>(T[] Items, int More)
{
    public int Total => Items.Length + More;
}

internal static class TruncatedList
{
    public static TruncatedList<TShown> Truncate<T, TShown>(this IEnumerable<T> items, int limit, Func<T, TShown> show)
    {
        var all = items.ToList();
        return new TruncatedList<TShown>([.. all.Take(limit).Select(show)], Math.Max(all.Count - limit, 0));
    }
}
