using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Domain.Phones;

/// <summary>A trip's changes, counted and sorted under their headings.</summary>
internal sealed class TripReport
{
    private const int HeadingWidth = 10;
    private const int LineWidth = ScreenText.Width - HeadingWidth;

    private readonly IReadOnlyList<string> _exports;
    private readonly string? _workbook;

    /// <param name="exports">The paths of the phones' files.</param>
    /// <param name="workbook">The path of the workbook that was synced, if any.</param>
    public TripReport(
        IReadOnlyList<RegularlyObject> changes,
        IReadOnlyList<string> exports,
        string? workbook,
        OwnerRenames renames
    )
    {
        (Changes, _exports, _workbook) = (changes, exports, workbook);
        Ticks = new TickCounts(changes, renames, PlaceOf);
    }

    public static TripReport Empty => new([], [], workbook: null, new OwnerRenames([]));

    public IReadOnlyList<RegularlyObject> Changes { get; }

    public TickCounts Ticks { get; }

    /// <summary>The headers of the columns that the workbook gains.</summary>
    public IReadOnlyList<string> NewColumns { get; init; } = [];

    public IReadOnlyList<RegularlyObject> Conflicts => [.. Changes.Where(IsConflict)];

    /// <summary>The changes that the sync reports each time, until the user pairs the row and the task.</summary>
    public IEnumerable<string> StandingNotices => Changes.Select(NoticeOf).OfType<string>();

    /// <summary>The text behind its heading.</summary>
    public static IEnumerable<string> Under(string heading, string text) =>
        ScreenText.Wrap(heading.PadRight(HeadingWidth) + text, HeadingWidth);

    /// <summary>So many of a heading's lines, of which the last counts the rest if they do not all fit.</summary>
    public static IEnumerable<string> Section(IReadOnlyList<TripLine> lines, int height)
    {
        var shown = lines.Count <= height ? lines.Count : height - 1;
        var texts = lines.Take(shown).Select(line => line.Fit(LineWidth)).ToList();
        if (shown < lines.Count)
        {
            texts.Add(shown > 0 ? $"and {lines.Count - shown} more" : $"{lines.Count} in all");
        }

        return texts.Select((text, index) => (index == 0 ? $"{lines[0].Heading}" : "").PadRight(HeadingWidth) + text);
    }

    /// <summary>The lines of each heading that has any. Chores come before tags.</summary>
    /// <param name="wasSaid">Whether the last trip has given a notice, which is then left out.</param>
    public List<List<TripLine>> Sections(Func<string, bool> wasSaid) =>
        [
            .. Changes
                .Where(change => NoticeOf(change) is not { } notice || !wasSaid(notice))
                .OrderBy(change =>
                    change is RegularlyMergeChange { Kind: RegularlyItemKind.Tag or RegularlyItemKind.Link }
                )
                .Select(LineOf)
                .OfType<TripLine>()
                .GroupBy(line => line.Heading)
                .OrderBy(section => section.Key)
                .Select(section => section.ToList()),
        ];

    public IEnumerable<string> TickLines() => Under("Ticks", Ticks.ToString());

    /// <summary>How to take the values that lost, if any did.</summary>
    public IEnumerable<string> PreferLines()
    {
        var sides = Conflicts.SelectMany(SidesToPrefer).Distinct().ToList();
        return sides.Count == 0
            ? []
            : Under("", $"To choose, run this again with -Prefer {string.Join(" or ", sides)}.");
    }

    public IEnumerable<string> WorkbookLines()
    {
        if (_workbook is null)
        {
            return [];
        }

        var written = Changes.OfType<RegularlySyncResult>().Where(change => change.Target == SyncSide.Sheet);
        var rows = written.DistinctBy(change => change.Id).Count();
        List<string> states = rows == 0 ? [] : [$"{Wording.Count(rows, "row")} brought up to date"];
        if (NewColumns.Count > 0)
        {
            states.Add($"{Wording.Count(NewColumns.Count, "column")} added ({string.Join(", ", NewColumns)})");
        }

        var first = states.FirstOrDefault("no row needed a change");
        return Under("Workbook", ScreenText.Fit($"{Path.GetFileName(_workbook)}: {first}", LineWidth))
            .Concat(states.Skip(1).SelectMany(state => Under("", state)));
    }

    private static bool IsConflict(RegularlyObject change) =>
        change
            is RegularlyMergeChange { Action: RegularlyMergeAction.Conflict }
                or RegularlySyncResult { Action: SyncAction.Conflict };

    private static string? NoticeOf(RegularlyObject change) =>
        change is RegularlySyncResult { Action: SyncAction.RowDeleted or SyncAction.TaskDeleted } unpaired
            ? $"{unpaired.Action} {unpaired.Id}"
            : null;

    // -Prefer does not make a deletion beat a use.
    private IEnumerable<string> SidesToPrefer(RegularlyObject conflict) =>
        conflict switch
        {
            RegularlyMergeChange { Field: null } => [],
            RegularlyMergeChange change => [ScriptText.Word(SideOf(change.Loser))],
            _ => [nameof(SyncSide.Sheet), nameof(SyncSide.Database)],
        };

    private TripLine? LineOf(RegularlyObject change) =>
        change is RegularlyMergeChange merged
            ? TripLine.Of(merged, PlaceOf(change), SideOf)
            : TripLine.Of((RegularlySyncResult)change, PlaceOf(change));

    private string SideOf(Origin? origin) =>
        origin is not null && _exports.Contains(origin.Path) ? origin.Name : nameof(SyncSide.Database);

    private string PlaceOf(RegularlyObject change) =>
        change switch
        {
            RegularlyMergeChange { Winner: { } phone } when _exports.Contains(phone.Path) => $"on {phone.Name}",
            RegularlyMergeChange merged when merged.Source is null || merged.Source != _workbook => "at the desk",
            _ => "in the workbook",
        };
}
