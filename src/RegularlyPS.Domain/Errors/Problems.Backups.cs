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

    public static Problem EmptyPassword() =>
        Make(ProblemKind.InvalidArgument, null, "-Password is empty. Give a password, or leave the parameter out.");
}
