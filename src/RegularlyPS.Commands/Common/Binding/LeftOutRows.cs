using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Puts the rows that Import-ChoreSheet rejected back in their places, so that their namesakes do not take their tasks.
/// </summary>
internal sealed class LeftOutRows
{
    // How many of each import's rejected rows have been returned already.
    private readonly Dictionary<ImportedRows, int> _given = [];

    /// <summary>
    /// The rejected rows that stood above this row in its sheet, and that no earlier call has returned.
    /// </summary>
    public IEnumerable<ChoreRow> Before(Piped row) =>
        ImportedRows.OriginOfCopy(row) is { Import.LeftOut.Count: > 0 } origin
            ? UpTo(origin.Import, origin.LeftOutBefore)
            : [];

    public List<ChoreRow> Rest() => [.. _given.Keys.ToList().SelectMany(import => UpTo(import, import.LeftOut.Count))];

    private List<ChoreRow> UpTo(ImportedRows import, int count)
    {
        var start = _given.GetValueOrDefault(import);
        var end = Math.Max(start, count);
        _given[import] = end;
        return import.LeftOut[start..end];
    }
}
