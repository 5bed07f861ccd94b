namespace RegularlyPS.Data;

/// <summary>Callbacks for SQL logging, warnings and cancellation.</summary>
/// <param name="ThrowIfCancelled">Is called often in long work and in a wait, and stops either by throwing.</param>
internal sealed record Observer(Action<string> Sql, Action<string> Warn, Action ThrowIfCancelled)
{
    public static Observer Silent { get; } = new(_ => { }, _ => { }, () => { });

    /// <summary>Shows the SQL and the warnings that were held back. No lock may be held.</summary>
    public Action Flush { get; init; } = () => { };

    /// <summary>For work on a file that runs no SQL and gives no warning.</summary>
    public static Observer CancelledBy(Action throwIfCancelled) => Silent with { ThrowIfCancelled = throwIfCancelled };
}
