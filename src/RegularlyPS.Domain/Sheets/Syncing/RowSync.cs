using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A row and its stored task in a sync: which way each field goes, and the edit that this means for the task.</summary>
internal sealed class RowSync
{
    // Enough to know an export that has missed this many edits of one field.
    private const int MostReplacements = 8;

    private readonly RowPair _pair;
    private readonly Dictionary<ChoreField, Flow> _flows = [];

    public RowSync(RowPair pair, FieldValues stored, SyncSide? prefer)
    {
        (_pair, Stored) = (pair, stored);
        foreach (var field in FieldValues.Definitions)
        {
            if (
                stored[field] is { } value
                && ThreeWay.Decide(field, pair.Sheet[field]!, value, pair.Remembered) is not Flow.None and var flow
            )
            {
                _flows[field] =
                    flow != Flow.Conflict || prefer is null ? flow
                    : prefer == SyncSide.Sheet ? Flow.ToDatabase
                    : Flow.ToSheet;
            }
        }
    }

    /// <summary>The task before the sync.</summary>
    public FieldValues Stored { get; }

    public Flow FlowOf(ChoreField field) => _flows.GetValueOrDefault(field);

    public TaskEdit Edit(IReadOnlyList<string> addTags)
    {
        var row = _pair.Row.Row;
        var values = new ChoreRow
        {
            Place = row.Place,
            Period = Takes(ChoreField.Period) ? row.Period : null,
            Owners = Takes(ChoreField.Owner) ? row.Owners : null,
            Room = Takes(ChoreField.Room) ? row.Room : null,
            Tags = Takes(ChoreField.Tags) ? row.Tags : null,
            LastPerformed = row.LastPerformed,
            FirstDue = Takes(ChoreField.FirstDue) ? row.FirstDue : null,
            Details = Takes(ChoreField.Details) ? row.Details : null,
            NotificationsEnabled = Takes(ChoreField.NotificationsEnabled) ? row.NotificationsEnabled : null,
            NotificationTime = Takes(ChoreField.NotificationTime) ? row.NotificationTime : null,
            NotificationPeriod = Takes(ChoreField.NotificationPeriod) ? row.NotificationPeriod : null,
            AddTags = _pair.Remembered is null ? addTags : null,
        };
        return new(_pair.Task, values)
        {
            NewName = Takes(ChoreField.Name) ? row.Name : null,
            Clear =
                Erases(ChoreField.Details, Erasable.Details)
                | Erases(ChoreField.FirstDue, Erasable.FirstDue)
                | Erases(ChoreField.NotificationTime, Erasable.NotificationTime)
                | Erases(ChoreField.NotificationPeriod, Erasable.NotificationPeriod),
        };
    }

    /// <summary>The tags that the sheet takes off. Without a memory or an id, a Tags cell only adds, as it does in a load.</summary>
    public HashSet<string> DroppedTags(IReadOnlyList<string> addTags)
    {
        var row = _pair.Row.Row;
        var replacesTags =
            Takes(ChoreField.Tags)
            && (_pair.Remembered?.Agreed[ChoreField.Tags] is not null || row.Id == _pair.Task!.Id);
        string[] shown =
        [
            .. Takes(ChoreField.Owner) ? TagList.Parse(Stored[ChoreField.Owner]!).AsEnumerable() : [],
            .. Takes(ChoreField.Room) ? [Stored[ChoreField.Room]!] : Array.Empty<string>(),
            .. replacesTags ? TagList.Parse(Stored[ChoreField.Tags]!).AsEnumerable() : [],
        ];
        return shown
            .Except(
                [.. row.Owners ?? [], row.Room ?? "", .. row.Tags ?? [], .. _pair.Remembered is null ? addTags : []],
                Names.Comparer
            )
            .ToHashSet(Names.Comparer);
    }

    /// <summary>
    /// The values by which an older export gives itself away. What a sync replaced in the database stays until the database
    /// shows an edit of its own; what it replaced in the sheet stays only until the next sync that changes anything.
    /// </summary>
    public IReadOnlyList<Replacement> Replaced(FieldValues agreed, bool syncChangesAnything)
    {
        var kept = (_pair.Remembered?.Replaced ?? []).Where(old =>
            FlowOf(old.Field) == Flow.Conflict
            || (FlowOf(old.Field) != Flow.ToSheet && (old.Side == SyncSide.Database || !syncChangesAnything))
        );
        var fresh = _flows.SelectMany(flow =>
            (flow.Value, _pair.Remembered?.Agreed[flow.Key]) switch
            {
                (Flow.ToDatabase, var old) =>
                [
                    new(flow.Key, old ?? Stored[flow.Key]!, SyncSide.Database),
                    new(flow.Key, Stored[flow.Key]!, SyncSide.Database),
                ],
                (Flow.ToSheet, { } old) => [new(flow.Key, old, SyncSide.Sheet)],
                _ => Array.Empty<Replacement>(),
            }
        );
        return
        [
            .. kept.Concat(fresh)
                .Distinct()
                .Where(old => agreed[old.Field] is { } now && !FieldValues.Same(old.Field, old.Value, now))
                .GroupBy(old => old.Field)
                .SelectMany(field => field.TakeLast(MostReplacements)),
        ];
    }

    private bool Takes(ChoreField field) => FlowOf(field) == Flow.ToDatabase;

    private Erasable Erases(ChoreField field, Erasable what) =>
        Takes(field) && _pair.Sheet[field] == "" ? what : Erasable.None;
}
