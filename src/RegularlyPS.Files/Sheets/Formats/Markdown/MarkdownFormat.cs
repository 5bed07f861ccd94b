using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Sheets.Formats.Markdown;

/// <summary>Markdown with a table or a list. The whole document is one sheet.</summary>
internal sealed class MarkdownFormat : ISheetFormat
{
    // Room for 10,000 chores with notes. A parsed document takes up to several hundred times its length.
    private const int LongestText = 2_000_000;

    public Workbook? TryOpen(SheetSource source)
    {
        var text = source.Decoded.Text;
        if (!MarkdownSigns.AreInName(source.Path) && !MarkdownSigns.AreIn(text))
        {
            return null;
        }

        if (text.Length > LongestText)
        {
            throw Problems.SheetTooLarge($"'{source.Path}'", "2,000,000 characters of Markdown").ToException();
        }

        // A file with neither may still be delimited text, perhaps within a code fence.
        var grid = new MarkdownGrid(source).ReadTablesAndLists();
        return grid is null ? null : new(FileKind.Markdown, [new(null, IsHidden: false, [], _ => grid)]);
    }
}
