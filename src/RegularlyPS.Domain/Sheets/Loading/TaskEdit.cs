using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;

namespace RegularlyPS.Domain.Sheets.Loading;

[Flags]
internal enum Erasable
{
    None = 0,
    Details = 1,
    FirstDue = 2,
    Tags = 4,
    NotificationTime = 8,
    NotificationPeriod = 16,
}

/// <summary>The values of a row for one task, or for a new task if <paramref name="Task"/> is null.</summary>
internal sealed record TaskEdit(TaskRow? Task, ChoreRow Row)
{
    public string? NewName { get; init; }

    /// <summary>The row's Tags replace the task's, rather than add to them.</summary>
    public bool ReplacesTags { get; init; }

    /// <summary>Erased before the row's values are set.</summary>
    public Erasable Clear { get; init; }

    /// <summary>Null if the row is to change nothing.</summary>
    public static TaskEdit? For(ChoreRow row, RowMatch match) =>
        row.IsRejected || match.Kind == MatchKind.None
            ? null
            : new(match.Task, row)
            {
                // Only an id shows that another spelling is meant as a new one.
                NewName =
                    match.IsById
                    && row.Name is not null
                    && Households.Names.Normalize(row.Name) != Households.Names.Normalize(match.Task!.Name)
                    && row.Name != Values.CellText.Unescape(match.Task.Name)
                        ? row.Name
                        : null,
                ReplacesTags = match.IsById,
            };
}
