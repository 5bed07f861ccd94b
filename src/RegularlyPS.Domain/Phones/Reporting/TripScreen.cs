namespace RegularlyPS.Domain.Phones;

/// <summary>Lays a trip out so that it fits a terminal together with its warnings. What does not fit is counted.</summary>
internal sealed class TripScreen(TripReport report)
{
    private const int UsualHeight = 24;
    private const int TallestHeight = 40;

    // PowerShell frames a view in blank lines, and the prompt follows.
    private const int FrameHeight = 3;

    // More would hide what matters, even on a screen that has room.
    private const int MostMinorLines = 6;

    private const int AdviceIndent = 2;

    /// <summary>Whether the last trip has given a standing notice.</summary>
    public Func<string, bool> WasSaid { get; init; } = _ => false;

    /// <summary>The warnings that stand above the screen.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>What else there is to know, such as where a new database lies.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public bool IsFirstTrip { get; init; }

    /// <summary>The ticks and the conflicts, to end a list of all changes with. Nothing if there are neither.</summary>
    public IEnumerable<string> Totals()
    {
        var conflicts = report.Sections(WasSaid).Find(section => section[0].Heading == TripHeading.Conflict) ?? [];
        return report.Ticks.IsEmpty && conflicts.Count == 0
            ? []
            : [.. report.TickLines(), .. TripReport.Section(conflicts, UsualHeight / 2), .. report.PreferLines()];
    }

    public IEnumerable<string> Whole(IReadOnlyList<string> advice)
    {
        List<string> top = [.. report.TickLines()];
        List<string> prefer = [.. report.PreferLines()];
        List<string> bottom =
        [
            .. report.WorkbookLines(),
            .. Notes.SelectMany((note, index) => TripReport.Under(index == 0 ? "Note" : "", note)),
        ];
        if (advice.Count > 0)
        {
            bottom.AddRange(["", .. advice.SelectMany(line => ScreenText.Wrap(line, AdviceIndent))]);
        }

        var warningHeight = Warnings.Sum(ScreenText.HeightOfWarning);
        var sections = report.Sections(WasSaid);
        var heights = Heights(sections, taken: FrameHeight + warningHeight + top.Count + prefer.Count + bottom.Count);
        foreach (var (section, height) in sections.Zip(heights))
        {
            top.AddRange(TripReport.Section(section, height));
            top.AddRange(section[0].Heading == TripHeading.Conflict ? prefer : []);
        }

        return [.. top, .. bottom];
    }

    // Each heading gets a line, and then those that have more take turns. A value that lost a conflict is shown nowhere
    // else, so conflicts may also make the screen taller.
    private int[] Heights(List<List<TripLine>> sections, int taken)
    {
        var heights = sections.Select(_ => 1).ToArray();
        Grow(TallestHeight - MostMinorLines, section => section[0].Heading == TripHeading.Conflict ? section.Count : 0);
        var screen = IsFirstTrip ? TallestHeight : UsualHeight;
        Grow(screen, section => section[0].Heading <= TripHeading.Deleted ? section.Count : 0);
        Grow(screen, section => Math.Min(section.Count, MostMinorLines));
        return heights;

        void Grow(int screenHeight, Func<List<TripLine>, int> wanted)
        {
            while (taken + heights.Sum() < screenHeight)
            {
                var tooShort = Enumerable
                    .Range(0, heights.Length)
                    .Where(index => heights[index] < wanted(sections[index]));
                if (!tooShort.Any())
                {
                    return;
                }

                heights[tooShort.MinBy(index => heights[index])]++;
            }
        }
    }
}
