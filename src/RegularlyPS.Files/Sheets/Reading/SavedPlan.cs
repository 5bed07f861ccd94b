using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>Knows the rows of Get-ChorePlan in a file of any format. They would pass for a rota.</summary>
internal static class SavedPlan
{
    // A title may stand above the header.
    private const int RowsLookedAt = 5;

    private static readonly string[] Headers = ["Date", "Id", "Name", "Turn", "Room", "Minutes", "Due"];

    /// <summary>The reading, or a refusal if it takes in a plan and the user has not said how to read that.</summary>
    public static FileReading Refusing(string path, FileReading reading, Corrections corrections)
    {
        var isCorrected = corrections.Map.Count > 0 || corrections.Layout is not null;
        var grids = reading.Lists.Count > 0 ? reading.Lists.Select(list => list.Grid) : reading.Seen;
        return !isCorrected && grids.Any(grid => grid.Rows.Take(RowsLookedAt).Any(IsHeader))
            ? new([], [], reading.Seen, Problems.FileIsPlan(path))
            : reading;
    }

    private static bool IsHeader(GridRow row) => !Headers.Except(row.Cells.OfType<string>()).Any();
}
