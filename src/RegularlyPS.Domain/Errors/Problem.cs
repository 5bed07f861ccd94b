namespace RegularlyPS.Domain.Errors;

/// <summary>The names are those of PowerShell's error categories.</summary>
internal enum ProblemKind
{
    InvalidArgument,
    InvalidData,
    InvalidOperation,
    InvalidType,
    ObjectNotFound,
    ResourceExists,
    ResourceBusy,
    PermissionDenied,
    AuthenticationError,
    LimitsExceeded,
    ReadError,
    WriteError,
}

/// <summary>
/// Something the user can put right. It becomes an error record; <see cref="Problems"/> makes them all.
/// </summary>
internal sealed record Problem(string Id, ProblemKind Kind, string Message, object? Target)
{
    /// <summary>The end of the message, where that is the same for every row with this problem.</summary>
    public string? Advice { get; private init; }

    public Problem Advising(string advice) => this with { Message = $"{Message} {advice}", Advice = advice };

    public Problem WithoutAdvice() =>
        Advice is null
            ? this
            : this with
            {
                Message = $"{Message[..^Advice.Length].TrimEnd(' ', ':', '.')}.",
                Advice = null,
            };

    /// <summary>The same problem, saying where it was found: <c>Chores.xlsx, sheet House, row 4</c>.</summary>
    public Problem At(string? place) => place is null ? this : this with { Message = $"{place}: {Message}" };

    public ProblemException ToException(Exception? cause = null) => new(this, cause);
}
