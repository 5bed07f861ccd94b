using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>A reference in a formula. <see cref="Sheet"/> is null for the formula's own sheet.</summary>
internal readonly record struct Reference(string? Sheet, Corner From, Corner To, bool IsRange)
{
    public CellRange Range =>
        new(
            Math.Max(From.Row, 1),
            Math.Max(From.Column, 1),
            To.Row == 0 ? Ranges.MaxRow : To.Row,
            To.Column == 0 ? Ranges.MaxColumn : To.Column
        );
}

/// <summary>Rewrites the references in a formula, leaving every other character as it is.</summary>
internal static partial class Formulas
{
    public static string Rewrite(string formula, Func<Reference, Reference> change) =>
        Tokens().Replace(formula, token => token.Groups["from"].Success ? Rewrite(token, change) : token.Value);

    public static List<Reference> References(string formula)
    {
        var references = new List<Reference>();
        Rewrite(formula, reference =>
        {
            references.Add(reference);
            return reference;
        });
        return references;
    }

    /// <summary>The formula as it reads when copied this many rows down and columns to the right.</summary>
    public static string Copy(string formula, int rows, int columns = 0) =>
        Rewrite(formula, old =>
            old with
            {
                From = old.From.CopiedBy(rows, columns),
                To = old.To.CopiedBy(rows, columns),
            }
        );

    /// <summary>Whether the formula uses this defined name or Table.</summary>
    public static bool Mentions(string formula, string name) =>
        formula.Contains(name, StringComparison.OrdinalIgnoreCase)
        && Tokens().Matches(formula).Any(token => token.ValueSpan.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static string Rewrite(Match token, Func<Reference, Reference> change)
    {
        var (sheet, from, to) = (token.Groups["sheet"], token.Groups["from"], token.Groups["to"]);
        var old = new Reference(
            sheet.Success ? Unquote(sheet.Value) : null,
            Corner.Parse(from.ValueSpan),
            Corner.Parse(to.Success ? to.ValueSpan : from.ValueSpan),
            IsRange: to.Success
        );

        // Past the edge of the sheet it is a name, such as ZZZ1.
        var isName = old.To.Column > Ranges.MaxColumn || old.To.Row > Ranges.MaxRow;
        var changed = isName ? old : change(old);
        if (changed == old)
        {
            return token.Value;
        }

        var sheetAsWritten = token.Value[..(from.Index - token.Index)];
        return changed.IsRange ? $"{sheetAsWritten}{changed.From}:{changed.To}" : $"{sheetAsWritten}{changed.From}";
    }

    private static string Unquote(string sheet) =>
        sheet[0] == '\'' ? sheet[1..^1].Replace("''", "'", StringComparison.Ordinal) : sheet;

    // Text, names and a Table's [columns] are matched only so that nothing inside them is taken for a reference.
    [GeneratedRegex(
        """
            "(?:[^"]|"")*"
            | (?:(?<sheet>'(?:[^']|'')+' | (?:\[\d+\])?[\w.]+(?::[\w.]+)?)!)?
              (?: (?<from>\$?[A-Za-z]{1,3}\$?[0-9]{1,7}) (?::(?<to>\$?[A-Za-z]{1,3}\$?[0-9]{1,7}))?
                | (?<from>\$?[A-Za-z]{1,3}) : (?<to>\$?[A-Za-z]{1,3})
                | (?<from>\$?[0-9]{1,7}) : (?<to>\$?[0-9]{1,7}) )
              (?![\w.(\[!])
            | '(?:[^']|'')+'
            | \[(?:'.|[^\[\]'])*\]
            | [\w.\\]+
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Tokens();
}
