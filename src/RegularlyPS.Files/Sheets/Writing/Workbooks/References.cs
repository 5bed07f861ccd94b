using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Files.Sheets.Writing.Memory;
using Drawing = DocumentFormat.OpenXml.Drawing.Spreadsheet;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>Keeps everything in a workbook that points at cells pointing at the same ones while a list grows.</summary>
internal sealed partial class References(OpenWorkbook book, SheetCells list, Growth growth)
{
    /// <summary>Call this before the cells move.</summary>
    public void Follow()
    {
        foreach (var (name, part) in book.Worksheets.Where(sheet => sheet.Name != MemorySheet.Name))
        {
            FollowInCells(book.CellsOf(part), name);
            FollowInRules(part.Worksheet!, name);
            foreach (var table in part.TableDefinitionParts.Select(table => table.Table!))
            {
                FollowInTexts(table, table.Descendants<TableFormulaType>(), name, growth.WidenFixed);
            }
        }

        FollowInTexts(book.Root, book.Root.Descendants<DefinedName>(), home: null, growth.WidenFixed);
        FollowInPivotSources();
        FollowInRanges();
        if (growth.Pushed is not null)
        {
            FollowInCharts();
            MoveAttachments();
        }
    }

    private void FollowInCells(SheetCells cells, string home)
    {
        var formulas = (
            from placed in cells.FormulaCells
            let old = cells.FormulaOf(placed)!
            let isHere = cells == list
            let isInList = isHere && growth.Rows.Contains(placed.Row, placed.Column)
            let text = growth.Rewrite(old, home, isInList ? growth.WidenFixed : growth.Widen)
            select (
                Formula: placed.Cell.CellFormula!,
                Text: text,
                Changes: text != old || (isHere && growth.RowOf(placed.Row, placed.Column) != placed.Row)
            )
        ).ToList();

        // Cells can share a formula only while they all change alike, so each of such a group gets its own.
        var parted = formulas
            .Where(cell => cell.Changes)
            .Select(cell => cell.Formula.SharedIndex?.Value)
            .OfType<uint>()
            .ToHashSet();
        foreach (
            var (formula, text, _) in formulas.Where(cell =>
                cell.Changes || (cell.Formula.SharedIndex?.Value is { } index && parted.Contains(index))
            )
        )
        {
            formula.Text = text;
            if (formula.SharedIndex is not null)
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

    // Validation, conditional formats, sparklines and links, in their old and their Excel 2010 forms.
    private void FollowInRules(Worksheet sheet, string home)
    {
        var rules = BesideCells(sheet).ToList();
        FollowInTexts(
            sheet,
            rules
                .Where(rule => rule.LocalName is "f" or "formula" or "formula1" or "formula2")
                .OfType<OpenXmlLeafTextElement>(),
            home,
            growth.WidenFixed
        );
        rules
            .OfType<Hyperlink>()
            .Where(link => link.Id is null)
            .ToList()
            .ForEach(link => FollowInAttribute(sheet, link, "location", growth.Move, home));
    }

    private void FollowInRanges()
    {
        foreach (var element in BesideCells(list.Root).ToList())
        {
            FollowInAttribute(
                list.Root,
                element,
                "sqref",
                element is Selection ? reference => reference : growth.Continue
            );
            FollowInAttribute(
                list.Root,
                element,
                "ref",
                element is AutoFilter or SortState or SortCondition ? growth.Continue : growth.Move
            );
            if (element is OpenXmlLeafTextElement { LocalName: "sqref", Parent.LocalName: var owner } range)
            {
                FollowInTexts(list.Root, [range], growth.Sheet, owner == "sparkline" ? growth.Move : growth.Continue);
            }
        }

        foreach (var table in list.Part.TableDefinitionParts.Select(part => part.Table!))
        {
            var isList = Ranges.Of(table.Reference).Contains(growth.Rows.FirstRow - 1, growth.Rows.FirstColumn);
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
        var drawings = book
            .Part.WorksheetParts.Select(sheet => sheet.DrawingsPart)
            .Concat(book.Part.ChartsheetParts.Select(sheet => sheet.DrawingsPart));
        foreach (
            var chart in drawings
                .OfType<DrawingsPart>()
                .SelectMany(drawing => drawing.ChartParts)
                .Select(part => part.ChartSpace!)
        )
        {
            FollowInTexts(
                chart,
                chart.Descendants<OpenXmlLeafTextElement>().Where(text => text.LocalName == "f"),
                home: null,
                growth.Move
            );
        }
    }

    // Pictures, charts, notes, pivot tables and page breaks go down with their cells.
    private void MoveAttachments()
    {
        var parts = list.Part.Parts.Select(pair => pair.OpenXmlPart).ToList();
        foreach (
            var root in parts
                .Where(part => part is WorksheetCommentsPart or WorksheetThreadedCommentsPart or PivotTablePart)
                .Select(part => part.RootElement!)
        )
        {
            root.Descendants().ToList().ForEach(element => FollowInAttribute(root, element, "ref", growth.Move));
        }

        parts.OfType<VmlDrawingPart>().ToList().ForEach(MoveNoteShapes);
        if (list.Part.DrawingsPart?.WorksheetDrawing is { } drawing)
        {
            drawing.Descendants<Drawing.FromMarker>().ToList().ForEach(corner => MovePicture(drawing, corner));
        }

        foreach (
            var pageBreak in list
                .Root.Elements<RowBreaks>()
                .SelectMany(all => all.Elements<Break>())
                .Where(pageBreak => pageBreak.Id is not null)
        )
        {
            pageBreak.Id = (uint)growth.RowOf((int)pageBreak.Id!.Value + 1, column: 1) - 1;
        }
    }

    private void MovePicture(Drawing.WorksheetDrawing drawing, Drawing.FromMarker corner)
    {
        if (IsPushed(corner.RowId!.Text, corner.ColumnId!.Text))
        {
            foreach (var row in corner.Parent!.Elements<Drawing.MarkerType>().Select(marker => marker.RowId!))
            {
                row.Text = Pushed(row.Text);
            }

            book.Touch(drawing);
        }
    }

    // VML is not always well-formed XML. Latin-1 carries every byte through unchanged.
    private void MoveNoteShapes(VmlDrawingPart part)
    {
        using var old = new StreamReader(
            part.GetStream(FileMode.Open, FileAccess.Read),
            Encoding.Latin1,
            detectEncodingFromByteOrderMarks: false
        );
        var shapes = NoteCell()
            .Replace(old.ReadToEnd(), note =>
                IsPushed(note.Groups[1].Value, note.Groups[3].Value)
                    ? Pushed(note.Groups[1].Value) + note.Groups[2].Value
                    : note.Value
            );
        old.Close();
        using var content = new MemoryStream(Encoding.Latin1.GetBytes(shapes));
        part.FeedData(content);
    }

    // Drawings count rows and columns from 0.
    private bool IsPushed(string row, string column) =>
        growth.Pushed!.Value.Contains(Number(row) + 1, Number(column) + 1);

    private string Pushed(string row) => (Number(row) + growth.Count).ToString(CultureInfo.InvariantCulture);

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<OpenXmlElement> BesideCells(Worksheet sheet) =>
        sheet
            .ChildElements.Where(child => child is not SheetData)
            .SelectMany(child => child.Descendants().Prepend(child));

    private void FollowInTexts(
        OpenXmlPartRootElement root,
        IEnumerable<OpenXmlLeafTextElement> formulas,
        string? home,
        Func<Reference, Reference> rule
    )
    {
        foreach (var formula in formulas)
        {
            if (growth.Rewrite(formula.Text, home, rule) is var text && text != formula.Text)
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
        if (
            element.GetAttributes().FirstOrDefault(attribute => attribute.LocalName == name).Value is { } old
            && growth.Rewrite(old, home ?? growth.Sheet, rule) is var text
            && text != old
        )
        {
            element.SetAttribute(new OpenXmlAttribute(name, "", text));
            book.Touch(root);
        }
    }

    [GeneratedRegex(@"(?<=:Row>)([0-9]{1,7})(</\w+:Row>\s*<\w+:Column>([0-9]{1,5}))")]
    private static partial Regex NoteCell();
}
