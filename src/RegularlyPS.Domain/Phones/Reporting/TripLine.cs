using System.Runtime.CompilerServices;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Phones;

/// <summary>The headings of a trip's screen, in their order.</summary>
internal enum TripHeading
{
    Conflict,
    Deleted,
    Unticked,
    Renamed,
    Added,
    Changed,

    /// <summary>A row of the workbook without its chore, or a chore without its row.</summary>
    Row,
}

/// <summary>A change as a trip's screen words it. Its values stay apart, so that the longest can be cut.</summary>
/// <param name="Room">What tells the chore from others of its name.</param>
/// <param name="AfterName">What follows the name.</param>
internal sealed record TripLine(TripHeading Heading, string Name, string? Room, FormattableString AfterName)
{
    // A longer room would leave no space on the line for the change itself.
    private const int LongestRoom = 20;

    /// <summary>Null for a change that is only counted, such as a tick.</summary>
    /// <param name="place">Where it was made, as in <c>on alex</c>.</param>
    /// <param name="sideOf">What -Prefer calls a file.</param>
    public static TripLine? Of(RegularlyMergeChange change, string place, Func<Origin?, string> sideOf)
    {
        var name = change.Kind == RegularlyItemKind.Tag ? $"the tag {change.Name}" : change.Name;
        var (now, old) = (Show(change.Value), Show(change.OldValue));
        var (winner, loser) = (sideOf(change.Winner), sideOf(change.Loser));
        var done = change.Task is { Log.Length: > 0 and var count }
            ? $", with {Wording.Count(count, "completion")}"
            : "";
        return (change.Action, change.Kind, change.Field) switch
        {
            (RegularlyMergeAction.Conflict, _, null) => Line(
                TripHeading.Conflict,
                $": kept, though {loser} deleted it"
            ),
            (RegularlyMergeAction.Conflict, _, var field) => Line(
                TripHeading.Conflict,
                $": {FieldName(field)} {now} ({winner}), not {old} ({loser})"
            ),
            (RegularlyMergeAction.Removed, RegularlyItemKind.Completion, _) => Line(
                TripHeading.Unticked,
                $": {old}, {place}"
            ),
            (_, RegularlyItemKind.Completion, null or nameof(CompletionNote.By)) => null,
            (RegularlyMergeAction.Added, RegularlyItemKind.Link, _) => Line(
                TripHeading.Changed,
                $": tagged {now}, {place}"
            ),
            (_, RegularlyItemKind.Link, _) => Line(TripHeading.Changed, $": no longer tagged {old}, {place}"),
            (RegularlyMergeAction.Removed, _, _) => Line(TripHeading.Deleted, $", {place}{done}"),
            (RegularlyMergeAction.Added, _, _) => Line(TripHeading.Added, $", {place}"),
            (_, _, nameof(TaskRow.Name)) => Line(TripHeading.Renamed, $", was {old}, {place}"),
            (_, _, nameof(TagRow.Position)) => null,
            (_, _, var field) => Line(TripHeading.Changed, $": {FieldName(field)} {old} -> {now}, {place}"),
        };

        TripLine Line(TripHeading heading, FormattableString rest) => new(heading, name, change.Room, rest);
    }

    /// <summary>Null for a tick, and for what is only written to the workbook.</summary>
    public static TripLine? Of(RegularlySyncResult change, string place)
    {
        var (field, inSheet, stored) = (
            FieldName(change.Property),
            Show(change.SheetValue),
            Show(change.DatabaseValue)
        );
        return change switch
        {
            { Target: SyncSide.Sheet } or { Action: SyncAction.Completed } => null,
            { Action: SyncAction.Conflict, Property: null } => Line(
                TripHeading.Conflict,
                $": {change.Summary}, undecided"
            ),
            { Action: SyncAction.Conflict } => Line(
                TripHeading.Conflict,
                $": {field} {inSheet} (Sheet) or {stored} (Database), undecided"
            ),
            { Action: SyncAction.Added } => Line(TripHeading.Added, $", {place}"),
            { Action: SyncAction.Removed } => Line(TripHeading.Deleted, $", {place}"),
            { Action: SyncAction.RowDeleted } => Line(TripHeading.Row, $": its row was deleted, and the chore stays"),
            { JoinedTo: { } successor } => Line(TripHeading.Row, $": it was joined to {successor}, so its row can go"),
            { Action: SyncAction.TaskDeleted } => Line(TripHeading.Row, $": the chore is deleted, so its row can go"),
            { Property: nameof(TaskRow.Name) } => Line(TripHeading.Renamed, $", was {stored}, {place}") with
            {
                Name = inSheet,
            },
            _ => Line(TripHeading.Changed, $": {field} {stored} -> {inSheet}, {place}"),
        };

        TripLine Line(TripHeading heading, FormattableString rest) => new(heading, change.Name, change.Room, rest);
    }

    public string Fit(int width)
    {
        // Only inserted values are cut to fit, so the room is made part of the format.
        var room = Room is null ? null : TextWidth.Cut(ScreenText.OnOneLine(Room), LongestRoom);
        var subject = Namesakes.WithRoom($"{{{AfterName.ArgumentCount}}}", room?.Replace("{", "{{").Replace("}", "}}"));
        var line = FormattableStringFactory.Create(subject + AfterName.Format, [.. AfterName.GetArguments(), Name]);
        return ScreenText.Fit(line, width);
    }

    private static string? FieldName(string? field) =>
        field?.StartsWith("Notification", StringComparison.Ordinal) == true ? "Reminder" : field;

    private static string Show(object? value) => Wording.Show(value ?? "") is { Length: > 0 } text ? text : "(none)";
}
