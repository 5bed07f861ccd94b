using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Documents;

/// <summary>
/// <code>
/// ## Week 1
/// - Sweep the porch - Alex
/// ## Week 2
/// - Sweep the porch - Sam
/// </code>
/// Items under weeks or dates are the occurrences of a rota, or of a log.
/// </summary>
/// <param name="kind">Rota or Log.</param>
internal sealed class DatedItemsLayout(ChoreLayout kind, SheetArea area, List<DocumentItem> items) : ListLayout
{
    private readonly FoundChores _found = new(area.Grid, area.Rules.Corrections);

    public override ChoreLayout Kind => kind;

    public override string Evidence => "the items stand under dates";

    public override Fit Fit => kind == ChoreLayout.Log ? FitAsLog() : FitAsRota();

    private DocumentSection FirstTime => items[0].Section.Time!;

    private List<object?> Times => field ??= items.ConvertAll(object? (item) => item.Section.Time!.Title);

    private Timeline? Timeline => field ??= Timeline.Read(Times, "", area.Rules.Corrections.Culture);

    private bool HasBoxes => items.Exists(item => item.IsTicked is not null);

    private bool IsCalledLog =>
        LogEntries.AreCalledLog(area.Grid, FirstTime.Upwards().Skip(1).Select(section => section.Title!));

    /// <summary>
    /// The items that stand under times. Beside other chores, they count only if a frequency heads them.
    /// </summary>
    public static List<DocumentItem> DatedAmong(List<DocumentItem> items, bool hasTableOfPeriods)
    {
        var timed = items.FindAll(item => item.Text.Frequency is null && item.Section.Time is not null);
        var hasOtherChores = hasTableOfPeriods || items.Except(timed).Any(item => item.Frequency is not null);
        return timed.FindAll(item => !hasOtherChores || item.Frequency is not null);
    }

    public override ListReading ToReading()
    {
        var place = area.Grid.PlaceOf(FirstTime.Row);
        if (kind == ChoreLayout.Log)
        {
            LogEntries.Collapse(Entries(), place, null, _found);
        }
        else
        {
            RotaOccurrences.Collapse(kind, place, Timeline!, Turns(), _found, mayBeLog: FitAsLog() != Fit.None);
        }

        return _found.ToReading(kind, area.Bounds with { Place = place }, new([]));
    }

    // Weeks make a rota even if no chore comes twice, since it then starts over.
    private Fit FitAsRota()
    {
        if (Timeline is null)
        {
            return Fit.None;
        }

        return Timeline.NamesWeek(FirstTime.Title!) || RotaOccurrences.Repeats(Turns()) > 0 ? Fit.Form : Fit.OnRequest;
    }

    private Fit FitAsLog()
    {
        if (!Times.Most(time => area.Rules.Types.Of(time)!.IsDay))
        {
            return Fit.None;
        }

        var saysDone = HasBoxes ? Entries().Exists(entry => entry.IsDone) : IsCalledLog;
        return saysDone ? Fit.FormAndWords : Fit.OnRequest;
    }

    private List<RotaOccurrence> Turns() =>
        [.. items.Select((item, i) => new RotaOccurrence(item.ToChore(_found), Timeline![i]))];

    // Without boxes, a name says who did the chore, and nothing of its owners.
    private List<LogEntry> Entries()
    {
        var (hasBoxes, isCalledLog) = (HasBoxes, IsCalledLog);
        return [.. items.Select(item => item.ToChore(_found)).Select(EntryOf)];

        LogEntry EntryOf(ChoreRow chore, int i) =>
            new(
                chore with
                {
                    Owners = hasBoxes ? chore.Owners : null,
                    Details = null,
                },
                Times[i],
                IsDone: !hasBoxes || (items[i].IsTicked ?? isCalledLog),
                chore.Owners ?? [],
                chore.Details
            );
    }
}
