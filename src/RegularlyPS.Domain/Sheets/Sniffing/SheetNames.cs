using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>Finds the sheets and Tables that the user names, exactly or with wildcards.</summary>
internal sealed class SheetNames(string path, IReadOnlyList<WorkbookSheet> allSheets, Corrections corrections)
{
    /// <summary>The sheet may be read without being named exactly.</summary>
    public bool IsOffered(WorkbookSheet sheet) => !sheet.IsHidden && !corrections.Excludes(sheet.Name);

    // An exact name wins, and is the only way to a hidden sheet.
    public List<WorkbookSheet> SheetsCalled(string name)
    {
        var all = allSheets.ToList();
        var chosen = all.FindAll(sheet => Names.Same(sheet.Name, name));
        if (chosen.Count == 0)
        {
            chosen = all.FindAll(sheet => IsOffered(sheet) && MatchesWildcard(name, sheet.Name ?? ""));
        }

        if (chosen.Count == 0)
        {
            var names = all.Select(sheet => sheet.Name).OfType<string>().ToList();
            throw Problems.WorksheetNotFound(path, name, names).ToException();
        }

        return chosen;
    }

    // As with sheets, a wildcard reaches a hidden sheet only if -Worksheet names it.
    public List<(WorkbookSheet Sheet, SheetTable Table)> TablesCalled(string name)
    {
        var sheets = corrections.Worksheet is { Length: > 0 } names
            ? names.SelectMany(SheetsCalled).Distinct()
            : allSheets;
        var all = sheets.SelectMany(sheet => sheet.Tables, (sheet, table) => (Sheet: sheet, Table: table)).ToList();
        var chosen = all.FindAll(entry => Names.Same(entry.Table.Name, name));
        if (chosen.Count == 0)
        {
            chosen = all.FindAll(entry => !entry.Sheet.IsHidden || corrections.Worksheet is not null)
                .FindAll(entry => MatchesWildcard(name, entry.Table.Name));
        }

        if (chosen.Count == 0)
        {
            throw Problems.TableNotFound(path, name, all.ConvertAll(entry => entry.Table.Name)).ToException();
        }

        return chosen;
    }

    private static bool MatchesWildcard(string pattern, string name)
    {
        var expression = Regex
            .Escape(pattern)
            .Replace(@"\*", ".*", StringComparison.Ordinal)
            .Replace(@"\?", ".", StringComparison.Ordinal)
            .Replace(@"\[", "[", StringComparison.Ordinal);
        try
        {
            return Regex.IsMatch(name, $"^{expression}$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        }
        catch (RegexParseException)
        {
            return false;
        }
    }
}
