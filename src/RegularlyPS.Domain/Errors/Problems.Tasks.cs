namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem TaskNotFound(string name, string? nearest) =>
        Make(ProblemKind.ObjectNotFound, name, $"There is no task '{name}'. {Suggest(nearest, "Get-RegularlyTask")}");

    public static Problem TaskNotFound(string name, long idOfTask, string nameOfTask) =>
        Make(
            ProblemKind.ObjectNotFound,
            name,
            $"There is no task called '{name}', but task {idOfTask} is '{nameOfTask}'. Use -Id {idOfTask}."
        );

    public static Problem TaskNotFound(string name, string joinedTo, long idOfTask) =>
        Make(
            ProblemKind.ObjectNotFound,
            name,
            $"There is no task '{name}' any more: it was joined to '{joinedTo}' (Id {idOfTask})."
        );

    public static Problem TaskNotFound(long id) =>
        Make(ProblemKind.ObjectNotFound, id, $"There is no task with Id {id}. Get-RegularlyTask lists them.");

    public static Problem AmbiguousTask(string name, IReadOnlyList<string> tasks) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"{tasks.Count} tasks are called '{name}': {Wording.List(tasks, "; ")}. "
                + "Choose by Id, or pipe the one you mean from Get-RegularlyTask."
        );

    public static Problem IdNameMismatch(long id, string found, string expected) =>
        Make(
            ProblemKind.InvalidArgument,
            id,
            $"Id {id} is {found}, not {expected}. Give only the one you mean, or get it afresh."
        );

    public static Problem TaskExists(string name) =>
        Make(
            ProblemKind.ResourceExists,
            name,
            $"There is already a task '{name}'. Change it with Set-RegularlyTask, or use -Force to add another of "
                + "that name."
        );

    public static Problem TaskExists(string name, long retiredId) =>
        Make(
            ProblemKind.ResourceExists,
            name,
            $"There is a retired task '{name}'. Use -Force to add another of that name, or bring it back: "
                + $"Enable-RegularlyTask -Id {retiredId}"
        );

    public static Problem NothingChosen(string what, string parameters, string? advice = null) =>
        Make(
            ProblemKind.InvalidArgument,
            null,
            $"No {what} was chosen. Give {parameters}, or pipe in what you mean. {advice}".TrimEnd()
        );

    public static Problem WrongInput(object? input, string given, string expected) =>
        Make(ProblemKind.InvalidType, input, $"The input is {given}. Pipe in {expected}.");

    public static Problem NameRequired() =>
        Make(ProblemKind.InvalidData, null, "The name is missing. Give the task a name.");

    public static Problem BlankName() =>
        Make(ProblemKind.InvalidArgument, null, "A name is empty or only spaces. Give the name of a task or tag.");

    public static Problem ScriptBlockFailed(string parameter, object input, string reason) =>
        Make(ProblemKind.InvalidArgument, input, $"The script block for -{parameter} failed: {reason}");

    public static Problem PeriodRequired(string name) =>
        Make(
            ProblemKind.InvalidData,
            name,
            $"'{name}' would be a new task, and needs a period. Give one, or 0 for 'as needed'. "
                + "Set-RegularlyTask -Period gives one to all the rows that are piped in."
        );

    public static Problem DoubtfulIds(int known, IReadOnlyList<string> renames) =>
        Make(
            ProblemKind.InvalidData,
            null,
            $"{renames.Count} of the {known} rows with a known Id would rename a task: {Wording.List(renames)}. "
                + "Nothing was written. Use -Force if the ids are the database's, or -IgnoreId if they are the "
                + "list's own."
        );

    public static Problem FutureCompletion(DateOnly day, string column) =>
        Make(
            ProblemKind.InvalidData,
            $"{day:O}",
            $"{column} {day:O} is in the future. A completion is logged for today or an earlier day."
        );

    public static Problem DateRequired(string column) =>
        Make(ProblemKind.InvalidData, column, $"{column} is blank. Give a date.");

    public static Problem CompletionNotFound(string which) =>
        Make(ProblemKind.ObjectNotFound, which, $"There is no completion {which}. Get-RegularlyCompletion lists them.");

    public static Problem AmbiguousCompletion(string name, string day, IReadOnlyList<string> candidates) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"'{name}' has {candidates.Count} completions on {day}: {Wording.List(candidates)}. "
                + "Choose by Id or by Note."
        );

    public static Problem InvalidTagValue(string property, object value, string expected) =>
        Make(ProblemKind.InvalidData, value, $"{property} '{value}' is not {expected}.");

    public static Problem TagNotFound(string name, string? nearest) =>
        Make(ProblemKind.ObjectNotFound, name, $"There is no tag '{name}'. {Suggest(nearest, "Get-RegularlyTag")}");

    public static Problem TagExists(string name, string advice) =>
        Make(ProblemKind.ResourceExists, name, $"There is already a tag '{name}'. {advice}");

    public static Problem TagInUse(string name, int taskCount) =>
        Make(
            ProblemKind.InvalidOperation,
            name,
            $"The tag '{name}' is on {Wording.Count(taskCount, "task")}. "
                + "Use -Everywhere to take it off all of them and delete it."
        );

    public static Problem ConflictingArguments(string message) => Make(ProblemKind.InvalidArgument, null, message);

    private static string Suggest(string? nearest, string cmdlet) =>
        nearest is null ? $"{cmdlet} lists them." : $"Did you mean '{nearest}'?";
}
