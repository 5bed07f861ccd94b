namespace RegularlyPS.Domain.Households;

/// <summary>
/// A completion's note, and who did it. The log holds both as <c>Used citric acid [by Alex, Sam]</c>.
/// </summary>
internal readonly struct CompletionNote(string text, IReadOnlyList<string> by)
{
    public const string CreditOpening = "[by ";

    public string Text => text;

    public IReadOnlyList<string> By => by;

    public static CompletionNote Parse(string stored)
    {
        var (text, credit) = Split(stored);
        if (credit is null)
        {
            return new CompletionNote(stored, []);
        }

        return Parse(text).CreditedTo(TagList.Parse(credit));
    }

    /// <summary>The note without its credit, which is what two completions are matched by.</summary>
    public static string TextOf(string stored) => stored.Contains('[') ? Parse(stored).Text : stored;

    /// <summary>True for a name that could not be read back from a note.</summary>
    public static bool CannotCredit(string name) => !IsCredit(name) || name.Contains(CreditOpening);

    /// <summary>The same note, with these people among those who did it, and nobody twice.</summary>
    public CompletionNote CreditedTo(IEnumerable<string> names) =>
        new(Text, [.. By.Concat(names.Select(name => name.Trim())).Distinct(Names.Comparer)]);

    public CompletionNote CreditedOnlyTo(IEnumerable<string> names) => new CompletionNote(Text, []).CreditedTo(names);

    /// <summary>The note as the log holds it.</summary>
    public override string ToString()
    {
        if (By.Count == 0)
        {
            return Text;
        }

        var credit = $"{CreditOpening}{new TagList([.. By])}]";
        return Text.Length == 0 ? credit : $"{Text} {credit}";
    }

    // We write the credit last. It comes first once someone has typed behind a credit that stood alone.
    private static (string Text, string? Credit) Split(string stored)
    {
        var last = stored.LastIndexOf(CreditOpening, StringComparison.Ordinal);
        var trimmed = stored.AsSpan().TrimEnd();
        if (last >= 0 && trimmed.EndsWith(']') && IsCredit(trimmed[(last + CreditOpening.Length)..^1]))
        {
            var before = stored[..last];
            return (
                before.EndsWith(' ') ? before[..^1] : before,
                trimmed[(last + CreditOpening.Length)..^1].ToString()
            );
        }

        var end = stored.StartsWith(CreditOpening, StringComparison.Ordinal) ? stored.IndexOf(']') : -1;
        return end > 0 && IsCredit(stored.AsSpan(CreditOpening.Length..end))
            ? (stored[(end + 1)..].TrimStart(), stored[CreditOpening.Length..end])
            : (stored, null);
    }

    // A name may hold brackets of its own, in pairs.
    private static bool IsCredit(ReadOnlySpan<char> names)
    {
        var closesFirst = names.IndexOf(']') < names.IndexOf('[');
        return !names.Trim(" ,;").IsEmpty && names.Count('[') == names.Count(']') && !closesFirst;
    }
}
