namespace RegularlyPS.Domain.Errors;

/// <summary>Counts and lists as messages give them.</summary>
internal static class Wording
{
    private const int MostListed = 12;

    public static string Count(long number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";

    public static string List(IReadOnlyCollection<string> items, string separator = ", ") =>
        string.Join(separator, items.Take(MostListed))
        + (items.Count > MostListed ? $"{separator}and {items.Count - MostListed} more" : "");
}
