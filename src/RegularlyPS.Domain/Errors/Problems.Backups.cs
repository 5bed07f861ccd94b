namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem NotBackup(string path, string reason) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is no backup: {reason}. Nothing was changed. Name a zip that Backup-RegularlyDatabase made."
        );

    public static Problem BackupDamaged(string path, string reason) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"The backup '{path}' is damaged: {reason}. Nothing was changed. Use another backup."
        );

    public static Problem BackupNeedsMemory(string path) =>
        Make(
            ProblemKind.LimitsExceeded,
            path,
            $"There is not enough memory to unpack '{path}'. Nothing was changed. "
                + "Close other programs, or restore it on a computer with more memory."
        );

    public static Problem PasswordNeedsQuotes() =>
        Make(
            ProblemKind.InvalidArgument,
            null,
            "PowerShell has split the -Password at its commas. Put it in single quotes."
        );

    public static Problem EmptyPassword() =>
        Make(ProblemKind.InvalidArgument, null, "-Password is empty. Give a password, or leave the parameter out.");
}
