using System.Globalization;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// Worksheets called Daily, Weekly and Monthly, each with a list of chores. It spans a workbook, so the choice of
/// sheets asks it, and not <see cref="LayoutChoice"/>.
/// </summary>
internal static class WorksheetsLayout
{
    /// <summary>"Weekly jobs" is a frequency. "March" is more likely a page of a diary.</summary>
    public static Frequency? FrequencyOf(string? sheet) =>
        sheet is not null && TitleText.Frequency(sheet) is { IsExact: true } frequency && !IsMonth(frequency)
            ? frequency
            : null;

    /// <summary>
    /// The lists of one such sheet, whose rows get its frequency where they have no period of their own.
    /// </summary>
    /// <param name="found">What the sheet gives by itself. It may have no header, and give nothing.</param>
    public static List<FoundList> ListsOn(Grid grid, List<FoundList> found)
    {
        var frequency = FrequencyOf(grid.Sheet)!;
        if (found.Count > 0)
        {
            return found.ConvertAll(list => list with { Blocks = [.. list.Blocks.Select(WithFrequency)] });
        }

        var rows = SectionsLayout.OfRows(grid, frequency);
        return rows.Fit == LayoutFit.None ? [] : [new(grid, null, [WithFrequency(rows.ToPlainList())])];

        Block WithFrequency(Block block) =>
            block with
            {
                Fit = block.Fit == HeaderFit.NameOrId ? HeaderFit.Reshaped : block.Fit,
                Frequency = frequency,
                Layout = block.Layout is ChoreLayout.List or ChoreLayout.Sections
                    ? ChoreLayout.Worksheets
                    : block.Layout,
            };
    }

    /// <summary>Read together, they are no one list that could be written to.</summary>
    public static List<FoundList> Together(List<FoundList> lists) =>
        lists.ConvertAll(list =>
            list with
            {
                Blocks = [.. list.Blocks.Select(block => block with { IsReshaped = true })],
            }
        );

    private static bool IsMonth(Frequency frequency) =>
        MonthNames.Find(Words.Key(frequency.Phrase), CultureInfo.InvariantCulture) is not null;
}
