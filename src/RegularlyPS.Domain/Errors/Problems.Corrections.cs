namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem InvalidCorrection(string parameter, string given, string reason) =>
        Make(ProblemKind.InvalidArgument, given, $"{parameter} cannot use {Wording.Quote(given)}: {reason}");

    public static Problem CannotAcceptLocked(string path) =>
        Make(
            ProblemKind.AuthenticationError,
            path,
            $"'{path}' needs a password, which Set-ChoreSheetLayout does not take, so it cannot see the guesses to accept. "
                + "Answer each with the correction that its warning names."
        );

    public static Problem DamagedCorrections(string path, string listPath, string reason) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"The corrections in '{path}' cannot be read, so neither is their list. {reason} "
                + $"Mend the file, or remove it with: {ScriptText.SetLayout(listPath, "-Clear")}"
        );

    public static Problem CorrectionsTooNew(string path, int version) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"The corrections in '{path}' are of version {version}, which needs a newer RegularlyPS. Update the module."
        );

    /// <param name="answer">The corrections by which the file can be read, if there are any.</param>
    public static Problem OtherAppsExport(string path, string app, string cause, string advice, string? answer) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is a file of {app}, and would be misread: {cause}. {advice}"
                + (answer is null ? "" : $" {ScriptText.SetLayout(path, answer)}")
        );
}
