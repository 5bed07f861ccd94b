using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>A copy of a workbook in memory. Only the parts that were touched are written anew; the others keep their bytes.</summary>
internal sealed class OpenWorkbook : IDisposable
{
    private readonly MemoryStream _bytes = new();
    private readonly SpreadsheetDocument _document;
    private readonly HashSet<OpenXmlPartRootElement> _touched = [];
    private readonly Dictionary<WorksheetPart, SheetCells> _cells = [];
    private readonly CellStyles _styles;
    private readonly bool _from1904;

    public OpenWorkbook(byte[] content)
    {
        _bytes.Write(content);
        _document = SpreadsheetDocument.Open(_bytes, isEditable: true, new OpenSettings { AutoSave = false });
        Part = _document.WorkbookPart ?? throw new InvalidDataException("It holds no workbook.");
        _styles = new CellStyles(this);
        _from1904 = Root.WorkbookProperties?.Date1904?.Value ?? false;
    }

    public WorkbookPart Part { get; }

    public Workbook Root => Part.Workbook!;

    public IEnumerable<(string Name, WorksheetPart Part)> Worksheets =>
        from sheet in Root.Sheets!.Elements<Sheet>()
        let part = Part.TryGetPartById(sheet.Id?.Value ?? "", out var found) ? found as WorksheetPart : null
        where part is not null
        select (sheet.Name?.Value ?? "", part);

    public WorksheetPart? FindSheet(string name) =>
        Worksheets.FirstOrDefault(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Part;

    public SheetCells CellsOf(WorksheetPart sheet) =>
        _cells.GetValueOrDefault(sheet) ?? (_cells[sheet] = new SheetCells(sheet));

    public WorksheetPart AddHiddenSheet(string name)
    {
        var part = Part.AddNewPart<WorksheetPart>();
        var id = Root.Sheets!.Elements<Sheet>().Max(sheet => sheet.SheetId?.Value ?? 0) + 1;
        Root.Sheets.AppendChild(
            new Sheet
            {
                Name = name,
                SheetId = id,
                State = SheetStateValues.Hidden,
                Id = Part.GetIdOfPart(part),
            }
        );
        Touch(Root);
        return part;
    }

    /// <summary>Gives a cell its value, or a formula cell its stored result. The cell keeps its look.</summary>
    public void Write(Cell cell, object? value)
    {
        var stored = value is DateOnly day ? WorkbookText.Serial(day, _from1904) : value;
        (cell.DataType, cell.CellValue, cell.InlineString, cell.ValueMetaIndex) = (null, null, null, null);
        switch (stored)
        {
            case string text when cell.CellFormula is not null:
                (cell.DataType, cell.CellValue) = (CellValues.String, new CellValue(WorkbookText.Escape(text)));
                break;
            case string text:
                cell.DataType = CellValues.InlineString;
                cell.InlineString = new InlineString(
                    new Text(WorkbookText.Escape(text)) { Space = SpaceProcessingModeValues.Preserve }
                );
                break;
            case bool flag:
                (cell.DataType, cell.CellValue) = (CellValues.Boolean, new CellValue(flag ? "1" : "0"));
                break;
            case long number:
                cell.CellValue = new CellValue(number.ToString(CultureInfo.InvariantCulture));
                Suit(cell, isDate: value is DateOnly);
                break;
        }
    }

    /// <summary>Makes the cell show a number as a date, or not as one.</summary>
    private void Suit(Cell cell, bool isDate)
    {
        var style = _styles.Suiting(cell.StyleIndex?.Value ?? 0, isDate);
        cell.StyleIndex = style == 0 ? null : style;
    }

    public void Touch(OpenXmlPartRootElement root) => _touched.Add(root);

    public void RecalculateOnOpening()
    {
        (Root.CalculationProperties ??= new CalculationProperties()).FullCalculationOnLoad = true;
        Touch(Root);

        // Excel calls a workbook corrupt if this lists a cell without a formula, and rebuilds it if it is missing.
        if (Part.CalculationChainPart is { } chain)
        {
            Part.DeletePart(chain);
        }
    }

    /// <summary>The workbook as a file. This closes it.</summary>
    public byte[] Save()
    {
        // The SDK reads Strict as the ordinary dialect, and a file must not mix the two.
        if (_document.StrictRelationshipFound)
        {
            Root.Conformance = null;
            _touched.UnionWith(
                _document.GetAllParts().Select(part => part.RootElement).OfType<OpenXmlPartRootElement>()
            );
        }

        foreach (var root in _touched)
        {
            root.Save();
        }

        _document.Dispose();
        return _bytes.ToArray();
    }

    public void Dispose()
    {
        _document.Dispose();
        _bytes.Dispose();
    }
}
