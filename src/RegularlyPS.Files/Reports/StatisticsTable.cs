namespace RegularlyPS.Files.Reports;

/// <summary>Statistics as rows, with a column for each of the object's figures, in their order.</summary>
/// <param name="Rows">Values are null, whole numbers, doubles, days, text or tag lists.</param>
internal sealed record StatisticsTable(IReadOnlyList<string> Columns, IReadOnlyList<object?[]> Rows)
{
    public static StatisticsTable Of(IEnumerable<RegularlyStatistics> tasks) =>
        Of(
            tasks,
            [
                (nameof(RegularlyStatistics.Id), task => task.Id),
                (nameof(RegularlyStatistics.Name), task => task.Name),
                (nameof(RegularlyStatistics.Period), task => task.Period),
                (nameof(RegularlyStatistics.Tags), task => task.Tags),
                (nameof(RegularlyStatistics.Completions), task => task.Completions),
                (nameof(RegularlyStatistics.LastPerformed), task => task.History.Last),
                (nameof(RegularlyStatistics.MeanInterval), task => task.MeanInterval),
                (nameof(RegularlyStatistics.MedianInterval), task => task.MedianInterval),
                (nameof(RegularlyStatistics.CadenceRatio), task => task.CadenceRatio),
                (nameof(RegularlyStatistics.OnTimeRate), task => task.OnTimeRate),
                (nameof(RegularlyStatistics.CurrentStreak), task => task.CurrentStreak),
                (nameof(RegularlyStatistics.LongestStreak), task => task.LongestStreak),
                (nameof(RegularlyStatistics.SuggestedPeriod), task => task.SuggestedPeriod),
                (nameof(RegularlyStatistics.Verdict), task => task.Verdict.ToString()),
            ]
        );

    public static StatisticsTable Of(IEnumerable<RegularlyTagStatistics> tags) =>
        Of(
            tags,
            [
                (nameof(RegularlyTagStatistics.Tag), tag => tag.Tag),
                (nameof(RegularlyTagStatistics.Tasks), tag => tag.Tasks),
                (nameof(RegularlyTagStatistics.Completions), tag => tag.Completions),
                (nameof(RegularlyTagStatistics.OnTimeRate), tag => tag.OnTimeRate),
                (nameof(RegularlyTagStatistics.Overdue), tag => tag.Overdue),
                (nameof(RegularlyTagStatistics.AskedPerWeek), tag => tag.AskedPerWeek),
                (nameof(RegularlyTagStatistics.AchievedPerWeek), tag => tag.AchievedPerWeek),
            ]
        );

    public static StatisticsTable Of(IEnumerable<RegularlyLoad> loads) =>
        Of(
            loads,
            [
                (nameof(RegularlyLoad.Name), load => load.Name),
                (nameof(RegularlyLoad.Tasks), load => load.Tasks),
                (nameof(RegularlyLoad.Completions), load => load.Completions),
                (nameof(RegularlyLoad.OnTimeRate), load => load.OnTimeRate),
                (nameof(RegularlyLoad.Overdue), load => load.Overdue),
                (nameof(RegularlyLoad.MinutesAskedPerWeek), load => load.MinutesAskedPerWeek),
                (nameof(RegularlyLoad.MinutesDonePerWeek), load => load.MinutesDonePerWeek),
                (nameof(RegularlyLoad.MinutesDone), load => load.MinutesDone),
                (nameof(RegularlyLoad.MinutesKnown), load => load.MinutesKnown),
                (nameof(RegularlyLoad.MinutesAssumed), load => load.MinutesAssumed),
                (nameof(RegularlyLoad.GuessedTasks), load => load.GuessedTasks),
                (nameof(RegularlyLoad.Unit), load => load.Unit),
            ]
        );

    private static StatisticsTable Of<T>(IEnumerable<T> items, (string Name, Func<T, object?> Value)[] columns) =>
        new(
            [.. columns.Select(column => column.Name)],
            [.. items.Select(item => Array.ConvertAll(columns, column => column.Value(item)))]
        );
}
