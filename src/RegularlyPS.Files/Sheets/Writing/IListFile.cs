using RegularlyPS.Domain.Sheets.Syncing;

namespace RegularlyPS.Files.Sheets.Writing;

/// <summary>The file that holds an existing list: a workbook or text.</summary>
internal interface IListFile : IListCells, IDisposable
{
    /// <summary>Writes the whole file anew, with the edit made.</summary>
    void Save(ListEdit edit, IReadOnlyList<ListMemory> memories, Stream destination);
}
