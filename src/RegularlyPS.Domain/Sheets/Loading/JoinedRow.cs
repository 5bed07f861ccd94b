using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>
/// The row of a task that was joined to another. It does not make its task again, and gives the task that stayed only
/// what the joining did: completions, plain tags and details.
/// </summary>
internal sealed record JoinedRow(ChoreRow Row, TaskRow Successor)
{
    public string Warning =>
        Row.At(
            $"{Wording.Quote(Row.Name!)} was joined to {Wording.Quote(Successor.Name)} (Id {Successor.Id}), "
                + "so this row makes no task. Delete the row."
        );

    /// <summary>The same row with nothing but the days on which the chore was done.</summary>
    public JoinedRow OnlyDays =>
        this with
        {
            Row = new()
            {
                Place = Row.Place,
                LastPerformed = Row.LastPerformed,
                Completions = Row.Completions,
            },
        };

    /// <summary>Null unless the row, which has found no task, is that of a joined one.</summary>
    public static JoinedRow? Of(ChoreRow row, Household household) =>
        row is { IsRejected: false, Name: { } name } && household.SuccessorOf(name, row.Room) is { } successor
            ? new(row, successor)
            : null;

    /// <summary>Call it after the other rows are in, since the successor's own row replaces its details and tags.</summary>
    public static void Load(Draft draft, IReadOnlyList<JoinedRow> rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        RowLoader.Load(draft, [.. rows.Select(joined => new TaskEdit(joined.Successor, joined.OnlyDays.Row))]);
        foreach (var (row, successor) in rows)
        {
            TaskJoin.AddDetailsAndTags(draft, successor.Id, row.Details ?? "", row.Tags ?? []);
        }
    }
}
