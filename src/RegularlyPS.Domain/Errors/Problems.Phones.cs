namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem NotAnExport(string path, string database) =>
        Make(
            ProblemKind.InvalidArgument,
            path,
            $"'{path}' is the household's database or a file that is kept for it, and a trip writes over its exports. "
                + $"Name the phones' files, and with -Database a file apart from them (it is now '{database}'). "
                + "To take in a kept copy, use Merge-RegularlyDatabase."
        );

    public static Problem NoExports(IReadOnlyList<string> paths) =>
        Make(
            ProblemKind.ObjectNotFound,
            paths,
            $"There is no export among '{string.Join("', '", paths)}'. Export in Regularly's settings first."
        );

    public static Problem NoTripToMake(string database) =>
        Make(
            ProblemKind.ObjectNotFound,
            database,
            $"There is no database at '{database}'. To start one, name the phones' exports."
        );

    public static Problem NoPhonesYet(string database) =>
        Make(
            ProblemKind.ObjectNotFound,
            database,
            $"No phone has been on a trip with '{database}'. Name the exports once, as in: "
                + "Sync-RegularlyHousehold ~/Sync/*/regularly.db. If your household has another database, name it with -Database."
        );

    public static Problem PhonesAreGone(IReadOnlyList<string> paths) =>
        Make(
            ProblemKind.ObjectNotFound,
            paths,
            $"There is no export at '{string.Join("' or '", paths)}'. Export in Regularly's settings first. "
                + "If the folders have moved, name their new paths once."
        );

    public static Problem PreferIsNotOnTrip(string word, IReadOnlyList<string> phones) =>
        Make(
            ProblemKind.InvalidArgument,
            word,
            $"-Prefer names '{word}', which is not on this trip. "
                + $"Name one of {string.Join(", ", [.. phones, "Database"])}, or with -Sheet, Sheet."
        );

    public static Problem OwnersDoNotPair(IReadOnlyList<string> owners, int exportCount) =>
        Make(
            ProblemKind.InvalidArgument,
            owners,
            $"-By has {Wording.Count(owners.Count, "name")} for {Wording.Count(exportCount, "export")}. "
                + "Give one for each export, in their order, and '' for a phone that is shared."
        );

    public static Problem UnfitOwner(string name) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"'{name}' cannot be written in a note as who did a chore. Leave out its brackets."
        );

    public static Problem PhoneNotFound(string name, IReadOnlyList<string> known) =>
        Make(
            ProblemKind.ObjectNotFound,
            name,
            $"No phone is called '{name}'. "
                + (
                    known.Count == 0
                        ? "None has been on a trip with this database."
                        : $"There are {Wording.List(known)}."
                )
        );
}
