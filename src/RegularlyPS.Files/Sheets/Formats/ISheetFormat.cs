namespace RegularlyPS.Files.Sheets.Formats;

/// <summary>A kind of file that can hold a chore list. Each has a folder here.</summary>
internal interface ISheetFormat
{
    /// <summary>The file as sheets of cells, or null if it is of another kind.</summary>
    Workbook? TryOpen(SheetSource source);
}
