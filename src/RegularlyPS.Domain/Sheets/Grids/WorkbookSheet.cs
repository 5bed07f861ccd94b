namespace RegularlyPS.Domain.Sheets.Grids;

/// <summary>A sheet. <paramref name="Read"/> stops after the given number of filled rows.</summary>
internal sealed record WorkbookSheet(
    string? Name,
    bool IsHidden,
    IReadOnlyList<SheetTable> Tables,
    Func<int, Grid> Read
);
