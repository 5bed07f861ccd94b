using System.Globalization;
using System.Text;
using RegularlyPS.Domain.Statistics;

namespace RegularlyPS.Files.Reports.Html;

/// <summary>A task's latest gaps as three SVG paths: a stroke up if late, down if early, a dot if on the day.</summary>
internal sealed record GapStrokes(string Late, string Early, string Exact, string InWords)
{
    private const int GapsShown = 24;

    // In the units of the drawing, which is 170 by 36.
    private const int FirstX = 4;
    private const int Step = 7;
    private const int Baseline = 18;
    private const int ShortestStroke = 2;
    private const int LongestStroke = 15;

    public static GapStrokes Of(RegularlyStatistics task)
    {
        var gaps = Gaps.Between(task.History.Days, task.Task.Row).TakeLast(GapsShown).ToArray();
        var late = new SvgPath();
        var early = new SvgPath();
        var exact = new SvgPath();

        // The newest gap is always at the right edge.
        var x = FirstX + ((GapsShown - gaps.Length) * Step);
        foreach (var gap in gaps)
        {
            // Without a period, nothing is early or late.
            var periodsLate = task.Period > 0 ? (gap / (double)task.Period) - 1 : 0;
            var path = periodsLate switch
            {
                > 0 => late,
                < 0 => early,
                _ => exact,
            };
            path.AddStroke(x, Height(periodsLate));
            x += Step;
        }

        var inWords =
            $"Of the latest {ReportWording.Count(gaps.Length, "gap")}: "
            + $"{late.Strokes} late, {exact.Strokes} on the day, {early.Strokes} early.";
        return new GapStrokes(late.ToString(), early.ToString(), exact.ToString(), inWords);
    }

    /// <summary>A stroke has its full length when the gap is early or late by a whole period or more.</summary>
    private static int Height(double periodsLate)
    {
        var share = Math.Min(Math.Abs(periodsLate), 1);
        var length = (int)Math.Round(ShortestStroke + (share * (LongestStroke - ShortestStroke)));
        return Math.Sign(periodsLate) * length;
    }

    private sealed class SvgPath
    {
        private readonly StringBuilder _commands = new();

        public int Strokes { get; private set; }

        public void AddStroke(int x, int height)
        {
            _commands.Append(CultureInfo.InvariantCulture, $"M{x} {Baseline}v{-height}");
            Strokes++;
        }

        public override string ToString() => _commands.ToString();
    }
}
