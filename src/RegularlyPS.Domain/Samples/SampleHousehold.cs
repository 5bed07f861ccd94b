using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Samples;

/// <summary>
/// An invented household of two, with two years of simulated history. Counted back from today, it is the same every
/// day.
/// </summary>
internal static class SampleHousehold
{
    private const int HistoryDays = 730;
    private const int Seed = 8;

    // A gap is between 0.78 and 1.18 of the usual one, and one in twelve is much longer.
    private const double ShortestStretch = 0.78;
    private const double StretchRange = 0.4;
    private const int GapsPerLapse = 12;
    private const double LapseStretch = 1.6;

    private const int CompletionsPerNote = 8;

    // Days ago: the first and last day of each holiday.
    private static readonly (int First, int Last)[] Holidays = [(140, 127), (505, 490)];

    private static readonly Chore[] Chores =
    [
        new("Change the sheets", 14, Usually: 16, LastDone: 19, ["Alex"], "Bedroom"),
        new("Water plants", 3, Usually: 3, LastDone: 3, ["Sam"], "Living room")
        {
            Details = "The fern needs twice as much.",
        },
        new("Descale the kettle", 90, Usually: 84, LastDone: 61, ["Sam"], "Kitchen") { Note = "Used citric acid" },
        new("Take out recycling", 7, Usually: 6.6, LastDone: 5, ["Sam"], "Kitchen"),
        new("Wipe the counters", 2, Usually: 1.8, LastDone: 1, ["Alex"], "Kitchen"),
        new("Clean the fridge", 30, Usually: 52, LastDone: 44, ["Alex"], "Kitchen") { Note = "Defrosted too" },
        new("Clean the oven", 60, Usually: 105, LastDone: 38, ["Sam"], "Kitchen"),
        new("Mop the floors", 7, Usually: 12, LastDone: 11, ["Alex"], "Kitchen"),
        new("Vacuum", 7, Usually: 6.5, LastDone: 2, ["Sam"], "Living room"),
        new("Dust the shelves", 14, Usually: 24, LastDone: 9, ["Alex"], "Living room"),
        new("Scrub the shower", 14, Usually: 13, LastDone: 15, ["Sam"], "Bathroom"),
        new("Wash the towels", 14, Usually: 8, LastDone: 4, ["Alex"], "Bathroom"),
        new("Turn the mattress", 180, Usually: 170, LastDone: 96, ["Alex", "Sam"], "Bedroom"),
        new("Wash the windows", 30, Usually: 36, LastDone: 260, ["Alex", "Sam"], null),
        new("Test smoke alarms", 365, Usually: 350, LastDone: 341, ["Alex", "Sam"], null)
        {
            Details = "One in the hall, one on the landing.",
        },
        new("Sharpen the knives", 0, Usually: 120, LastDone: 75, ["Sam"], "Kitchen"),
        new("Go for a run", 3, Usually: 3.4, LastDone: 1, ["Alex"], null) { Tag = "habits", Note = "Along the river" },
        new("Back up the photos", 30, Usually: 28, LastDone: 22, ["Sam"], null) { Tag = "habits" },
    ];

    public static Household UpTo(DateOnly today)
    {
        var draft = new Draft(Household.Empty, today.Plus(-HistoryDays));
        var random = new Random(Seed);
        var log = new List<LogRow>();
        Array.ForEach(["chores", "habits", "Alex", "Sam"], tag => draft.Tags.Ensure(tag));
        foreach (var chore in Chores)
        {
            var task = draft.AddTask(
                new TaskRow(0, chore.Name, chore.Period)
                {
                    FirstDue = draft.Today.Plus(chore.Period),
                    LastPerformed = today.Plus(-chore.LastDone),
                    Details = chore.Details,
                }
            );
            Tag(draft, task.Id, [chore.Tag], TagRole.None);
            Tag(draft, task.Id, chore.Owners, TagRole.Owner);
            Tag(draft, task.Id, chore.Room is null ? [] : [chore.Room], TagRole.Room);
            foreach (var ago in DaysAgo(chore, random))
            {
                var note = random.Next(CompletionsPerNote) == 0 ? chore.Note : "";
                log.Add(new LogRow(0, task.Id, today.Plus(-ago), note));
            }
        }

        var edited = draft.Edited();
        var numbered = log.OrderBy(entry => entry.Date.Day).Select((entry, index) => entry with { Id = index + 1 });
        return Household.Of(edited.Tasks, edited.Tags, edited.Links, [.. numbered]);
    }

    private static void Tag(Draft draft, long taskId, string[] tags, TagRole role)
    {
        foreach (var tag in tags)
        {
            draft.Tags.Attach(taskId, tag);
            draft.Tags.SetRole(draft.Tags.Ensure(tag).Id, role);
        }
    }

    // Mostly near the usual gap, now and then much later, and never on holiday.
    private static IEnumerable<int> DaysAgo(Chore chore, Random random)
    {
        var ago = chore.LastDone;
        while (ago <= HistoryDays)
        {
            yield return ago;
            var stretch = ShortestStretch + (StretchRange * random.NextDouble());
            var lapse = random.Next(GapsPerLapse) == 0 ? LapseStretch : 1;
            var gap = Math.Max(1, (int)Math.Round(chore.Usually * (stretch * lapse)));
            ago = BeforeLeaving(ago + gap);
        }
    }

    private static int BeforeLeaving(int ago) =>
        Holidays
            .Where(holiday => ago <= holiday.First && ago >= holiday.Last)
            .Select(holiday => holiday.First + 1)
            .FirstOrDefault(ago);

    private sealed record Chore(string Name, int Period, double Usually, int LastDone, string[] Owners, string? Room)
    {
        public string Tag { get; init; } = "chores";

        public string Details { get; init; } = "";

        public string Note { get; init; } = "";
    }
}
