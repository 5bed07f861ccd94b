namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem NotAppBackup(string path) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is no backup of lastGLANCE or Loop. Nothing was changed. "
                + "For Regularly's own file use Merge-RegularlyDatabase, and for a list Import-ChoreSheet."
        );

    public static Problem AppBackupDamaged(string path, string app, string reason) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is a damaged backup of {app}: {reason}. Nothing was changed. Make a new one in the app."
        );

    public static Problem AppBackupTooNew(string path, string app, long version, int newestKnown) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' has version {version} of {app}'s format, and this module reads up to {newestKnown}. "
                + "Nothing was changed. Update the module."
        );

    public static Problem AppBackupTooLarge(string path, int megabytes) =>
        Make(
            ProblemKind.LimitsExceeded,
            path,
            $"'{path}' is larger than the limit of {megabytes} MB for a backup. Nothing was changed."
        );
}
