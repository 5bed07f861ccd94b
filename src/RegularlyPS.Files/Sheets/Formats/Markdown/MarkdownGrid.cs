using System.Text;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Tables;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Formats.Markdown;

/// <summary>
/// Turns a document into a grid: its tables become the rows, and all else the grid's lines. Both are numbered by
/// their line in the file, and have lost their markup.
/// </summary>
internal sealed partial class MarkdownGrid(SheetSource source)
{
    // Markdig's time grows with the square of a line's unclosed links. So it does with the rows of a table, if it is
    // to forgive rows of uneven length, and a long document is therefore held to GitHub's stricter rules.
    private const int MostBracketsInLine = 1000;
    private const int LongestForgivenText = 50_000;

    // As Obsidian marks a task that will not be done.
    private const string CancelledBox = "[-] ";

    private readonly GridBuilder _grid = new(source.Path, null);
    private readonly List<DocumentLine> _lines = [];

    /// <summary>The grid, or null if the document has neither a table nor a list.</summary>
    public Grid? ReadTablesAndLists()
    {
        AddBlocks(Parse(), listLevel: 0);
        var hasChores =
            _lines.Exists(line => line.Kind is LineKind.Item or LineKind.TableHeader)
            || _lines.Count(line => line.Kind == LineKind.Heading) > 1;
        return hasChores ? _grid.Build() with { Lines = _lines } : null;
    }

    private static string TextOf(LeafBlock block)
    {
        var text = new StringBuilder();
        foreach (var inline in block.Inline?.Descendants<Inline>() ?? [])
        {
            text.Append(TextOf(inline));
        }

        return WikiLink().Replace(text.ToString(), "${shown}").Trim();
    }

    // Emphasis, links and tick boxes add nothing to the words within them.
    private static string TextOf(Inline inline) =>
        inline switch
        {
            { Parent: LinkInline { IsImage: true } } => "",
            LiteralInline literal => literal.Content.ToString(),
            CodeInline code => code.Content,
            AutolinkInline link => link.Url,
            HtmlEntityInline entity => entity.Transcoded.ToString(),
            DelimiterInline unmatched => unmatched.ToLiteral(),
            LineBreakInline => "\n",
            HtmlInline html when html.Tag.StartsWith("<br", StringComparison.OrdinalIgnoreCase) => "\n",
            _ => "",
        };

    private MarkdownDocument Parse()
    {
        var text = Comment().Replace(source.Decoded.Text, comment => new('\n', comment.ValueSpan.Count('\n')));
        if (text.Split('\n').Any(line => line.AsSpan().Count('[') > MostBracketsInLine))
        {
            throw TooTangled().ToException();
        }

        var pipeline = new MarkdownPipelineBuilder()
            .UsePipeTables(new PipeTableOptions { UseGfmRules = text.Length > LongestForgivenText })
            .UseTaskLists()
            .UseYamlFrontMatter()
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
            .UsePreciseSourceLocation()
            .Build();
        try
        {
            return Markdig.Markdown.Parse(text, pipeline);
        }
        catch (Exception exception) when (exception is OutOfMemoryException || Damage.IsSignOfDamage(exception))
        {
            throw TooTangled().ToException(exception);
        }
    }

    private Problem TooTangled() => Problems.UnsupportedFormat(source.Path, "Markdown that is too tangled");

    private void AddBlocks(IEnumerable<Block> blocks, int listLevel)
    {
        foreach (var block in blocks)
        {
            source.ThrowIfCancelled?.Invoke();
            switch (block)
            {
                case HeadingBlock heading:
                    AddLine(heading.Line, LineKind.Heading, heading.Level, TextOf(heading));
                    break;
                case Table table:
                    AddTable(table);
                    break;
                case ListItemBlock item:
                    AddItem(item, listLevel + 1);
                    break;
                case ParagraphBlock paragraph when listLevel > 0:
                    AddLine(paragraph.Line, LineKind.Item, listLevel + 1, TextOf(paragraph));
                    break;
                case ParagraphBlock paragraph:
                    AddParagraph(paragraph);
                    break;
                case ContainerBlock listOrQuote:
                    AddBlocks(listOrQuote, listLevel);
                    break;
            }
        }
    }

    // An item is its first paragraph. Whatever follows that is nested in it.
    private void AddItem(ListItemBlock item, int level)
    {
        var first = item.FirstOrDefault() as ParagraphBlock;
        if (first is not null)
        {
            var (text, box) = (TextOf(first), first.Inline?.FirstChild as TaskList);
            if (text.StartsWith(CancelledBox, StringComparison.Ordinal))
            {
                return;
            }

            AddItemLine(item.Line, level, text, box?.Checked);
        }

        AddBlocks(item.Where(block => block != first), level);
    }

    private void AddParagraph(ParagraphBlock paragraph)
    {
        foreach (var (index, text) in TextOf(paragraph).Split('\n').Index())
        {
            if (!Box().IsMatch(text))
            {
                AddLine(paragraph.Line + index, LineKind.Paragraph, level: 0, text);
            }
            else if (!text.StartsWith(CancelledBox, StringComparison.Ordinal))
            {
                // A box makes an item of a line that has no bullet.
                AddItemLine(paragraph.Line + index, level: 1, text, isTicked: null);
            }
        }
    }

    // Markdig knows only [ ] and [x], and only behind a bullet.
    private void AddItemLine(int line, int level, string text, bool? isTicked)
    {
        var box = Box().Match(text);
        AddLine(line, LineKind.Item, level, text[box.Length..], box.Success ? box.Value[1] is 'x' or 'X' : isTicked);
    }

    private void AddTable(Table table)
    {
        var number = 0;
        foreach (var row in table.OfType<TableRow>())
        {
            source.ThrowIfCancelled?.Invoke();
            if (number == 0)
            {
                _lines.Add(new(row.Line + 1, LineKind.TableHeader, 0, ""));
            }

            number = Math.Max(row.Line + 1, number + 1);
            foreach (var (index, cell) in row.OfType<TableCell>().Index())
            {
                _grid.Add(number, index + 1, string.Join('\n', cell.OfType<LeafBlock>().Select(TextOf)));
            }
        }
    }

    // Markdig counts lines from 0.
    private void AddLine(int line, LineKind kind, int level, string text, bool? isTicked = null)
    {
        if (text.Length > GridBuilder.LongestCell)
        {
            throw _grid.CellTooLong(line + 1);
        }

        if (text != "")
        {
            _lines.Add(new(line + 1, kind, level, text.Replace('\n', ' ').Trim()) { IsTicked = isTicked });
        }
    }

    // A box with a tick or a sign such as [/] for "begun". A letter in a box may be a person's initial, and stays.
    [GeneratedRegex(@"^\[[ xX/>!?<*-]?\] +")]
    private static partial Regex Box();

    // Obsidian hides what stands between %% and %%. A comment of several lines has its first %% at a line's start.
    [GeneratedRegex(@" ?%%[^\n]*?%%|^%%(?s:.*?)%%", RegexOptions.Multiline)]
    private static partial Regex Comment();

    // "[[Page]]" and "[[Page|shown]]", as note-taking apps write links.
    [GeneratedRegex(@"\[\[([^\[\]|]*\|)?(?<shown>[^\[\]|]+)\]\]")]
    private static partial Regex WikiLink();
}
