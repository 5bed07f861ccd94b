using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>The values of a row for one task, or for a new task if <paramref name="Task"/> is null.</summary>
internal sealed record TaskEdit(TaskRow? Task, ChoreRow Row)
{
    public string? NewName { get; init; }

    /// <summary>The row's Tags replace the task's, rather than add to them.</summary>
    public bool ReplacesTags { get; init; }

    /// <summary>
    /// What is erased before the row's values are set, by name: erasable fields, and Tags, Owner or Room.
    /// </summary>
    public IReadOnlyList<string> Clear { get; init; } = [];

    public bool HasFirstDueByArgument { get; init; }

    /// <summary>A new task starts retired, since this day. A stored task stays as it is.</summary>
    public DateOnly? RetiredOn { get; init; }

    /// <summary>The columns of an exported row that were passed over. See <see cref="ExportedColumns"/>.</summary>
    public IReadOnlyList<StaleColumn> StaleColumns { get; init; } = [];

    /// <summary>
    /// The row's LastPerformed, unless the task has that day already, or gets it among the row's completions.
    /// </summary>
    public DateOnly? DayToLog
    {
        get
        {
            var isAmongCompletions = Row.Completions?.Any(done => done.Day == Row.LastPerformed) ?? false;
            return isAmongCompletions || Row.LastPerformed == Task?.LastPerformed.Day ? null : Row.LastPerformed;
        }
    }

    /// <summary>Null if the row is to change nothing.</summary>
    public static TaskEdit? For(ChoreRow row, RowMatch match)
    {
        if (row.IsRejected || match.Kind == MatchKind.None)
        {
            return null;
        }

        // Only an id shows that another spelling is meant as a new one.
        var renames = match.IsById && row.Name is not null && IsSpelledOtherwise(row.Name, match.Task!.Name);
        return new(match.Task, row) { NewName = renames ? row.Name : null, ReplacesTags = match.IsById };
    }

    public bool Clears(string name) => Clear.Contains(name, StringComparer.OrdinalIgnoreCase);

    public bool Clears(ChoreField column) => Clear.Count > 0 && Clears(column.ToString());

    private static bool IsSpelledOtherwise(string typed, string stored) =>
        Names.Normalize(typed) != Names.Normalize(stored) && typed != CellText.Unescape(stored);
}
