using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Tests.Merging;

/// <summary>How a simulated phone imports. Whether its connection stays open matters only for real files.</summary>
public enum ImportWay
{
    CopiesFile,
    CopiesRows,
    QuadrantReplaces,
    QuadrantMerges,
}

/// <summary>The way to a simulated phone and back.</summary>
internal static class ImportWays
{
    public static bool IsQuadrant(this ImportWay way) => way is ImportWay.QuadrantReplaces or ImportWay.QuadrantMerges;

    /// <summary>The file that a trip writes for one phone.</summary>
    public static Phone CopyFor(this Phone database, int phoneIndex)
    {
        var rows = database.As("").Rows;
        var counters = rows.Counters with { Links = Stamp.OfCopy(rows.Counters.Links, phoneIndex) };
        var copy = new Phone((rows with { Counters = counters }).ToHousehold());
        var newest = rows.Tasks.Where(task => task.Log.Length > 0).Select(task => (task.Row, task.HighestEntryId));
        foreach (var row in RowStamp.Of(counters.Log, phoneIndex, newest).Rows)
        {
            var index = copy.Log.FindIndex(entry => entry.Id == row.Id);
            copy.Log[index] = copy.Log[index] with { Id = row.IdInCopy };
        }

        copy.Log.Sort((a, b) => a.Id.CompareTo(b.Id));
        return copy;
    }

    /// <summary>The phone after it has imported the file.</summary>
    public static Phone Import(this ImportWay way, Phone phone, Phone file)
    {
        file = file.Copy();
        if (way.IsQuadrant())
        {
            file.Tasks.FindAll(task => task.Period == 0).ForEach(task => file.Delete(task.Id));
        }

        return way switch
        {
            ImportWay.CopiesFile => file,
            ImportWay.QuadrantMerges => MergeInto(phone.Copy(), file),
            _ => WithCounters(file, CountersOfRows(file).AtLeast(phone.As("").Rows.Counters)),
        };
    }

    public static Phone Export(this ImportWay way, Phone phone) =>
        way.IsQuadrant() ? WithCounters(phone, CountersOfRows(phone)) : phone.Copy();

    public static string PathOf(this ImportWay way, string folder, int day) =>
        way.IsQuadrant() ? $"{folder}/quadrant-two-do-{Phone.Start.AddDays(day):O}.db" : $"{folder}/regularly.db";

    private static Counters CountersOfRows(Phone phone) =>
        Counters.Of(Household.Of(phone.Tasks, phone.Tags, phone.Links, phone.Log).Log);

    private static Phone WithCounters(Phone phone, Counters counters) =>
        new((phone.As("").Rows with { Counters = counters }).ToHousehold());

    private static Phone MergeInto(Phone phone, Phone file)
    {
        var held = phone.Log.Select(entry => entry with { Id = 0 }).ToList();
        foreach (var task in file.Tasks)
        {
            if (!phone.Tasks.Exists(own => Names.Same(own.Name, task.Name)))
            {
                phone.Add(task.Name).Edit(task.Name, own => task with { Id = own.Id, LastPerformed = default });
            }

            var id = phone.Tasks.First(own => Names.Same(own.Name, task.Name)).Id;
            foreach (var entry in file.Log.Where(entry => entry.TaskId == task.Id))
            {
                if (!held.Remove(entry with { Id = 0, TaskId = id }))
                {
                    phone.Complete(id, entry.Date.Day!.Value.DayNumber - Phone.Start.DayNumber, entry.Note);
                }
            }

            Array.ForEach(file.TagsOf(task.Id), tag => phone.Tag(id, tag));
        }

        return phone;
    }
}
