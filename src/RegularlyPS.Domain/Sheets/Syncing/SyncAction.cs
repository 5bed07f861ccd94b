namespace RegularlyPS;

public enum SyncAction
{
    /// <summary>A task or a row was added.</summary>
    Added,

    /// <summary>One side took the other's value.</summary>
    Changed,

    /// <summary>One side took the other's completion.</summary>
    Completed,

    /// <summary>A task was removed, because its row was deleted.</summary>
    Removed,

    /// <summary>The sides disagree, and both were left as they are.</summary>
    Conflict,

    /// <summary>The task's row was deleted from the sheet. The task stays.</summary>
    RowDeleted,

    /// <summary>The row's task was deleted from the database. The row stays.</summary>
    TaskDeleted,
}
