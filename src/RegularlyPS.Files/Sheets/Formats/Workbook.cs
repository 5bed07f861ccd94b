using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Formats;

/// <summary>A sheet. <paramref name="Read"/> stops after the given number of filled rows.</summary>
internal sealed record Worksheet(string? Name, bool IsHidden, IReadOnlyList<SheetTable> Tables, Func<int, Grid> Read);

/// <summary>A file of any kind, as sheets. Delimited text is one sheet without a name.</summary>
internal record Workbook(FileKind Kind, IReadOnlyList<Worksheet> Sheets)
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
