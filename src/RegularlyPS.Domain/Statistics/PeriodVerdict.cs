namespace RegularlyPS;

/// <summary>How a task's period compares with what the household does.</summary>
public enum PeriodVerdict
{
    Realistic,

    /// <summary>The task is done less often than its period asks.</summary>
    TooAmbitious,

    /// <summary>The task is done more often than its period asks.</summary>
    TooRelaxed,

    /// <summary>The task was once a habit, and has not been done for a long time.</summary>
    Abandoned,
    TooFewData,
}
