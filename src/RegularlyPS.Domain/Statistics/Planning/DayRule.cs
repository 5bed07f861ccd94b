namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>A chore that could be done on a day.</summary>
/// <param name="Index">The chore's place in the list that is planned.</param>
/// <param name="Number">1 for the chore's first turn in the plan, 2 for the turn after.</param>
/// <param name="Urgency">What its urgency will be tomorrow, if it is not done.</param>
internal sealed record ChoreTurn(int Index, ChoreToPlan Chore, int Number, DateOnly Due, double Urgency)
{
    public string? Person => ChoreToPlan.PersonIn(Chore.Rota, timesDone: Number - 1);
}

/// <summary>The rule that fills one person's day.</summary>
internal static class DayRule
{
    /// <summary>The turns to take, the most pressing first.</summary>
    public static List<ChoreTurn> Choose(IEnumerable<ChoreTurn> possible, DateOnly day, int minutes)
    {
        if (minutes == 0)
        {
            return [];
        }

        // Ids settle ties, so that the order in which tasks were chosen plays no part.
        var mostUrgentFirst = possible
            .OrderByDescending(turn => turn.Urgency)
            .ThenByDescending(turn => turn.Chore.Minutes)
            .ThenBy(turn => turn.Chore.Row.Id)
            .ToLookup(turn => turn.Due <= day);
        var (due, early) = (mostUrgentFirst[true], mostUrgentFirst[false]);
        var canWait = due.Where(turn => !turn.Chore.CannotWait).ToList();

        // The most urgent is taken even if it is too long. Otherwise a long chore would never be done.
        List<ChoreTurn> chosen = [.. due.Where(turn => turn.Chore.CannotWait), .. canWait.Take(1)];
        var minutesLeft = minutes - chosen.Sum(turn => turn.Chore.Minutes);

        // By urgency alone, short chores would keep taking the time that a long one needs.
        var mostOwedFirst = canWait.Skip(1).OrderByDescending(turn => turn.Urgency * turn.Chore.Minutes);
        foreach (var turn in mostOwedFirst.Concat(early))
        {
            if (turn.Chore.Minutes <= minutesLeft)
            {
                chosen.Add(turn);
                minutesLeft -= turn.Chore.Minutes;
            }
        }

        return chosen;
    }
}
