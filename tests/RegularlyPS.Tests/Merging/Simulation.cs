using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Tests.Merging;

/// <summary>Two to four phones and a desk, used at random. Names come from a small stock, so that they clash.</summary>
internal sealed class Simulation
{
    private static readonly string[] _names =
    [
        "Bins",
        "Mow",
        "vacuum",
        "vacuum",
        "Descale",
        "Wash car",
        "Sheets",
        "Oven",
    ];
    private static readonly string[] _tags = ["chores", "Alex", "Sam", "Hall"];

    private readonly Random _random;
    private readonly List<Phone>[] _exports;
    private int _notes;

    public Simulation(int seed)
    {
        _random = new(seed);
        Phones = [.. Enumerable.Range(0, _random.Next(2, 5)).Select(_ => Desk.Household())];
        _exports = [.. Phones.Select(phone => new List<Phone> { phone.Copy() })];
    }

    public Phone[] Phones { get; }

    public Desk Desk { get; } = new();

    /// <summary>The notes of the completions that someone deleted, alone or with their task. No note is used twice.</summary>
    public HashSet<string> Deleted { get; } = [];

    public bool Chance(int percent) => _random.Next(100) < percent;

    public void Live()
    {
        if (Desk.File is not null && Chance(50))
        {
            WorkAtTheDesk();
        }

        Array.ForEach(Phones, Use);
        if (Desk.File is not null && Chance(20))
        {
            // As another program would: nothing is recorded.
            Use(Desk.File);
        }
    }

    /// <summary>A few commands on the destination, after each of which any phone may load it.</summary>
    public void WorkAtTheDesk()
    {
        for (var i = _random.Next(1, 5); i > 0; i--)
        {
            Load(Desk.Work(Use), percentForgetful: 60);
        }
    }

    public void Use(Phone phone)
    {
        for (var i = _random.Next(7); i > 0; i--)
        {
            Act(phone);
        }
    }

    /// <summary>Each phone's export, or now and then one of its older ones.</summary>
    public Side[] Export(int percentStale) =>
        [
            .. Phones.Select(
                (phone, i) =>
                {
                    _exports[i].Add(phone.Copy());
                    return (Chance(percentStale) ? Pick(_exports[i]) : phone).As($"phone {i}");
                }
            ),
        ];

    public void Load(Phone result, int percentForgetful)
    {
        for (var i = 0; i < Phones.Length; i++)
        {
            Phones[i] = Chance(percentForgetful) ? Phones[i] : result.Copy();
        }
    }

    public Side[] Shuffle(Side[] sides) => [.. sides.OrderBy(_ => _random.Next())];

    private T Pick<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    private void Act(Phone phone)
    {
        var task = phone.Tasks.Count > 0 ? Pick(phone.Tasks) : null;
        var (name, tag) = (Pick(_names), Pick(_tags));
        _ = (task is null ? 0 : _random.Next(16)) switch
        {
            0 or 1 => phone.Add(name, _random.Next(1, 4), Chance(50) ? [tag] : []),
            2 => phone.Edit(task!.Id, row => row with { Name = name }),
            3 => phone.Edit(task!.Id, row => row with { Period = _random.Next(4) }),
            4 => phone.Edit(task!.Id, row => row with { Details = name }),
            5 => Forget(phone.Log.Where(entry => entry.TaskId == task!.Id), () => phone.Delete(task!.Id)),
            6 when phone.Log.Count > 0 && Pick(phone.Log) is var entry => Forget([entry], () =>
                phone.Uncomplete(entry)
            ),
            7 => phone.Tag(task!.Id, tag),
            8 when phone.Links.Count > 0 => phone.Links.Remove(Pick(phone.Links)) ? phone : null,
            9 when phone.Tags.Count > 0 && Chance(50) => phone.DeleteTag(Pick(phone.Tags).Name),
            9 when phone.Tags.Count > 0 && !phone.Tags.Exists(other => other.Name == tag) => phone.EditTag(
                Pick(phone.Tags).Name,
                row => row with { Name = tag }
            ),
            10 or 11 => phone.Complete(task!.Id, _random.Next(20, 23)),
            _ => phone.Complete(task!.Id, _random.Next(20, 40), $"note {++_notes}"),
        };
    }

    private Phone Forget(IEnumerable<LogRow> entries, Func<Phone> delete)
    {
        Deleted.UnionWith(entries.Select(entry => entry.Note));
        return delete();
    }
}
