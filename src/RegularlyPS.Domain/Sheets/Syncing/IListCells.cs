namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>What only the file knows about a list's cells.</summary>
internal interface IListCells
{
    /// <summary>The empty columns to the right that the list could grow into, nearest first.</summary>
    IEnumerable<int> FreeColumns();

    /// <summary>Whether the cell holds a formula, or is merged with others.</summary>
    bool IsLocked(int row, int column);
}
