namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem NobodyToShare() =>
        Make(
            ProblemKind.InvalidArgument,
            null,
            "There is nobody to share the tasks among. Name the people, as in -Owner Alex, Sam, "
                + "and give at least one a -Share above 0."
        );

    public static Problem ShareOfNobody(string name, IReadOnlyCollection<string> people) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"-Share names '{name}', who is not among the people of -Owner: {Wording.List(people)}."
        );

    public static Problem InvalidShare(string name, object? value) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"{Wording.Quote(value ?? "")} is not a share for '{name}'. "
                + "Give numbers from 0 up, as in -Share @{ Alex = 2; Sam = 1 }."
        );

    public static Problem InvalidTolerance(object value) =>
        Make(
            ProblemKind.InvalidArgument,
            value,
            $"{Wording.Quote(value)} is not a tolerance. Give a percentage from 0 to 100, as in -Tolerance 5%."
        );

    public static Problem TagIsNoOwner(IReadOnlyList<string> tags) =>
        Make(
            ProblemKind.InvalidOperation,
            tags[0],
            $"Tasks have the tag '{tags[0]}', but it is not an owner. If it stands for a person, say so once: "
                + $"Set-RegularlyTag {string.Join(", ", tags.Select(tag => $"'{tag}'"))} -Role Owner"
        );
}
