using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Formats;

/// <summary>A file of any kind, as sheets. Delimited text is one sheet without a name.</summary>
internal record Workbook(FileKind Kind, IReadOnlyList<WorkbookSheet> Sheets)
{
    public bool IsEncrypted { get; init; }
}

internal enum FileKind
{
    Text,
    Xlsx,
    Xlsb,
    Xls,
    Ods,
    Markdown,
}
