using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Statistics.Splitting;

/// <summary>Reads what a user asks of a split: who takes part, with what share, and how even it must be.</summary>
internal static class SplitTerms
{
    /// <summary>Far beyond any real share, and small enough that sums of shares stay exact.</summary>
    private const double LargestShare = 1e9;

    /// <summary><c>5%</c>, <c>5</c> and <c>0.05</c> are the same: a plain number below 1 is a fraction.</summary>
    public static double Tolerance(object value)
    {
        var text = (value as string)?.Trim();
        var hasPercentSign = text is not null && text.EndsWith('%');
        var number = NumberIn(hasPercentSign ? text![..^1] : value);
        if (number is not (>= 0 and <= 100))
        {
            throw Problems.InvalidTolerance(value).ToException();
        }

        return hasPercentSign || number >= 1 ? number.Value / 100 : number.Value;
    }

    public static double Share(string person, object? value)
    {
        var number = value is null ? null : NumberIn(value);
        return number is >= 0 and <= LargestShare
            ? number.Value
            : throw Problems.InvalidShare(person, value).ToException();
    }

    /// <summary>The people named, or else everyone who owns a task or has a share. The usual share is 1.</summary>
    public static IReadOnlyList<Sharer> People(
        Household household,
        IReadOnlyList<NamePattern> named,
        IReadOnlyDictionary<string, double> shares,
        Remarks remarks
    )
    {
        var tagsInUse = TaskScope
            .InUse.Of(household.Tasks)
            .SelectMany(task => household.TagsOf(task.Id))
            .Distinct()
            .ToList();
        var owners = tagsInUse.Where(tag => tag.Role == TagRole.Owner).Select(tag => tag.Name).ToList();
        var asked = named.Count > 0 ? named.SelectMany(name => Expand(name, owners)) : owners.Concat(shares.Keys);
        var names = asked.Select(name => StoredSpelling(name, household)).Distinct(Names.Comparer).ToList();

        if (shares.Keys.Except(names, Names.Comparer).FirstOrDefault() is { } nonParticipant)
        {
            throw Problems.ShareOfNobody(nonParticipant, names).ToException();
        }

        var otherTags = tagsInUse.Where(tag => tag.Role != TagRole.Owner).Select(tag => tag.Name);
        var notOwners = names.Intersect(otherTags, Names.Comparer).ToList();
        if (notOwners.Count > 0)
        {
            throw Problems.TagIsNoOwner(notOwners).ToException();
        }

        var ownersLeftOut = owners.Except(names, Names.Comparer).ToList();
        foreach (var newcomer in names.Except(owners, Names.Comparer))
        {
            WarnOfTypo(newcomer, named.Count > 0 ? ownersLeftOut : owners, remarks);
        }

        List<Sharer> people = [.. names.Select(name => new Sharer(name, shares.GetValueOrDefault(name, 1)))];
        return people.Exists(person => person.Share > 0) ? people : throw Problems.NobodyToShare().ToException();
    }

    private static double? NumberIn(object value)
    {
        if (value is not string text)
        {
            return Scalars.Number(value);
        }

        var isNumber = double.TryParse(
            text.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        );
        return isNumber ? number : null;
    }

    // The owners that the name matches. If none, it names new people, as "Jo" or "Jo, Kim" does, unless it has
    // wildcards: "J*" must not become a person.
    private static IReadOnlyList<string> Expand(NamePattern name, List<string> owners)
    {
        var found = name.Choose(owners, owner => owner);
        var isPattern = name.Text.AsSpan().ContainsAny('*', '?');
        return found.Count > 0 || isPattern ? found : TagList.Parse(name.Text);
    }

    private static string StoredSpelling(string name, Household household) =>
        household.Tags.FirstOrDefault(tag => Names.Same(tag.Name, name))?.Name ?? name.Trim();

    private static void WarnOfTypo(string newcomer, List<string> owners, Remarks remarks)
    {
        if (new NamePattern(newcomer).Nearest(owners) is { } likely)
        {
            remarks.Warn($"'{newcomer}' owns no task, and is taken for someone new. Did you mean '{likely}'?");
        }
    }
}
