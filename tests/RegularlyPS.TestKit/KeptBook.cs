using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace RegularlyPS.TestKit;

/// <summary>A workbook as a household keeps it: typed into, saved and looked at with another library than the module's.</summary>
public sealed partial class KeptBook(string path)
{
    public string Path => path;

    /// <summary>Makes the sheet "House" from A1 down. Bars part the cells, which are numbers, ISO dates, =formulas or text.</summary>
    public static KeptBook Create(string path, string[] rows, Action<IXLWorksheet>? decorate = null)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("House");
        foreach (var (index, row) in rows.Index())
        {
            Type(sheet.Cell(index + 1, 1), row);
        }

        decorate?.Invoke(sheet);
        book.SaveAs(path, validate: false, evaluateFormulae: true);
        return new(path);
    }

    /// <summary>Types into this cell and those to its right.</summary>
    public static void Type(IXLCell first, string cells)
    {
        foreach (var (index, text) in cells.Split('|').Index())
        {
            var cell = first.CellRight(index);
            if (text.StartsWith('='))
            {
                cell.FormulaA1 = text;
                continue;
            }

            cell.Value =
                text == "" ? Blank.Value
                : double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number
                : DateTime.TryParseExact(
                    text,
                    "yyyy-MM-dd",
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out var day
                )
                    ? day
                : text;
        }
    }

    public void Type(string address, string cells) => Edit(sheet => Type(sheet.Cell(address), cells));

    /// <summary>Edits the first sheet and saves.</summary>
    public void Edit(Action<IXLWorksheet> edit)
    {
        using var book = new XLWorkbook(path);
        edit(book.Worksheet(1));
        book.SaveAs(path, validate: false, evaluateFormulae: true);
    }

    /// <summary>The range's rows, in the notation of <see cref="Create"/>.</summary>
    public string[] Rows(string range, int sheet = 1)
    {
        using var book = new XLWorkbook(path);
        return [.. book.Worksheet(sheet).Range(range).Rows().Select(row => string.Join('|', row.Cells().Select(Show)))];
    }

    /// <summary>What the Open XML SDK's validator finds.</summary>
    public string[] Faults()
    {
        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        return
        [
            .. new OpenXmlValidator(FileFormatVersions.Microsoft365)
                .Validate(document)
                .Select(fault => $"{fault.Part?.Uri}: {fault.Description}"),
        ];
    }

    /// <summary>The text of the parts whose names hold this, without the prefix that the SDK gives elements.</summary>
    public string Part(string name)
    {
        using var zip = ZipFile.OpenRead(path);
        return Prefix()
            .Replace(
                string.Concat(
                    zip.Entries.Where(entry =>
                            entry.FullName.Contains(name, StringComparison.Ordinal)
                            && !entry.FullName.Contains("_rels", StringComparison.Ordinal)
                        )
                        .Select(Read)
                ),
                ""
            );
    }

    /// <summary>Rewrites a part, for what no library will write.</summary>
    public void Patch(string name, string pattern, string replacement)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Update);
        var entry = zip.GetEntry(name);
        var text = entry is null ? "" : Read(entry);
        entry?.Delete();
        using var writer = new StreamWriter(zip.CreateEntry(name).Open());
        writer.Write(
            Regex.IsMatch(text, pattern)
                ? Regex.Replace(text, pattern, replacement)
                : throw new ArgumentException($"Not found in {name}: {pattern}")
        );
    }

    private static string Read(ZipArchiveEntry entry)
    {
        using var reader = new StreamReader(entry.Open());
        return reader.ReadToEnd();
    }

    private static string Show(IXLCell cell) =>
        cell.HasFormula ? $"={cell.FormulaA1}"
        : cell.Value.IsDateTime ? cell.GetDateTime().ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
        : cell.Value.ToString(CultureInfo.InvariantCulture);

    [GeneratedRegex("(?<=</?)x:")]
    private static partial Regex Prefix();
}
