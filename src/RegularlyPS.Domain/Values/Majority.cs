namespace RegularlyPS.Domain.Values;

internal static class Majority
{
    /// <summary>More than half of the items pass the test. False if there are none.</summary>
    public static bool Most<T>(this IEnumerable<T> items, Func<T, bool> test) =>
        items.Sum(item => test(item) ? 1 : -1) > 0;
}
