using System.Collections.ObjectModel;
using System.Text;

namespace RegularlyPS;

/// <summary>Tag names that work with <c>-contains</c> and print as <c>chores, Alex</c>.</summary>
public sealed class TagList : ReadOnlyCollection<string>
{
    internal TagList(IList<string> names)
        : base(names) { }

    /// <summary>
    /// The task whose list this is. Select-Object keeps the list, so its copy can tell where it came from.
    /// </summary>
    internal object? Holder { get; init; }

    /// <summary>The names are people in the order of their turns, as a rota or <c>Bo → Ana</c> has them.</summary>
    internal bool IsInTurn { get; init; }

    public override string ToString() => string.Join(", ", this.Select(Quote));

    /// <summary>The reverse of <see cref="ToString"/>: splits at commas and semicolons outside double quotes.</summary>
    /// <param name="keepsBracketsWhole">"Alex (Mon, Wed)" is one name.</param>
    internal static TagList Parse(string text, bool keepsBracketsWhole = false)
    {
        var names = new List<string>();
        var name = new StringBuilder();
        var quoted = false;
        for (var i = 0; i < text.Length; i++)
        {
            if (quoted && text.AsSpan(i).StartsWith("\"\""))
            {
                name.Append(text[i++]);
            }
            else if (text[i] == '"' && (quoted || OpensQuote(i)))
            {
                quoted = !quoted;
            }
            else if (!quoted && text[i] is ',' or ';' && !(keepsBracketsWhole && IsInBrackets(i)))
            {
                EndName();
            }
            else
            {
                name.Append(text[i]);
            }
        }

        EndName();
        return new TagList(names);

        // A quote within a name, as in 27" screen, is part of it.
        bool OpensQuote(int index) => string.IsNullOrWhiteSpace(name.ToString()) && text.IndexOf('"', index + 1) > 0;

        bool IsInBrackets(int index)
        {
            var previous = text.LastIndexOfAny(['(', ')'], index);
            var next = text.IndexOfAny(['(', ')'], index);
            return previous >= 0 && text[previous] == '(' && next >= 0 && text[next] == ')';
        }

        void EndName()
        {
            var trimmed = name.ToString().Trim();
            if (trimmed.Length > 0)
            {
                names.Add(trimmed);
            }

            name.Clear();
        }
    }

    private static string Quote(string name) =>
        name.AsSpan().ContainsAny(",;\"") ? $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : name;
}
