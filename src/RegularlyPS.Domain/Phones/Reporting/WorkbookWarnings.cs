using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Phones;

/// <summary>A workbook's warnings, sorted by whether a trip's one screen gives them.</summary>
/// <param name="Repeated">Those that the last trip has given.</param>
/// <param name="Postponed">Those for which there is no room. Some are found only once, so they are kept.</param>
internal sealed record WorkbookWarnings(List<string> Shown, List<string> Repeated, List<string> Postponed)
{
    // With the screen's own lines, these stay within its 24 lines, or 40 on a first trip.
    private const int UsualHeight = 8;
    private const int FirstHeight = 18;

    /// <summary>The shown ones, and then a count of the postponed.</summary>
    public IEnumerable<string> ToGive =>
        Postponed.Count == 0
            ? Shown
            : Shown.Append(
                $"The workbook has {Wording.Count(Postponed.Count, "more warning")}, which the next trips will give. "
                    + "To see all now, run this again with -Verbose."
            );

    public static int LinesOn(bool isFirstTrip) => isFirstTrip ? FirstHeight : UsualHeight;

    /// <param name="ofReading">Never postponed: they are few, and this trip acts on the guesses that they tell of.</param>
    /// <param name="lines">How many lines they may take.</param>
    public static WorkbookWarnings Of(
        IEnumerable<string> ofReading,
        IEnumerable<string> others,
        string workbook,
        StandingNotices notices,
        int lines
    )
    {
        var urgent = ofReading.Select(WithShortPlace).ToList();
        var sorted = new WorkbookWarnings([], [], []);
        foreach (var warning in urgent.Union(others.Select(WithShortPlace)))
        {
            if (notices.WasSaid(warning))
            {
                sorted.Repeated.Add(warning);
                continue;
            }

            lines -= ScreenText.HeightOfWarning(warning);
            var isShown = lines >= 0 || sorted.Shown.Count == 0 || urgent.Contains(warning);
            (isShown ? sorted.Shown : sorted.Postponed).Add(warning);
        }

        return sorted;

        string WithShortPlace(string warning) =>
            warning.StartsWith(workbook, StringComparison.Ordinal)
                ? Path.GetFileName(workbook) + warning[workbook.Length..]
                : warning;
    }
}
