namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem InvalidSeason(object value) =>
        Make(
            ProblemKind.InvalidData,
            value,
            $"{Wording.Quote(value)} is not a season. Write a range of months, such as Apr-Oct."
        );

    public static Problem InvalidFixedDays(string value) =>
        Make(
            ProblemKind.InvalidData,
            value,
            $"{Wording.Quote(value)} names no fixed days. Write days of the week, such as Tuesday or Mon, Thu, or days "
                + "of the month, such as 1, 15. For every other Tuesday, give Tuesday and a period of 14."
        );

    public static Problem InvalidMinutes(object value) =>
        Make(
            ProblemKind.InvalidData,
            value,
            $"{Wording.Quote(value)} is not a duration. Write minutes, such as 15 or 5-10 min, "
                + "or hours too, such as 1h30 or 0:45."
        );

    public static Problem TaskHasNoPeriod(string name, string action) =>
        Make(
            ProblemKind.InvalidOperation,
            name,
            $"'{name}' is done as needed and is never due, so it cannot be {action}. "
                + "Give it a period with Set-RegularlyTask -Period."
        );

    public static Problem DueTooEarly(string name, DateOnly asked, DateOnly lastDone, DateOnly earliest) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"'{name}' cannot be due on {asked:O}. It was last done on {lastDone:O} and the phone adds its period to "
                + $"that, so the earliest day is {earliest:O}. To have it sooner, shorten its period."
        );

    public static Problem UntilNotAfterFrom(DateOnly from, DateOnly until) =>
        Make(
            ProblemKind.InvalidArgument,
            $"{until:O}",
            $"-Until {until:O} is not after -From {from:O}. "
                + "-From is the first day away, today unless you give it, and -Until is the first day back."
        );

    public static Problem InvalidLengthOfTime(string value) =>
        Make(
            ProblemKind.InvalidArgument,
            value,
            $"{Wording.Quote(value)} is not a length of time. Write whole days, weeks or months, such as '2 weeks'."
        );

    public static Problem ReservedNote(string note) =>
        Make(
            ProblemKind.InvalidArgument,
            note,
            $"The note '{note}' marks a log entry that is no completion. "
                + "Word it otherwise, or use Skip-RegularlyTask if the task was not done."
        );

    public static Problem InvalidCredit(string name) =>
        Make(
            ProblemKind.InvalidArgument,
            name,
            $"'{name}' cannot stand in a note as [by {name}]. Give a name without square brackets."
        );
}
