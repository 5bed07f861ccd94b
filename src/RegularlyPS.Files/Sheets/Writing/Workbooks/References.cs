using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Keeps everything in a workbook that points at cells pointing at the same ones while a list grows.</summary>
internal sealed class References(OpenWorkbook book, SheetCells list, Growth growth)
{
    /// <summary>Call this before the cells move.</summary>
    public void Follow()
    {
        foreach (var (name, part) in book.SheetsWithReferences)
        {
            FollowInCells(book.CellsOf(part), name);
            FollowInRules(book.CellsOf(part), name);
            foreach (var table in part.TableDefinitionParts.Select(table => table.Table!))
            {
                FollowInTexts(table, table.Descendants<TableFormulaType>(), name, growth.WidenFixed);
            }
        }

        FollowInTexts(book.Root, book.Root.Descendants<DefinedName>(), home: null, growth.WidenFixed);
        FollowInPivotSources();
        FollowInListSheet();
        FollowInListTables();
        new RuleRanges(list, growth).Follow();
        if (growth.Pushed is not null)
        {
            FollowInCharts();
            FollowInNotesAndPivotTables();
            new Attachments(book, list, growth).Move();
        }
    }

    private void FollowInCells(SheetCells cells, string home)
    {
        var formulas = cells.FormulaCells.Select(placed => Rewrite(cells, placed, home)).ToList();

        // Cells can share a formula only while they all change alike, so each of such a group gets its own.
        var partedGroups = formulas.Where(cell => cell.Changes).Select(cell => cell.Group).OfType<uint>().ToHashSet();
        foreach (var (formula, group, text, changes) in formulas)
        {
            var isParted = group is not null && partedGroups.Contains(group.Value);
            if (!changes && !isParted)
            {
                continue;
            }

            formula.Text = text;
            if (isParted)
            {
                (formula.FormulaType, formula.SharedIndex, formula.Reference) = (null, null, null);
            }
            else if (cells == list)
            {
                FollowInAttribute(cells.Root, formula, "ref", growth.Move);
            }

            book.Touch(cells.Root);
        }
    }

    private RewrittenFormula Rewrite(SheetCells cells, PlacedCell placed, string home)
    {
        var isOnListSheet = cells == list;
        var isInList = isOnListSheet && growth.Rows.Contains(placed.Row, placed.Column);
        var moves = isOnListSheet && growth.RowOf(placed.Row, placed.Column) != placed.Row;
        var old = cells.FormulaOf(placed);
        var text = growth.Rewrite(old, home, isInList ? growth.WidenFixed : growth.Widen);
        var formula = placed.Cell.CellFormula!;
        return new(formula, formula.SharedIndex?.Value, text, Changes: moves || text != old);
    }

    // Validation, conditional formats, sparklines and links, in their old and their Excel 2010 forms.
    private void FollowInRules(SheetCells sheet, string home)
    {
        var rules = sheet.BesideCells();
        var formulas = rules.Where(rule => rule.LocalName is "f" or "formula" or "formula1" or "formula2");
        FollowInTexts(sheet.Root, formulas.OfType<OpenXmlLeafTextElement>(), home, growth.WidenFixed);

        // A link with an id leads out of the workbook.
        foreach (var link in rules.OfType<Hyperlink>().Where(link => link.Id is null))
        {
            FollowInAttribute(sheet.Root, link, "location", growth.Move, home);
        }
    }

    private void FollowInListSheet()
    {
        foreach (var element in list.BesideCells())
        {
            var growsWithList = element is AutoFilter or SortState or SortCondition;
            FollowInAttribute(list.Root, element, "ref", growsWithList ? growth.Continue : growth.Move);
        }
    }

    private void FollowInListTables()
    {
        var headerRow = growth.Rows.FirstRow - 1;
        foreach (var table in list.Part.TableDefinitionParts.Select(part => part.Table!))
        {
            // A Table whose header row is switched off may start below the list's header.
            var isList = Ranges
                .Of(table.Reference)
                .Overlaps(growth.Rows with { FirstRow = headerRow, LastColumn = growth.Rows.FirstColumn });
            foreach (var element in table.Descendants().Prepend(table).ToList())
            {
                FollowInAttribute(table, element, "ref", isList ? growth.Continue : growth.Move);
            }
        }
    }

    private void FollowInPivotSources()
    {
        foreach (var cache in book.Part.PivotTableCacheDefinitionParts.Select(part => part.PivotCacheDefinition!))
        {
            if (cache.CacheSource?.WorksheetSource is { Id: null } source && growth.IsSheet(source.Sheet?.Value))
            {
                FollowInAttribute(cache, source, "ref", growth.Widen);
            }
        }
    }

    private void FollowInCharts()
    {
        var onSheets = book.Part.WorksheetParts.Select(sheet => sheet.DrawingsPart);
        var onTheirOwn = book.Part.ChartsheetParts.Select(sheet => sheet.DrawingsPart);
        var parts = onSheets.Concat(onTheirOwn).OfType<DrawingsPart>().SelectMany(drawing => drawing.ChartParts);
        foreach (var chart in parts.Select(part => part.ChartSpace!))
        {
            var formulas = chart.Descendants<OpenXmlLeafTextElement>().Where(text => text.LocalName == "f");
            FollowInTexts(chart, formulas, home: null, growth.Move);
        }
    }

    private void FollowInNotesAndPivotTables()
    {
        var parts = list
            .Part.Parts.Select(pair => pair.OpenXmlPart)
            .Where(part => part is WorksheetCommentsPart or WorksheetThreadedCommentsPart or PivotTablePart);
        foreach (var root in parts.Select(part => part.RootElement!))
        {
            foreach (var element in root.Descendants().ToList())
            {
                FollowInAttribute(root, element, "ref", growth.Move);
            }
        }
    }

    private void FollowInTexts(
        OpenXmlPartRootElement root,
        IEnumerable<OpenXmlLeafTextElement> formulas,
        string? home,
        Func<Reference, Reference> rule
    )
    {
        foreach (var formula in formulas)
        {
            var text = growth.Rewrite(formula.Text, home, rule);
            if (text != formula.Text)
            {
                formula.Text = text;
                book.Touch(root);
            }
        }
    }

    private void FollowInAttribute(
        OpenXmlPartRootElement root,
        OpenXmlElement element,
        string name,
        Func<Reference, Reference> rule,
        string? home = null
    )
    {
        var old = element.GetAttributes().FirstOrDefault(attribute => attribute.LocalName == name).Value;
        var text = old is null ? null : growth.Rewrite(old, home ?? growth.Sheet, rule);
        if (text != old)
        {
            element.SetAttribute(new OpenXmlAttribute(name, "", text));
            book.Touch(root);
        }
    }

    /// <param name="Group">The number of the formula that it shares with other cells, if it does.</param>
    private sealed record RewrittenFormula(CellFormula Formula, uint? Group, string Text, bool Changes);
}
