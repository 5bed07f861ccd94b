namespace RegularlyPS.Files.Reports.Chart;

/// <summary>
/// A size of type and a number of columns, and the room that things take in them. Lengths are in ems, unless their
/// name says millimetres. The style sheet takes its measures from here.
/// </summary>
internal sealed record ChartStyle(double Points, int Columns, int Days, bool HasFootnote)
{
    public const int MarginMillimetres = 12;

    // What is left inside the margins of both A4, which is narrower, and Letter, which is shorter.
    private const double ShortSideMillimetres = 210 - (2 * MarginMillimetres);
    private const double LongSideMillimetres = 279 - (2 * MarginMillimetres);
    private const double TitleAndLegendMillimetres = 18;
    private const double FootnoteMillimetres = 4;
    private const double GutterMillimetres = 6;
    private const double MillimetresInPoint = 25.4 / 72;

    /// <summary>The rule under a row, which is one pixel.</summary>
    private const double RuleMillimetres = 0.27;

    private const int MostDaysUpright = 14;

    /// <summary>From this size down, rows are set close.</summary>
    private const double SmallPoints = 8;

    private const double NarrowestDay = 1.6;
    private const double WidestDay = 3;
    private const double NarrowestName = 12;

    public bool IsLandscape => Days > MostDaysUpright;

    public double PageWidthMillimetres => IsLandscape ? LongSideMillimetres : ShortSideMillimetres;

    public double ColumnHeight =>
        Ems(
            (IsLandscape ? ShortSideMillimetres : LongSideMillimetres)
                - TitleAndLegendMillimetres
                - (HasFootnote ? FootnoteMillimetres : 0)
        );

    public double ColumnWidth => Ems(PageWidthMillimetres - ((Columns - 1) * GutterMillimetres)) / Columns;

    public double DayWidth => Math.Clamp((ColumnWidth - AmpleName) / Days, NarrowestDay, WidestDay);

    public double NameWidth => ColumnWidth - (Days * DayWidth);

    public bool LeavesRoomForNames => NameWidth >= NarrowestName;

    public double LineHeight => IsSmall ? 1.1 : 1.2;

    /// <summary>Above, below and after the text of a row.</summary>
    public double Padding => IsSmall ? 0.16 : 0.3;

    /// <summary>A person's name and the days, with the space that sets the block off from the one above.</summary>
    public double HeadingHeight => IsSmall ? 3 : 3.4;

    public double TotalsHeight => HeightOf(lines: 1);

    /// <summary>
    /// The day columns are widened only while the name column stays wider than this. In small type names get more
    /// width, since each wrapped name costs a line.
    /// </summary>
    private double AmpleName => IsSmall ? 32 : 22;

    private bool IsSmall => Points <= SmallPoints;

    public double RowHeight(ChartRow row) =>
        HeightOf(TextWrapping.Needed($"{row.Name} {row.Note}", NameWidth - Padding));

    private double HeightOf(int lines) => (lines * LineHeight) + (2 * Padding) + Ems(RuleMillimetres);

    private double Ems(double millimetres) => millimetres / (Points * MillimetresInPoint);
}
