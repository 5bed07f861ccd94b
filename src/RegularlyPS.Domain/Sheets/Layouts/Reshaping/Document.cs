using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// A Markdown file: each of its tables in whatever layout that has, and its lists under their headings. What gives no
/// periods is left out with a warning, unless nothing gives any.
/// </summary>
internal sealed class Document(Grid grid, LayoutChoice layouts)
{
    public FoundList? Read(ChoreLayout? chosen)
    {
        var lines = grid.Lines!;
        var tables = Tables(lines);
        var sections = new SectionsLayout(grid, lines);
        var readsItems = chosen is null or ChoreLayout.Sections && sections.Fit != LayoutFit.None;
        var hasPeriods =
            (readsItems && sections.Fit == LayoutFit.Likely) || tables.Exists(table => table.Blocks.Any(GivesPeriods));

        var blocks = new List<Block>();
        var remarks = new Remarks();
        foreach (var (row, section, found) in tables)
        {
            var kept = found.Where(block => !hasPeriods || GivesPeriods(block)).ToList();
            blocks.AddRange(kept);
            if (kept.Count == 0)
            {
                remarks.Warn(
                    $"{grid.PlaceOf(row)}: The table {section.Where} is left out: it has no chores with periods."
                );
            }
        }

        // Beside a table of chores, a list that gives no periods is more likely to be notes.
        var items = readsItems ? sections.ToPlainList(needsPeriods: hasPeriods || blocks.Count > 0) : null;
        if (items is { Rows.Count: > 0 })
        {
            blocks.Add(items);
        }
        else if (items is not null)
        {
            remarks.Add(items.Remarks);
        }

        if (blocks.Count == 0)
        {
            return null;
        }

        blocks = [.. blocks.OrderBy(block => block.Rows.Count > 0 ? block.Rows[0].Number : block.Header.Number)];
        blocks[^1].Remarks.Add(remarks);
        return new(grid, null, blocks);
    }

    private static bool GivesPeriods(Block block) =>
        block.Fit >= HeaderFit.Reshaped || block.Frequency is not null || block.HasPeriodsInWords();

    private List<(int Row, Section Section, List<Block> Blocks)> Tables(IReadOnlyList<DocumentLine> lines)
    {
        var starts = Section.Of(lines).FindAll(placed => placed.Line.Kind == LineKind.TableHeader);
        var tables = new List<(int, Section, List<Block>)>();
        for (var i = 0; i < starts.Count; i++)
        {
            var (line, section) = starts[i];
            var end = i + 1 < starts.Count ? grid.IndexFrom(starts[i + 1].Line.Row) : grid.Rows.Count;
            var table = grid with { Rows = [.. grid.Rows.Take(grid.IndexFrom(line.Row)..end)], Lines = null };
            var blocks = layouts.InTableOfDocument(table, section.Frequency)?.Blocks ?? [];
            tables.Add((line.Row, section, [.. blocks.Select(block => Under(section, block))]));
        }

        return tables;
    }

    private Block Under(Section section, Block block)
    {
        if (section.Frequency is not null && block.Fit < HeaderFit.Reshaped && !block.HasPeriodsInWords())
        {
            section.WarnIfGuessed(grid.PlaceOf(section.Row), block.Remarks);
            block = block with { Layout = ChoreLayout.Sections };
        }

        return block with
        {
            Frequency = section.Frequency,
            Room = section.Room,
        };
    }
}
