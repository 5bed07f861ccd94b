namespace RegularlyPS.Files;

/// <summary>What the system's complaints about a file mean, and waiting out those that pass.</summary>
internal static class FileTrouble
{
    // A sync client or a virus scanner lets go within this time. Excel does not.
    private const int PatienceInMilliseconds = 3000;
    private const int PauseInMilliseconds = 50;

    /// <summary>Does the work, trying again for a short while if another program holds the file.</summary>
    public static T Patiently<T>(Func<T> work)
    {
        var end = Environment.TickCount64 + PatienceInMilliseconds;
        while (true)
        {
            try
            {
                return work();
            }
            catch (IOException exception) when (IsHeld(exception) && Environment.TickCount64 < end)
            {
                Thread.Sleep(PauseInMilliseconds);
            }
        }
    }

    /// <summary>Opens the file even while Excel shows it, and so has it open for writing.</summary>
    public static FileStream OpenToRead(string path) =>
        Patiently(() => File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));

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
