using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>One time that a chore comes up in a rota or a log.</summary>
/// <param name="When">Its position on the <see cref="Timeline"/>, if that could be read.</param>
internal sealed record Turn(PlainChore Chore, int? When, IReadOnlyList<string> People)
{
    /// <summary>Only in a log.</summary>
    public LoggedDay? Done { get; init; }

    public static IReadOnlyList<string> PeopleIn(object? cell) =>
        cell as TagList ?? Scalars.Owners(Table.TextOf(cell) ?? "");
}

/// <summary>Collapses the turns of a rota or a log into one chore for each name.</summary>
internal static class Turns
{
    public static List<List<Turn>> ByChore(IEnumerable<Turn> turns) =>
        [.. turns.GroupBy(KeyOf, Names.Comparer).Select(group => group.ToList())];

    public static PlainList Collapse(ChoreLayout layout, Table table, Timeline timeline, IEnumerable<Turn> turns)
    {
        var list = new PlainList(layout, table.Block.Header.Number);
        var spaced = new List<PlainChore>();
        foreach (var group in ByChore(turns))
        {
            var chore = Joined(group);
            if (chore[ChoreField.Period] is null)
            {
                chore[ChoreField.Period] = timeline.PeriodOf(group.Select(turn => turn.When).OfType<int>());
                spaced.Add(chore);
            }

            list.Add(chore);
        }

        if (spaced.Count > 0)
        {
            list.Remarks.Warn($"{table.Place}: {DescribeSpacing(layout, spaced)}");
        }

        return list;
    }

    // Namesakes with different periods of their own are different chores.
    private static string KeyOf(Turn turn)
    {
        var cell = turn.Chore[ChoreField.Period];
        var days = cell is string text ? Periods.InWords(text)?.Days : null;
        return $"{turn.Chore.Key}\n{Table.TextOf(days ?? cell)}";
    }

    /// <summary>The chore as it is first named, with everyone who has a turn and every day that it was done.</summary>
    private static PlainChore Joined(List<Turn> turns)
    {
        var chore = turns[0].Chore;
        chore[ChoreField.Owner] = PlainChore.OwnersCell(turns.SelectMany(turn => turn.People));

        var details = turns.Select(turn => Table.TextOf(turn.Chore[ChoreField.Details])).OfType<string>().Distinct();
        chore[ChoreField.Details] = details.Any() ? string.Join('\n', details) : null;

        var done = turns.Select(turn => turn.Done).OfType<LoggedDay>().Distinct().OrderBy(day => day.Day).ToList();
        if (done.Count > 0)
        {
            chore[ChoreField.LastPerformed] = done[^1].Day;
            chore[ChoreField.Completions] = LoggedDay.ToCell(done);
        }

        return chore;
    }

    private static string DescribeSpacing(ChoreLayout layout, List<PlainChore> chores)
    {
        var once = chores
            .FindAll(chore => chore[ChoreField.Period] is 0)
            .ConvertAll(chore => Wording.Quote(chore.Name));
        var reading = $"This is read as {layout.Describe()}, and the periods come from the spacing of its dates.";
        var asNeeded = once.Count == 0 ? "" : $" What comes only once gets 0 (as needed): {Wording.List(once)}.";
        var advice = layout switch
        {
            ChoreLayout.Log => " Tasks that exist keep their periods.",
            ChoreLayout.Rota => " Nothing is logged: if the rows say what was done, add -Layout Log.",
            _ => "",
        };
        return reading + asNeeded + advice;
    }
}
