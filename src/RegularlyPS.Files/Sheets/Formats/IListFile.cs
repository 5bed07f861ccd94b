using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Files.Sheets.Formats;

/// <summary>A file of a format that can be written too, and the list in it: a workbook or delimited text.</summary>
internal interface IListFile : IListCells, IDisposable
{
    /// <summary>Writes the whole file anew, with the edit made.</summary>
    void Save(ListEdit edit, IReadOnlyList<ListMemory> memories, Stream destination);
}
