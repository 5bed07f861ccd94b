namespace RegularlyPS.Domain.Errors;

/// <summary>What the system's complaints about a file mean.</summary>
internal static class FileFailure
{
    /// <summary>Our error for a failure to write, or null if the exception is not about a file.</summary>
    public static Problem? OfWriting(string path, Exception exception) =>
        exception switch
        {
            UnauthorizedAccessException => Problems.FileReadOnly(path),
            _ when IsDiskFull(exception) => Problems.DiskFull(path),
            _ when IsHeld(exception) => Problems.FileInUse(path),
            IOException => Problems.FileUnwritable(path, Describe(exception)),
            _ => null,
        };

    public static bool IsHeld(Exception exception) =>
        OperatingSystem.IsWindows()
            ? WindowsCode(exception)
                is WindowsError.SharingViolation
                    or WindowsError.LockViolation
                    or (>= WindowsError.UnableToRemoveReplaced and <= WindowsError.UnableToMoveReplacement2)
            : UnixCode(exception) is UnixError.WouldBlock or UnixError.WouldBlockOnMacOS;

    public static bool IsDiskFull(Exception exception)
    {
        // .NET reports a limit on a file's size (EFBIG) as a length out of range.
        if (exception is ArgumentOutOfRangeException { ParamName: "value", Source: "System.Private.CoreLib" })
        {
            return exception.Message.Contains("file", StringComparison.OrdinalIgnoreCase);
        }

        return OperatingSystem.IsWindows()
            ? WindowsCode(exception) is WindowsError.DiskFull or WindowsError.HandleDiskFull
            : UnixCode(exception) is UnixError.NoSpace or UnixError.QuotaExceeded;
    }

    /// <summary>The cause in our own words, as the end of a sentence.</summary>
    public static string Describe(Exception exception) =>
        exception switch
        {
            UnauthorizedAccessException => "you have no permission for it.",
            PathTooLongException => "its name or its path is too long.",
            FileNotFoundException or DirectoryNotFoundException => "a file or folder was taken away meanwhile.",
            EndOfStreamException => "it was cut short meanwhile.",
            _ when IsHeld(exception) => "another program is holding it. Close that, and try again.",
            _ => $"the system refused (code {exception.HResult & ushort.MaxValue}). Check the name and the drive.",
        };

    private static WindowsError? WindowsCode(Exception exception) =>
        exception is IOException ? (WindowsError)(exception.HResult & ushort.MaxValue) : null;

    private static UnixError? UnixCode(Exception exception) =>
        exception is IOException ? (UnixError)exception.HResult : null;

    private enum WindowsError
    {
        SharingViolation = 32,
        LockViolation = 33,
        HandleDiskFull = 39,
        DiskFull = 112,
        UnableToRemoveReplaced = 1175,
        UnableToMoveReplacement2 = 1177,
    }

    private enum UnixError
    {
        WouldBlock = 11,
        NoSpace = 28,
        WouldBlockOnMacOS = 35,
        QuotaExceeded = 122,
    }
}
