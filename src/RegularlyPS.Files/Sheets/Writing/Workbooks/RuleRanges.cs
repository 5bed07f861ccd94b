using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>
/// The cells that validation, conditional formats and the like apply to, while a list grows. A rule that reaches the
/// last chore goes on over the new rows, except where one of its kind is waiting there: Excel allows a cell only one
/// validation.
/// </summary>
internal sealed class RuleRanges(SheetCells list, Growth growth)
{
    private const string RangeList = "sqref";

    public void Follow()
    {
        foreach (var kind in list.BesideCells().Select(RuleOf).OfType<Rule>().GroupBy(rule => rule.Kind))
        {
            var waiting = kind.SelectMany(rule => Formulas.References(rule.Ranges))
                .Select(reference => growth.Move(reference).Range)
                .Where(range => range.FirstRow > growth.Rows.LastRow)
                .ToList();
            foreach (var rule in kind)
            {
                // A sparkline is drawn in one cell.
                var ranges = kind.Key == "sparkline" ? Move(rule.Ranges) : Continue(rule.Ranges, waiting);
                if (ranges != rule.Ranges)
                {
                    rule.SetRanges(ranges);
                }
            }
        }
    }

    // The ranges stand in an attribute, or in the Excel 2010 form in an element of their own.
    private static Rule? RuleOf(OpenXmlElement element)
    {
        if (element is OpenXmlLeafTextElement { LocalName: RangeList, Parent: { } owner } child)
        {
            return new(owner.LocalName, child.Text, ranges => child.Text = ranges);
        }

        var stated = element.GetAttributes().FirstOrDefault(attribute => attribute.LocalName == RangeList).Value;
        return stated is null || element is Selection
            ? null
            : new(element.LocalName, stated, ranges => element.SetAttribute(new(RangeList, "", ranges)));
    }

    private string Move(string ranges) => Formulas.Rewrite(ranges, growth.Move);

    private string Continue(string ranges, List<CellRange> waiting) =>
        string.Join(' ', ranges.Split(' ').Select(range => ContinueOne(range, waiting)));

    private string ContinueOne(string range, List<CellRange> waiting)
    {
        if (Formulas.References(range) is not [var reference] || !growth.EndsWithList(reference))
        {
            return Move(range);
        }

        var gained = growth.Continue(reference).Range with { FirstRow = growth.Rows.LastRow + 1 };
        var taken = waiting.FindAll(other => other.Overlaps(gained));
        if (taken.Count == 0)
        {
            return Formulas.Rewrite(range, growth.Continue);
        }

        List<CellRange> free = [gained];
        foreach (var other in taken)
        {
            free = [.. free.SelectMany(piece => piece.Without(other))];
        }

        return string.Join(' ', free.Select(piece => piece.ToString()).Prepend(range));
    }

    private sealed record Rule(string Kind, string Ranges, Action<string> SetRanges);
}
