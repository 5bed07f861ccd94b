using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;

/// <summary>Collapses the occurrences of a rota or a log into one chore for each name.</summary>
internal static class RotaOccurrences
{
    /// <summary>How often a chore comes up again at another time.</summary>
    public static int Repeats(IEnumerable<RotaOccurrence> all) =>
        all.GroupBy(each => each.Key, Names.Comparer).Sum(same => same.DistinctBy(each => each.When).Count() - 1);

    /// <param name="header">Where the rota starts.</param>
    /// <param name="mayBeLog">The same rows could be read as a log, if the user said so.</param>
    public static void Collapse(
        ChoreLayout layout,
        RowPlace header,
        Timeline timeline,
        List<RotaOccurrence> all,
        FoundChores found,
        bool mayBeLog = false
    )
    {
        var spaced = new List<ChoreRow>();
        foreach (var same in all.GroupBy(each => each.Key, Names.Comparer))
        {
            var chore = Joined([.. same], takesTurns: layout != ChoreLayout.Log);
            if (same.First().OwnPeriod is null)
            {
                chore = found.WithPeriod(chore, timeline.PeriodOf(same.Select(each => each.When).OfType<int>()));
                spaced.Add(chore);
            }

            found.Add(chore);
        }

        all.ForEach(each => found.Use(each.Chore.Place!.Row));
        if (spaced.Count > 0)
        {
            found.Report(AboutSpacing(layout, spaced, mayBeLog).At(header));
        }

        if (layout == ChoreLayout.Rota && all.Find(each => each is { When: null, OwnPeriod: null }) is { } undated)
        {
            var text =
                $"The day of {Wording.Quote(undated.Chore.Name!)} cannot be read, so rows like it count in no period.";
            found.Report(new Guess(GuessKind.Period, text).At(undated.Chore.Place!));
        }
    }

    /// <summary>The chore as it is first named, with everyone who has a turn and every day that it was done.</summary>
    private static ChoreRow Joined(List<RotaOccurrence> same, bool takesTurns)
    {
        var details = same.Select(each => each.Chore.Details).OfType<string>().Distinct().ToList();
        var done = same.Select(each => each.Done).OfType<LoggedDay>().Distinct().OrderBy(day => day.Day).ToList();
        var owners = FoundChores.Owners(same.SelectMany(each => each.Chore.Owners ?? []));

        // Who is named first starts, unless all share the first turn.
        var rotates = takesTurns && owners?.Count > (same[0].Chore.Owners?.Count ?? int.MaxValue);
        return same[0].Chore with
        {
            Owners = rotates ? new TagList([.. owners!]) { IsInTurn = true } : owners,
            Details = details.Count > 0 ? string.Join('\n', details) : null,
            LastPerformed = done.LastOrDefault()?.Day,
            Completions = done.Count > 0 ? done : null,
        };
    }

    private static Guess AboutSpacing(ChoreLayout layout, List<ChoreRow> chores, bool mayBeLog)
    {
        var once = chores.FindAll(chore => chore.Period == 0).ConvertAll(chore => Wording.Quote(chore.Name!));
        var text =
            $"This is read as {layout.Describe()}, and the periods come from the spacing of its dates."
            + (once.Count == 0 ? "" : $" What comes only once gets 0 (as needed): {Wording.List(once)}.");
        return layout switch
        {
            ChoreLayout.Log => new(GuessKind.Period, text, "Tasks that exist keep their periods."),
            ChoreLayout.Rota when mayBeLog => new Guess(GuessKind.Period, text, "Nothing is logged.").Or(
                "If the rows say what was done",
                "-Layout Log"
            ),
            _ => new(GuessKind.Period, text),
        };
    }
}
