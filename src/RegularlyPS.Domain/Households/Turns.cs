namespace RegularlyPS.Domain.Households;

/// <summary>
/// Whose turn it is at the tasks that several people own: that of the owner who has gone longest without doing the
/// task. A completion that names nobody passes no turn on.
/// </summary>
internal static class Turns
{
    /// <summary>For each task that has several owners, those owners in the order of their coming turns.</summary>
    public static Dictionary<long, List<string>> Of(Household household, DateOnly today)
    {
        var shared = household.Tasks.Where(task => household.HasSeveralOwners(task.Id)).ToList();
        var log = household
            .Log.ReadNewestCredits(shared.Select(task => task.Id).ToHashSet(), today)
            .ToLookup(entry => entry.TaskId);
        var peopleByNote = new Dictionary<string, IReadOnlyList<string>>();
        var rotations = FirstRounds(household, shared, today)
            .Select(round => Rotation.Of(round.Task, round.Owners, log[round.Task.Id], today, peopleByNote))
            .ToList();
        EaseInNewcomers(rotations.FindAll(rotation => IsAsked(rotation.Task, today)));
        return rotations.ToDictionary(rotation => rotation.Task.Id, rotation => rotation.Owners);
    }

    // The order of those who have never done a task. It leaves the log aside, so that doing one chore hands nobody the
    // first turn at another. A task starts with whoever has the fewest first turns, and then the least to do.
    private static List<(TaskRow Task, List<string> Owners)> FirstRounds(
        Household household,
        List<TaskRow> shared,
        DateOnly today
    )
    {
        var loads = Loads(household, today);
        var firstTurns = new Dictionary<string, int>();
        var rounds = new List<(TaskRow, List<string>)>();
        foreach (var task in shared.OrderBy(task => task.Extras.Starter is null))
        {
            var owners = household.OwnersOf(task.Id).Select(owner => owner.Name).ToList();
            var starter = owners.Find(name => Names.Same(name, task.Extras.Starter))
                ?? owners.MinBy(name =>
                    (firstTurns.GetValueOrDefault(name), Math.Round(loads.GetValueOrDefault(name), 6))
                )!;
            firstTurns[starter] = firstTurns.GetValueOrDefault(starter) + (task.IsRetired ? 0 : 1);
            var start = owners.IndexOf(starter);
            rounds.Add((task, [.. owners[start..], .. owners[..start]]));
        }

        return rounds;
    }

    // Minutes a day. A task without minutes counts as an average one.
    private static Dictionary<string, double> Loads(Household household, DateOnly today)
    {
        var usualMinutes = household.Tasks.Average(task => task.Extras.Minutes) ?? 1;
        var loads = new Dictionary<string, double>();
        foreach (var task in household.Tasks.Where(task => IsAsked(task, today)))
        {
            var owners = household.OwnersOf(task.Id);
            var share = (task.Extras.Minutes ?? usualMinutes) / task.MeanGap() / owners.Count;
            foreach (var owner in owners)
            {
                loads[owner.Name] = loads.GetValueOrDefault(owner.Name) + share;
            }
        }

        return loads;
    }

    // Someone who joins has gone longest without every task, but takes no more than an even share of turns at once.
    private static void EaseInNewcomers(List<Rotation> rotations)
    {
        var turnsLeft = new Dictionary<string, double>();
        foreach (var owners in rotations.Select(rotation => rotation.Owners))
        {
            owners.ForEach(owner => turnsLeft[owner] = turnsLeft.GetValueOrDefault(owner) + (1.0 / owners.Count));
        }

        var ownersWithNewcomer = rotations
            .Where(rotation => rotation.StartsWithNewcomer)
            .Select(rotation => rotation.Owners);
        foreach (var owners in ownersWithNewcomer)
        {
            var next = owners.Find(owner => Math.Round(turnsLeft[owner], 6) > 0 && owner != owners[^1]) ?? owners[0];
            owners.Remove(next);
            owners.Insert(0, next);
            turnsLeft[next]--;
        }
    }

    private static bool IsAsked(TaskRow task, DateOnly today) =>
        task.Period > 0 && !task.IsRetired && !task.Extras.IsSuspended(today);

    /// <param name="Owners">By when each last did the task, longest ago first.</param>
    /// <param name="StartsWithNewcomer">
    /// The first has never done it, while several of the others have taken turns.
    /// </param>
    private sealed record Rotation(TaskRow Task, List<string> Owners, bool StartsWithNewcomer)
    {
        // On one day, the later entry and then the later name in a credit are the newer.
        public static Rotation Of(
            TaskRow task,
            List<string> firstRound,
            IEnumerable<LogRow> log,
            DateOnly today,
            Dictionary<string, IReadOnlyList<string>> peopleByNote
        )
        {
            var lastDone = new Dictionary<string, int>(Names.Comparer);
            var names = log.Where(entry => entry.Date.Day <= today)
                .OrderBy(entry => entry.Date.Day!.Value.DayNumber)
                .ThenBy(entry => entry.Id)
                .SelectMany(entry => PeopleIn(entry.Note));
            foreach (var (place, name) in names.Index())
            {
                lastDone[name] = place + 1;
            }

            var veterans = firstRound.Count(lastDone.ContainsKey);
            var hasNewcomer = veterans > 1 && veterans < firstRound.Count;
            return new(task, [.. firstRound.OrderBy(lastDone.GetValueOrDefault)], hasNewcomer);

            IReadOnlyList<string> PeopleIn(string note) =>
                peopleByNote.GetValueOrDefault(note) ?? (peopleByNote[note] = CompletionNote.Parse(note).By);
        }
    }
}
