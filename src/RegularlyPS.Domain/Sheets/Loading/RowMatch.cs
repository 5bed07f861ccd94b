using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Sheets.Loading;

internal enum MatchKind
{
    /// <summary>No task is the row's: it stands for a new one.</summary>
    New,
    ById,
    ByName,

    /// <summary>By id, though the names differ.</summary>
    Rename,

    /// <summary>The row names no task, or could be several. Unless the row was already rejected, that has been reported.</summary>
    None,
}

/// <summary>Whose numbers the rows' ids are.</summary>
internal enum IdTrust
{
    Judge,
    Ours,
    Foreign,
}

internal readonly record struct RowMatch(MatchKind Kind, TaskRow? Task = null)
{
    public bool IsById => Kind is MatchKind.ById or MatchKind.Rename;
}
