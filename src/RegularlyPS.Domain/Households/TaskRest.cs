namespace RegularlyPS;

/// <summary>Why a task is not due one period after it was last done.</summary>
public enum TaskRest
{
    Skipped,
    PutOff,
    Holiday,
    Suspended,
    OutOfSeason,
}
