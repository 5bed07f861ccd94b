using System.Globalization;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Files.Sheets.Memory;
using ZipPackage = RegularlyPS.Files.Sheets.Formats.ZipPackage;

namespace RegularlyPS.Files.Sheets.Writing.Workbooks;

/// <summary>A copy of a workbook in memory. Only the parts that were touched are written anew.</summary>
internal sealed class OpenWorkbook : IDisposable
{
    // The least that the SDK needs for a byte of a sheet's XML.
    private const int MemoryPerByte = 15;

    // The SDK calls itself for each level of XML, and an overflow of the stack ends PowerShell. Excel writes some 20.
    private const int DeepestXml = 200;

    private readonly string _path;
    private readonly EmptyRows _emptyRows;
    private readonly ZipPackage _zip;
    private readonly MemoryStream _bytes = new();
    private readonly SpreadsheetDocument _document;
    private readonly HashSet<OpenXmlPartRootElement> _touched = [];
    private readonly Dictionary<string, SheetCells> _cellsByPart = new(StringComparer.OrdinalIgnoreCase);
    private readonly CellStyles _styles;
    private readonly bool _from1904;

    public OpenWorkbook(string path, byte[] content)
    {
        _path = path;
        _emptyRows = new EmptyRows(new ZipPackage(path, content));
        _zip = new ZipPackage(path, _emptyRows.SetAside());
        _bytes.Write(_zip.Content);
        _document = SpreadsheetDocument.Open(_bytes, isEditable: true, new OpenSettings { AutoSave = false });
        Part = _document.WorkbookPart ?? throw new InvalidDataException("It holds no workbook.");
        foreach (var part in _document.GetAllParts().Where(IsLoadedUnasked))
        {
            RequireShallow(part);
        }

        _styles = new CellStyles(this);
        _from1904 = Root.WorkbookProperties?.Date1904?.Value ?? false;
    }

    public WorkbookPart Part { get; }

    public Workbook Root => Part.Workbook!;

    /// <summary>The sheets that an edit may bear on. One that holds only values, however many, is not loaded.</summary>
    public IReadOnlyList<(string Name, WorksheetPart Part)> SheetsWithReferences =>
        field ??= [.. Worksheets().Where(sheet => sheet.Name != MemorySheet.Name && MayReferToCells(sheet.Part))];

    public WorksheetPart? FindSheet(string name) =>
        Worksheets().FirstOrDefault(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Part;

    public SheetCells CellsOf(WorksheetPart sheet)
    {
        var part = NameOf(sheet);
        if (_cellsByPart.TryGetValue(part, out var known))
        {
            return known;
        }

        if (_zip.Has(part) && _zip.LengthOf(part) * MemoryPerByte > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            throw Problems.WorkbookTooLargeToEdit(_path).ToException();
        }

        RequireShallow(sheet);
        return _cellsByPart[part] = new SheetCells(sheet);
    }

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
                SuitStyle(cell, value is DateOnly ? NumberKind.Date : NumberKind.Plain);
                break;
            case TimeSpan time:
                cell.CellValue = new CellValue(time.TotalDays.ToString(CultureInfo.InvariantCulture));
                SuitStyle(cell, NumberKind.Time);
                break;
        }
    }

    public bool WrapsText(Cell cell) => cell.StyleIndex?.Value is { } style && _styles.WrapsText(style);

    /// <summary>Marks a part as one to be saved.</summary>
    public void Touch(OpenXmlPartRootElement root) => _touched.Add(root);

    public void RecalculateOnOpening()
    {
        Root.CalculationProperties ??= new CalculationProperties();
        Root.CalculationProperties.FullCalculationOnLoad = true;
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
            var roots = _document.GetAllParts().Select(part => part.RootElement);
            _touched.UnionWith(roots.OfType<OpenXmlPartRootElement>());
        }

        foreach (var root in _touched)
        {
            root.Save();
        }

        _document.Dispose();
        return _emptyRows.PutBack(_path, _bytes.ToArray(), part =>
            _cellsByPart.GetValueOrDefault(part)?.RowsPushed ?? 0
        );
    }

    public void Dispose()
    {
        _document.Dispose();
        _bytes.Dispose();
    }

    private static string NameOf(OpenXmlPart part) => Uri.UnescapeDataString(part.Uri.OriginalString).TrimStart('/');

    // Sheets are loaded by CellsOf, and the cells' texts and a pivot's records never, unless the workbook is Strict.
    private bool IsLoadedUnasked(OpenXmlPart part) =>
        part.ContentType.EndsWith("+xml", StringComparison.OrdinalIgnoreCase)
        && part is not ImagePart
        && (
            _document.StrictRelationshipFound
            || part is not (WorksheetPart or SharedStringTablePart or PivotTableCacheRecordsPart)
        );

    // A garbled part is no harm unless it is loaded, and then the SDK reports it.
    private bool NestsTooDeep(string part)
    {
        try
        {
            return _zip.Elements(part).Any(element => element.Depth > DeepestXml);
        }
        catch (XmlException)
        {
            return false;
        }
    }

    private void RequireShallow(OpenXmlPart part)
    {
        if (_zip.Has(NameOf(part)) && NestsTooDeep(NameOf(part)))
        {
            throw Problems
                .WorkbookNotEditable(_path, $"Its XML nests more than {DeepestXml} levels deep.")
                .ToException();
        }
    }

    private IEnumerable<(string Name, WorksheetPart Part)> Worksheets()
    {
        foreach (var sheet in Root.Sheets!.Elements<Sheet>())
        {
            if (Part.TryGetPartById(sheet.Id?.Value ?? "", out var part) && part is WorksheetPart worksheet)
            {
                yield return (sheet.Name?.Value ?? "", worksheet);
            }
        }
    }

    // A formula ends in "f>", in a cell and in the newer rules. The older rules spell the word out.
    private bool MayReferToCells(WorksheetPart sheet)
    {
        var part = NameOf(sheet);
        return _cellsByPart.ContainsKey(part)
            || !_zip.Has(part)
            || sheet.TableDefinitionParts.Any()
            || _zip.Mentions(part, "f>", "formula", "hyperlink");
    }

    /// <summary>Makes the cell show its number as what it is.</summary>
    private void SuitStyle(Cell cell, NumberKind kind)
    {
        var style = _styles.Suiting(cell.StyleIndex?.Value ?? 0, kind);
        cell.StyleIndex = style == 0 ? null : style;
    }
}
