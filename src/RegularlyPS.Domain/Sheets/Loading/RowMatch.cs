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

    /// <summary>The row names no task, or could be several. That has been reported.</summary>
    None,
}

/// <summary>Whose numbers the rows' ids are.</summary>
internal enum IdTrust
{
    /// <summary>The rows and the tasks must show it.</summary>
    Judge,

    /// <summary>The database's, even if they rename most tasks.</summary>
    Ours,

    /// <summary>The list's own, which say nothing of tasks.</summary>
    Foreign,
}

internal static class IdTrusts
{
    /// <summary>What -IgnoreId and -Force say.</summary>
    public static IdTrust Of(bool ignoresIds, bool forcesIds)
    {
        if (ignoresIds)
        {
            return IdTrust.Foreign;
        }

        return forcesIds ? IdTrust.Ours : IdTrust.Judge;
    }
}

internal readonly record struct RowMatch(MatchKind Kind, TaskRow? Task = null)
{
    public bool IsById => Kind is MatchKind.ById or MatchKind.Rename;
}
