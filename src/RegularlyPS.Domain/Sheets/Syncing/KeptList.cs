using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A list as an export or a sync finds it. <paramref name="Memory"/> is null before the first.</summary>
internal sealed record KeptList(ChoreList List, ListMemory? Memory, IListCells Cells);
