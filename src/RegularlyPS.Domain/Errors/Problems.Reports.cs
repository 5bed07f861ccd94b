namespace RegularlyPS.Domain.Errors;

internal static partial class Problems
{
    public static Problem UnknownReportFormat(string path, string extensions) =>
        Make(
            ProblemKind.InvalidArgument,
            path,
            $"The extension of '{path}' names no format that this command writes. End the path in {extensions}."
        );

    public static Problem ForeignWorkbook(string path) =>
        Make(
            ProblemKind.ResourceExists,
            path,
            $"'{path}' is a workbook with content that no export of statistics put there, so it was left alone. "
                + "Choose another path, or replace it with -Force."
        );

    public static Problem MixedStatistics(object target) =>
        Make(
            ProblemKind.InvalidType,
            target,
            "Statistics of tasks, of tags, and of owners or rooms have different columns, so nothing was written. "
                + "Export them to separate files."
        );

    public static Problem FromAfterAsOf(string from, string asOf) =>
        Make(
            ProblemKind.InvalidArgument,
            from,
            $"-From {from} lies after {asOf}, the last day that is measured. "
                + "Give an earlier -From, or a later -AsOf."
        );

    public static Problem TooManyEvents(string path, int limit) =>
        Make(
            ProblemKind.LimitsExceeded,
            path,
            $"The calendar would hold more than {limit} events, so nothing was written. "
                + "Give fewer -Days, or choose tasks with -Tag."
        );
}
