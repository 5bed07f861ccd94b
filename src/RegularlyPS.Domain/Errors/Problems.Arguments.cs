namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    /// <param name="within">Where it was looked for, as in <c>in Kitchen</c>.</param>
    public static Problem TaskNotFound(string name, string within, int namesakes) =>
        Make(
            ProblemKind.ObjectNotFound,
            name,
            $"There is no task '{name}' {within}, though there {(namesakes == 1 ? "is one" : $"are {namesakes}")} "
                + $"elsewhere. Get-RegularlyTask '{name}' shows owner and room."
        );

    public static Problem UnknownDateColumn(string column) =>
        Make(
            ProblemKind.InvalidData,
            column,
            $"'{column}' holds dates, and it is not clear that the task was done on them. "
                + $"If it was, add -Date {{ $_.{ScriptText.Literal(column)} }}; if it was done today, add -Date today."
        );

    /// <param name="role">What the tag is: Owner or Room.</param>
    public static Problem TagHasOtherRole(string name, string role) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"The tag '{name}' has the role {role}. Did you mean -{role}? Set-RegularlyTag -Role changes a role."
        );

    public static Problem OutOfMemory() =>
        Make(ProblemKind.LimitsExceeded, null, "There is not enough memory for this. Try it with fewer rows or tasks.");

    public static Problem UnsupportedPlatform(string platform) =>
        Make(
            ProblemKind.InvalidOperation,
            platform,
            $"The module's SQLite library cannot be loaded on this system ({platform}). It needs a 64-bit PowerShell, "
                + "and on Linux glibc 2.34 or later, or musl. If you have those, install the module again."
        );

    public static Problem UnexpectedFailure() =>
        Make(
            ProblemKind.InvalidOperation,
            null,
            "RegularlyPS met something that it was not written for, and stopped. "
                + "A change is written whole or not at all: Get-RegularlyChange shows which. "
                + "Get-Error has the details for a bug report."
        );
}
