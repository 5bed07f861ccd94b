using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Changes;

/// <summary>
/// The people who are meant by the names given for a completion. Anyone may be credited, a guest too, but one person
/// under two spellings would be two in the statistics.
/// </summary>
internal sealed class CreditedNames(Household household, Remarks remarks)
{
    private readonly HashSet<string> _nonOwners = new(Names.Comparer);

    private List<TagRow> OwnerTags => field ??= [.. household.Tags.Where(tag => tag.Role == TagRole.Owner)];

    // A tag without tasks, as a corrected typo leaves behind, is not one of "Everyone".
    private List<string> Owners =>
        field ??= [.. OwnerTags.IntersectBy(household.TaskCountsByTag().Keys, tag => tag.Id).Select(tag => tag.Name)];

    public CompletionValues Resolve(CompletionValues values) =>
        values.By is null ? values : values with { By = Resolve(values.By) };

    public IReadOnlyList<string> Resolve(IEnumerable<string> names) => [.. names.SelectMany(PeopleMeantBy)];

    private string? OwnerCalled(string name) => OwnerTags.Find(tag => Names.Same(tag.Name, name))?.Name;

    private List<string> PeopleMeantBy(string name)
    {
        if (OwnerCalled(name) is { } spelledRight)
        {
            return [spelledRight];
        }

        // PowerShell joins a list with spaces: in a string, and in Export-Csv after Import-Clixml.
        var words = name.Split(' ');
        var joinedOwners = words.Select(OwnerCalled).OfType<string>().ToList();
        if (joinedOwners.Count == words.Length)
        {
            return joinedOwners;
        }

        var meansAllOwners = OwnerWords.MeaningOf(name) switch
        {
            OwnerMeaning.Both => Owners.Count == 2,
            OwnerMeaning.Everyone => Owners.Count > 0,
            _ => false,
        };
        if (meansAllOwners)
        {
            return Owners;
        }

        if (_nonOwners.Add(name) && new NamePattern(name).Nearest(Owners) is { } nearest)
        {
            remarks.Warn(
                $"{Wording.Quote(name)} is credited, but is not an owner. If you meant {Wording.Quote(nearest)}, "
                    + "correct it with Set-RegularlyCompletion -By."
            );
        }

        return [name];
    }
}
