using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Loading;

/// <summary>A row with people in place of words such as "Both", and the warning that says so, if it had any.</summary>
internal readonly record struct OwnerReading(ChoreRow Row, string? Warning = null);

/// <summary>
/// Reads "Both", "Everyone", "Anyone" and "Alex or Sam" as the people meant. A tag that is already an owner stays one,
/// whatever it is called.
/// </summary>
/// <param name="otherOwners">The people to fall back on, if the rows do not name several.</param>
internal sealed class OwnerCells(Household household, IEnumerable<ChoreRow> rows, IEnumerable<string> otherOwners)
{
    private const int Pair = 2;

    private readonly HashSet<string> _ownerTags = household
        .Tags.Where(tag => tag.Role == TagRole.Owner)
        .Select(tag => tag.Name)
        .ToHashSet(Names.Comparer);

    // A long list has the same few names in every row.
    private readonly Dictionary<string, bool> _isPerson = [];

    private List<string> People => field ??= FindPeople();

    /// <summary>The owners that tasks have.</summary>
    public static IEnumerable<string> OwnersIn(Household household) =>
        TaskScope.InUse.Of(household.Tasks).SelectMany(task => household.OwnersOf(task.Id)).Select(tag => tag.Name);

    public OwnerReading Read(ChoreRow row, TaskRow? task)
    {
        if (row.OwnersAreTags || row.Owners is not { } names || names.All(name => StaysAsItIs(name, task)))
        {
            return new(row);
        }

        var owners = names
            .SelectMany(name => StaysAsItIs(name, task) ? [name] : PeopleIn(name, task))
            .Distinct(Names.Comparer)
            .ToList();
        var word = names.First(name => !StaysAsItIs(name, task));
        var notAPerson = $"{Wording.Quote(word)} is not a person's name";
        if (owners.Count > 0)
        {
            return new(row with { Owners = owners }, $"{notAPerson}, and is read as {Wording.List(owners, " and ")}.");
        }

        if (OwnerWords.MeaningOf(word) == OwnerMeaning.Anyone)
        {
            return new(row with { Owners = [] }, $"{notAPerson}, and is read as no owner.");
        }

        var advice = "Name the people in the cell, as in 'Alex, Sam'.";
        return new(row with { Owners = null }, $"{notAPerson}, and nothing says who is meant. {advice}");
    }

    private bool StaysAsItIs(string name, TaskRow? task) =>
        _ownerTags.Contains(name) || IsPerson(name) || (task is not null && household.HasTag(task.Id, name));

    private bool IsPerson(string name)
    {
        if (!_isPerson.TryGetValue(name, out var isPerson))
        {
            isPerson = OwnerWords.MeaningOf(name) == OwnerMeaning.Person && OwnerWords.Alternatives(name)[0] == name;
            _isPerson[name] = isPerson;
        }

        return isPerson;
    }

    private IEnumerable<string> PeopleIn(string name, TaskRow? task) =>
        OwnerWords.Alternatives(name).SelectMany(word => Meant(word, task));

    private List<string> Meant(string word, TaskRow? task) =>
        OwnerWords.MeaningOf(word) switch
        {
            OwnerMeaning.Person => [word],
            OwnerMeaning.Everyone when People.Count >= Pair => People,
            OwnerMeaning.Both when People.Count == Pair => People,
            OwnerMeaning.Both when task is not null => PairOf(task),
            _ => [],
        };

    // Among three people, "Both" goes on meaning the two whose task it is.
    private List<string> PairOf(TaskRow task)
    {
        var tags = household.TagsOf(task.Id).Select(tag => tag.Name);
        var owners = tags.Where(tag => _ownerTags.Contains(tag) || People.Contains(tag, Names.Comparer)).ToList();
        return owners.Count == Pair ? owners : [];
    }

    private List<string> FindPeople()
    {
        var named = PeopleAmong(rows.SelectMany(row => row.Owners ?? []));
        return named.Count >= Pair ? named : PeopleAmong(named.Concat(otherOwners));
    }

    private List<string> PeopleAmong(IEnumerable<string> names) =>
        [.. names.Distinct().SelectMany(OwnerWords.Alternatives).Where(IsPerson).Distinct(Names.Comparer)];
}
