using RegularlyPS.Data;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace RegularlyPS.Benchmarks.Speed;

/// <summary>A simulated household of any size: three tags and 90.91 log rows a task, in date order as a phone writes them.</summary>
internal static class GeneratedHousehold
{
    private static readonly int[] Periods = [1, 3, 7, 14, 30, 90];
    private static readonly string[] Owners = ["Alex", "Sam"];
    private static readonly string[] Rooms = ["Kitchen", "Bathroom", "Bedroom", "Hall", "Garden", "Garage", "Attic"];

    /// <summary>Writes regularly.db, and the same tasks as Chores.xlsx.</summary>
    public static async Task Write(string folder, int taskCount)
    {
        var household = Generate(taskCount, DateOnly.FromDateTime(DateTime.Now));
        NewDatabase.Create(Path.Combine(folder, "regularly.db"), household, Observer.Silent);

        await using var stream = File.Create(Path.Combine(folder, "Chores.xlsx"));
        await using var sheet = await Spreadsheet.CreateNewAsync(stream);
        var date = sheet.AddStyle(new Style { Format = NumberFormat.Custom("yyyy-mm-dd") });
        await sheet.StartWorksheetAsync("Chores");
        await sheet.AddHeaderRowAsync(["Name", "Period", "Owner", "Room", "Last done"]);
        foreach (var task in household.Tasks)
        {
            var tags = household.TagsOf(task.Id);
            Cell[] cells =
            [
                new(task.Name),
                new(task.Period),
                new(tags[1].Name),
                new(tags[2].Name),
                new(task.LastPerformed.Day!.Value.ToDateTime(), date),
            ];
            await sheet.AddRowAsync(cells);
        }

        await sheet.FinishAsync();
    }

    private static Household Generate(int taskCount, DateOnly today)
    {
        var random = new Random(1);
        var (tasks, links, log) = (new List<TaskRow>(), new List<LinkRow>(), new List<LogRow>());
        for (var id = 1; id <= taskCount; id++)
        {
            var period = Periods[id % Periods.Length];
            var last = today.Plus(-1 - random.Next(2 * period));
            var day = last;
            while (log.Count < id * 9091L / 100)
            {
                log.Add(new LogRow(0, id, day, random.Next(20) == 0 ? "A short note" : ""));
                day = day.Plus(-1 - (period / 2) - random.Next(period));
            }

            tasks.Add(
                new TaskRow(id, $"Chore number {id}", period)
                {
                    Created = day,
                    FirstDue = day.Plus(period),
                    LastPerformed = last,
                }
            );
            foreach (var tagId in new[] { 1, 2 + (id % Owners.Length), 2 + Owners.Length + (id % Rooms.Length) })
            {
                links.Add(new LinkRow(links.Count + 1, id, tagId));
            }
        }

        (string Name, TagRole Role)[] tags =
        [
            ("chores", TagRole.None),
            .. Owners.Select(name => (name, TagRole.Owner)),
            .. Rooms.Select(name => (name, TagRole.Room)),
        ];
        return Household.Of(
            tasks,
            [.. tags.Select((tag, i) => new TagRow(i + 1, tag.Name, i, tag.Role))],
            links,
            [.. log.OrderBy(entry => entry.Date.Day).Select((entry, i) => entry with { Id = i + 1 })]
        );
    }
}
