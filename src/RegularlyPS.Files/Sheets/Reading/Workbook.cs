using RegularlyPS.Domain.Sheets.Grids;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>A sheet. <paramref name="Read"/> stops after so many filled rows.</summary>
internal sealed record Worksheet(string? Name, bool IsHidden, IReadOnlyList<SheetTable> Tables, Func<int, Grid> Read);

/// <summary>A file of any kind, as sheets. A text file is one sheet without a name.</summary>
internal sealed record Workbook(FileKind Kind, IReadOnlyList<Worksheet> Sheets)
{
    public bool IsEncrypted { get; init; }

    public bool IsStrict { get; init; }

    public bool Is1904 { get; init; }

    public TextFile? Text { get; init; }
}

internal enum FileKind
{
    Text,
    Xlsx,
    Xls,
}
