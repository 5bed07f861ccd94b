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

    // We write the credit last, but on the phone people type behind it.
    private static (string Text, string? Credit) Split(string stored)
    {
        var start = stored.Length;
        while ((start = stored.AsSpan(0, start).LastIndexOf(CreditOpening)) >= 0)
        {
            var rest = stored[(start + CreditOpening.Length)..];
            var end = ClosingBracket(rest);
            if (end < 0 || !IsCredit(rest.AsSpan(0, end)))
            {
                continue;
            }

            var before = stored[..start].EndsWith(' ') ? stored[..(start - 1)] : stored[..start];
            var (names, behind) = (rest[..end], rest[(end + 1)..].TrimStart());
            if (start == 0 || behind.Length == 0)
            {
                return (before + behind, names);
            }

            // Within a sentence, "[by the gate]" names nobody.
            if (!char.IsLower(names.TrimStart()[0]))
            {
                return (char.IsPunctuation(rest[end + 1]) ? before + behind : $"{before} {behind}", names);
            }
        }

        return (stored, null);
    }

    private static int ClosingBracket(string text)
    {
        var depth = 1;
        for (var i = 0; i < text.Length; i++)
        {
            depth += text[i] switch
            {
                '[' => 1,
                ']' => -1,
                _ => 0,
            };
            if (depth == 0)
            {
                return i;
            }
        }

        return -1;
    }

    // A name may hold brackets of its own, in pairs.
    private static bool IsCredit(ReadOnlySpan<char> names)
    {
        var closesFirst = names.IndexOf(']') < names.IndexOf('[');
        return !names.Trim(" ,;").IsEmpty && names.Count('[') == names.Count(']') && !closesFirst;
    }
}
