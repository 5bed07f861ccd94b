namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem JoinWithItself(string name) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"'{name}' cannot be joined to itself. Name the task that is to go, and with -Into the one that stays."
        );

    public static Problem InvalidJoinTarget(string cause) =>
        Make(ProblemKind.InvalidArgument, null, $"-Into {cause}. Give the name or the id of the one task that stays.");
}
