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
}
