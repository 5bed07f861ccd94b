using System.Text.RegularExpressions;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;

namespace RegularlyPS.Files.Sheets.Formats.Text;

/// <summary>Delimited text. It has no signature, so it takes whatever the other formats have left.</summary>
internal sealed partial class TextFormat : ISheetFormat
{
    private const string UsualDelimiters = ",;\t|";

    public Workbook TryOpen(SheetSource source)
    {
        var (text, encoding, hasBom) = source.Decoded;
        var preamble = PreambleLines().Match(text);
        var rest = text[preamble.Length..];
        if (string.IsNullOrWhiteSpace(rest))
        {
            throw Problems.EmptyFile(source.Path).ToException();
        }

        var stated = preamble.Groups["sep"];
        var delimiter = source.Delimiter ?? (stated.Success ? stated.Value[0] : DetectDelimiter(source, rest));
        var body = new DelimitedText(source.Path, rest, delimiter);
        var sheet = new WorkbookSheet(null, IsHidden: false, [], mostRows =>
            body.ReadGrid(mostRows, source.ThrowIfCancelled)
        );
        var lineEnd = AnyLineEnd().Match(text);
        return new TextFile(sheet, body)
        {
            Encoding = encoding,
            HasBom = hasBom,
            LineEnd = lineEnd.Success ? lineEnd.Value : "\r\n",
            LeadingText = preamble.Value,
        };
    }

    // The delimiter is the one that brings out a header. Counting would take the commas of "Alex, Sam" or "1,5" for it.
    private static char DetectDelimiter(SheetSource source, string text)
    {
        var present = UsualDelimiters.Where(text.Contains).ToList();
        if (present.Count < 2)
        {
            return present.FirstOrDefault(',');
        }

        var rules = new ColumnRules(source.Corrections);
        return present.MaxBy(delimiter => BestHeader(rules, new DelimitedText(source.Path, text, delimiter)));
    }

    private static (Fit Fit, int Width) BestHeader(ColumnRules rules, DelimitedText text)
    {
        try
        {
            var grid = text.ReadGrid(HeaderFinder.RowsSearched, checksQuotes: false);
            var header = new HeaderFinder(new(grid, ListBounds.Whole(grid), rules)).Known().FirstOrDefault();
            var row = header is null ? grid.Rows.ElementAtOrDefault(0) : grid.RowAt(header.Block.Place.Row);
            return (header?.Fit ?? Fit.None, row?.FilledCount ?? 0);
        }
        catch (ProblemException)
        {
            return (Fit.None, 0);
        }
    }

    [GeneratedRegex(
        """^(("?sep=(?<sep>[\t !#-/:-@\[-`{-~])"?[,;\t]*|"?#TYPE [^\r\n]*)(\r\n|\r|\n))*""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PreambleLines();

    [GeneratedRegex("\r\n|\r|\n")]
    private static partial Regex AnyLineEnd();
}
