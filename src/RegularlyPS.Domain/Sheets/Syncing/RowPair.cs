using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Loading;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>A row, what the workbook remembers of it, and its task.</summary>
/// <param name="IsUnsound">The row has a bad value or no certain task. That is reported, and it is left alone.</param>
internal sealed record RowPair(ListRow Row, RememberedTask? Remembered, TaskRow? Task, bool IsUnsound)
{
    /// <summary>What the row says.</summary>
    public ChoreRow Chore => Row.Row;

    /// <summary>The same, in the form in which it is compared.</summary>
    public FieldValues Sheet { get; } = FieldValues.Of(Row.Row);

    /// <summary>How a word such as "Both" in the Owner cell was read, if it has one.</summary>
    public string? OwnerWarning { get; init; }

    /// <summary>Not null if the row's task has been joined to another.</summary>
    public JoinedRow? Joined { get; init; }

    public string Place => $"{Chore.Place}";

    /// <summary>The task, unless the row is to be left alone.</summary>
    public TaskRow? SoundTask => IsUnsound ? null : Task;

    /// <summary>The row is sound, but it is new or its task is gone.</summary>
    public bool LacksTask => !IsUnsound && Task is null;

    /// <summary>The Last done cell has a later day than the task, or the task has none.</summary>
    public bool IsAheadOfTask => Chore.LastPerformed > (Task?.LastPerformed.Day ?? DateOnly.MinValue);

    public RememberedState State => Remembered?.State ?? RememberedState.Listed;

    public IReadOnlyList<Replacement> Replaced => Remembered?.Replaced ?? [];

    /// <summary>
    /// The completion that the row's Last done cell logged, if the cell showed it after the last sync.
    /// </summary>
    public LoggedEntry? Logged =>
        Task is not null && Remembered?.LoggedEntry is { } entryId
            ? new(entryId, Task.Id, StoredDate.Parse(Agreed(ChoreField.LastPerformed)).Day)
            : null;

    /// <summary>What both sides held after the last export or sync. Null if that is not known.</summary>
    public string? Agreed(ChoreField field) => Remembered?.Agreed[field];

    /// <summary>Whether the cell is known to have been changed since then.</summary>
    public bool IsEdited(ChoreField field) =>
        Agreed(field) is { } agreed && !FieldValues.Same(field, agreed, Sheet[field]!);

    /// <summary>The cell could not be read, so it neither gives a value nor is written over.</summary>
    public bool IsUnread(ChoreField field) => Chore.Unread.Contains(field);

    /// <summary>Whether the cell is known to be as it was.</summary>
    public bool IsUntouched(ChoreField field) => Agreed(field) is not null && !IsEdited(field);

    /// <summary>The entry that the Last done cell logged earlier, if its day is still the agreed one.</summary>
    public long? KeptEntry(FieldValues agreed) =>
        agreed[ChoreField.LastPerformed] == Agreed(ChoreField.LastPerformed) ? Remembered?.LoggedEntry : null;

    /// <summary>What to remember of a cell that is not written, so that it is no edit next time.</summary>
    public string? Unwritten(ChoreField field) => Agreed(field) ?? (field == ChoreField.Due ? null : Sheet[field]);
}
