using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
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
        var hasTableOfPeriods = tables.Exists(table => table.Blocks.Any(GivesPeriods));
        var (rota, sections) = ListsIn(lines, hasTableOfPeriods);
        var readsItems = chosen is null or ChoreLayout.Sections && sections.Fit != LayoutFit.None;
        var hasPeriods = hasTableOfPeriods || rota is not null || (readsItems && sections.Fit == LayoutFit.Likely);

        List<Block> blocks = rota is null ? [] : [rota];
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

    /// <summary>The items that stand under weeks or dates, and the others.</summary>
    private (Block? Rota, SectionsLayout Sections) ListsIn(IReadOnlyList<DocumentLine> lines, bool hasTableOfPeriods)
    {
        var items = Item.AllIn(lines);
        if (hasTableOfPeriods || items.Exists(item => item.Frequency is not null && !item.Text.MayBeRemark))
        {
            Item.DemoteRemarks(items);
        }

        var turns = HeadedTurns.Among(items, grid, hasTableOfPeriods);
        var rota = turns is null ? null : layouts.OfTurns(turns);
        var others = rota is null ? items : [.. items.Except(turns!.Items)];
        Item.TellNamesakesApart(others.FindAll(item => item.Frequency is { IsWeekday: false }));
        return (rota, new(grid, lines, others));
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

        block = block with { Frequency = section.Frequency, Room = section.Room };
        var hasOwners = block.Columns.Any(column => Headers.Match(column.Header)?.Field == ChoreField.Owner);
        return section.Owners is null || hasOwners ? block : WithOwners(block, section.Owners);
    }

    private Block WithOwners(Block block, string owners)
    {
        var column = new Column(Math.Max(grid.Columns.Count, block.Columns.Max(each => each.Slot) + 1), "Owner");
        var rows = block.Rows.Select(row => row.Cells.Any(TotalLabel.IsIn) ? row : Owned(row));
        return block with { Columns = [.. block.Columns, column], Rows = [.. rows], IsReshaped = true };

        GridRow Owned(GridRow row) =>
            row with
            {
                Cells = [.. Enumerable.Range(0, column.Slot).Select(row.Cells.At), owners],
            };
    }
}
