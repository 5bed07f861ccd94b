using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A row and its stored task in a sync: which way each field goes, and what that does to the task.</summary>
internal sealed class RowSync
{
    // Enough to know an export that has missed this many edits of one field.
    private const int MostReplacements = 8;

    private static readonly ChoreField[] DueFollows =
    [
        ChoreField.Period,
        ChoreField.LastPerformed,
        ChoreField.FirstDue,
    ];

    private readonly RowPair _pair;
    private readonly ThreeWay _threeWay;
    private readonly Dictionary<ChoreField, Flow> _flows = [];

    /// <param name="isDueLocked">Whether the Due cell is a formula. Asking opens the workbook a second time.</param>
    public RowSync(RowPair pair, FieldValues stored, ThreeWay threeWay, SyncSide? prefer, Func<bool> isDueLocked)
    {
        _pair = pair;
        _threeWay = threeWay;
        Stored = stored;
        foreach (var field in FieldValues.Definitions)
        {
            if (stored[field] is { } value)
            {
                Settle(field, threeWay.Decide(pair, field, value), prefer);
            }
        }

        if (stored[ChoreField.Due] is { } due && due != pair.Sheet[ChoreField.Due])
        {
            Settle(ChoreField.Due, isDueLocked() ? Flow.ToSheet : FlowOfDue(due), prefer);
        }
    }

    /// <summary>The task before the sync.</summary>
    public FieldValues Stored { get; }

    /// <summary>A field is back at a value that was written over, and nothing says why.</summary>
    public bool SuggestsOlderExport { get; private set; }

    public Flow FlowOf(ChoreField field) => _flows.GetValueOrDefault(field);

    public TaskEdit Edit(IReadOnlyList<string> addTags, DateOnly? dayToLog)
    {
        var row = _pair.Chore;
        var values = new ChoreRow
        {
            Place = row.Place,
            Values = PlainValues.Of(field => Takes(field.AsColumn()) ? row.Values[field] : null),
            Owners = Takes(ChoreField.Owner) ? row.Owners : null,
            Room = Takes(ChoreField.Room) ? row.Room : null,
            Tags = Takes(ChoreField.Tags) ? row.Tags : null,
            LastPerformed = dayToLog,
            PutOffUntil = Takes(ChoreField.Due) ? row.Due : null,
            AddTags = _pair.Remembered is null ? addTags : null,
        };
        return new(_pair.Task, values)
        {
            NewName = Takes(ChoreField.Name) ? row.Name : null,
            Clear = [.. TaskFields.Plain.Where(Erases).Select(field => field.Name)],
        };
    }

    /// <summary>The tags that a changed cell used to show, and that the row names no more.</summary>
    public HashSet<string> DroppedTags(IReadOnlyList<string> addTags)
    {
        var row = _pair.Chore;
        var dropped = new HashSet<string>(Names.Comparer);
        if (Takes(ChoreField.Owner))
        {
            dropped.UnionWith(TagList.Parse(Stored[ChoreField.Owner]!));
        }

        if (Takes(ChoreField.Room))
        {
            dropped.Add(Stored[ChoreField.Room]!);
        }

        // Without a memory or an id, a Tags cell only adds, as it does in a load.
        var tagsReplace = _pair.Agreed(ChoreField.Tags) is not null || row.Id == _pair.Task!.Id;
        if (Takes(ChoreField.Tags) && tagsReplace)
        {
            dropped.UnionWith(TagList.Parse(Stored[ChoreField.Tags]!));
        }

        dropped.ExceptWith([.. row.Owners ?? [], row.Room ?? "", .. row.Tags ?? []]);
        dropped.ExceptWith(_pair.Remembered is null ? addTags : []);
        return dropped;
    }

    /// <summary>The replaced values to remember. A database that holds one of them may be an older export.</summary>
    public IReadOnlyList<Replacement> Replaced(FieldValues agreed, bool syncChangesAnything)
    {
        var kept = _pair.Replaced.Where(old => KeepsReplaced(old, syncChangesAnything));
        var fresh = _flows.Keys.SelectMany(ReplacedNow);
        return
        [
            .. kept.Concat(fresh)
                .Distinct()
                .Where(old => agreed[old.Field] is { } now && !FieldValues.Same(old.Field, old.Value, now))
                .GroupBy(old => old.Field)
                .SelectMany(field => field.TakeLast(MostReplacements)),
        ];
    }

    private void Settle(ChoreField field, Flow flow, SyncSide? prefer)
    {
        SuggestsOlderExport |= flow == Flow.Conflict && !_pair.IsEdited(field);
        if (flow != Flow.None)
        {
            _flows[field] = flow == Flow.Conflict ? Preferred(prefer) : flow;
        }
    }

    // Due follows from the other fields. Only a later day, typed while those are untouched, puts the task off.
    private Flow FlowOfDue(string due)
    {
        var typed = _pair.Sheet[ChoreField.Due]!;
        var isLater = due != "" && string.CompareOrdinal(typed, due) > 0;
        if (!isLater || _pair.Remembered is null || DueFollows.Any(IsUnsettled))
        {
            return Flow.ToSheet;
        }

        if (_pair.IsUntouched(ChoreField.Due))
        {
            // A completion ends a putting-off, even if that brings back the very date which the cell once replaced.
            var wasEnded = _pair.Task is { Extras.PutOff: not null, StandingPutOff: null };
            var isDoneSince =
                _pair.Agreed(ChoreField.LastPerformed) is { } agreed
                && string.CompareOrdinal(Stored[ChoreField.LastPerformed], agreed) > 0;
            return wasEnded || isDoneSince ? Flow.ToSheet : _threeWay.Decide(_pair, ChoreField.Due, due);
        }

        return string.CompareOrdinal(typed, _pair.Agreed(ChoreField.Due)) > 0 ? Flow.ToDatabase : Flow.ToSheet;

        bool IsUnsettled(ChoreField field) =>
            _pair.IsEdited(field) || FlowOf(field) is Flow.ToDatabase or Flow.Conflict;
    }

    private static Flow Preferred(SyncSide? prefer) =>
        prefer switch
        {
            SyncSide.Sheet => Flow.ToDatabase,
            SyncSide.Database => Flow.ToSheet,
            _ => Flow.Conflict,
        };

    // Keep a replaced value until the database edits that field: an old export may still hold it.
    // A value that the phone itself replaced is kept only until the next sync that changes anything.
    private bool KeepsReplaced(Replacement old, bool syncChangesAnything) =>
        FlowOf(old.Field) switch
        {
            Flow.Conflict => true,
            Flow.ToSheet => false,
            _ => old.Kind != ReplacementKind.Sheet || !syncChangesAnything,
        };

    private IEnumerable<Replacement> ReplacedNow(ChoreField field)
    {
        var stored = Stored[field]!;
        var agreed = _pair.Agreed(field);
        if (Takes(field))
        {
            return
            [
                new(field, agreed ?? stored, ReplacementKind.Database),
                new(field, stored, ReplacementKind.Database),
            ];
        }

        if (FlowOf(field) == Flow.ToSheet && field != ChoreField.Due && agreed is not null)
        {
            var isDeskWork = _threeWay.IsDeskWork(_pair, field, stored);
            return [new(field, agreed, isDeskWork ? ReplacementKind.Desk : ReplacementKind.Sheet)];
        }

        return [];
    }

    private bool Takes(ChoreField field) => FlowOf(field) == Flow.ToDatabase;

    private bool Erases(TaskField field) =>
        field.IsErasable && Takes(field.AsColumn()) && _pair.Sheet[field.AsColumn()] == "";
}
