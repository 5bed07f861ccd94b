namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem UnknownWeekday(string name) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"{Wording.Quote(name)} is not a day of the week. "
                + "Give the time as in @{ Saturday = 120; Sunday = 0; Default = 30 }."
        );

    public static Problem MixedPlan(object target) =>
        Make(
            ProblemKind.InvalidType,
            target,
            "Rows of a plan were piped along with other objects, so nothing was written. Pipe the plan alone."
        );

    public static Problem FileIsPlan(string path) =>
        Make(
            ProblemKind.InvalidData,
            path,
            $"'{path}' is a plan from Get-ChorePlan. Read as a list, it would give its tasks wrong periods and owners. "
                + "To set their due days, keep it as .csv, and pipe that from Import-Csv to Set-RegularlyTask."
        );

    public static Problem PlanTooLong(int days, int limit) =>
        Make(
            ProblemKind.LimitsExceeded,
            days,
            $"The plan covers {days} days, and a chart holds at most {limit}. Give -Days to chart its first days."
        );
}
