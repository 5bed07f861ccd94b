namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem TooFewInputs(IReadOnlyList<string> inputs) =>
        Make(
            ProblemKind.InvalidArgument,
            inputs,
            $"A merge needs two databases, and the paths name {(inputs is [var only] ? $"only '{only}'" : "none")}. "
                + "Separate them with a comma: mine.db, theirs.db."
        );

    public static Problem DestinationIsInput(string path) =>
        Make(
            ProblemKind.InvalidArgument,
            path,
            $"'{path}' is the destination and also an input, which a merge never changes. "
                + "Choose another destination, or name it only once: an existing destination is merged anyway."
        );

    public static Problem PreferIsNoSide(string path, IReadOnlyList<string> inputs) =>
        Make(
            ProblemKind.InvalidArgument,
            path,
            $"-Prefer names '{path}', which is not being merged. "
                + $"Name one of '{string.Join("', '", inputs)}', or an existing destination."
        );
}
