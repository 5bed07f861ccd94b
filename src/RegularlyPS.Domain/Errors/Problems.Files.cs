namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem FileNotFound(string path) =>
        Make(ProblemKind.ObjectNotFound, path, $"There is no file '{path}'. Check the path.");

    public static Problem FolderNotFound(string path) =>
        Make(
            ProblemKind.ObjectNotFound,
            path,
            $"The folder for '{path}' does not exist. Create it, or choose another path."
        );

    public static Problem InvalidPath(string path, string reason) =>
        Make(ProblemKind.InvalidArgument, path, $"'{path}' is not the path of one file: {reason}");

    public static Problem FileExists(string path, string advice) =>
        Make(ProblemKind.ResourceExists, path, $"'{path}' already exists. {advice}");

    public static Problem FileIsDatabase(string path) =>
        Make(
            ProblemKind.ResourceExists,
            path,
            $"'{path}' is a database, and an export never replaces one. Choose another path."
        );

    public static Problem FileReadOnly(string path) =>
        Make(
            ProblemKind.PermissionDenied,
            path,
            $"'{path}' or its folder is read-only, so nothing was written. Make it writable, or work on a copy."
        );

    public static Problem FileInUse(string path) =>
        Make(
            ProblemKind.ResourceBusy,
            path,
            $"'{path}' is in use by Excel, a sync client or another program, so nothing was written. "
                + "Close it there, or let that program finish, and try again."
        );

    public static Problem FileUnreadable(string path, string reason) =>
        Make(ProblemKind.ReadError, path, $"'{path}' cannot be read: {reason}");

    public static Problem FileUnwritable(string path, string reason) =>
        Make(ProblemKind.WriteError, path, $"'{path}' could not be written and is as it was: {reason}");

    public static Problem DiskFull(string path) =>
        Make(
            ProblemKind.WriteError,
            path,
            $"'{path}' could not be written: the disk is full, or the file has reached a size limit. It is as it was. "
                + "Free some space and try again."
        );
}
