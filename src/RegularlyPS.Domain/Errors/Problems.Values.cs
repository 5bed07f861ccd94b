namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem InvalidPeriod(object value, string reason) =>
        Make(ProblemKind.InvalidData, value, $"{Wording.Quote(value)} is not a period:").Advising(reason);

    public static Problem AmbiguousPeriod(object value) =>
        Make(ProblemKind.InvalidData, value, $"{Wording.Quote(value)} may be a count, not a number of days.")
            .Advising(
                "Say which in the header, as in 'Times per week' or 'Interval (days)', or in the cell. "
                    + "If these are days, name the column with Import-ChoreSheet -Map @{ Period = '...' }."
            );

    public static Problem InvalidDate(object value, string reason) =>
        Make(ProblemKind.InvalidData, value, $"{Wording.Quote(value)} is not a date:").Advising(reason);

    public static Problem AmbiguousDate(object value) =>
        Make(
                ProblemKind.InvalidData,
                value,
                $"{Wording.Quote(value)} can be read two ways, and its column has dates with the day first and "
                    + "with the month first."
            )
            .Advising("Settle it with -Culture, or write the date as yyyy-MM-dd.");

    public static Problem InvalidBoolean(object value) =>
        Make(ProblemKind.InvalidData, value, $"{Wording.Quote(value)} is neither true nor false.")
            .Advising("Write true, false, yes or no.");

    public static Problem InvalidTime(object value) =>
        Make(ProblemKind.InvalidData, value, $"{Wording.Quote(value)} is not a time of day.")
            .Advising("Write hours and minutes, such as 08:30 or 6:15 pm.");

    public static Problem InvalidId(object value) =>
        Make(ProblemKind.InvalidData, value, $"{Wording.Quote(value)} is not an id.")
            .Advising("An id is a whole number, as Get-RegularlyTask shows it.");

    public static Problem InvalidText(object value) =>
        Make(
            ProblemKind.InvalidType,
            value,
            "A list or table of values stands where one text belongs. Give a single text."
        );
}
