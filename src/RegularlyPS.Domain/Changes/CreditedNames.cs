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
    private readonly HashSet<string> _strangers = new(Names.Comparer);

    private List<string> Owners =>
        field ??= [.. household.Tags.Where(tag => tag.Role == TagRole.Owner).Select(tag => tag.Name)];

    public CompletionValues Resolve(CompletionValues values) =>
        values.By is null ? values : values with { By = [.. values.By.SelectMany(PeopleMeantBy)] };

    private List<string> PeopleMeantBy(string name)
    {
        if (Owners.Find(owner => Names.Same(owner, name)) is { } spelledRight)
        {
            return [spelledRight];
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

        if (_strangers.Add(name) && new NamePattern(name).Nearest(Owners) is { } nearest)
        {
            remarks.Warn(
                $"{Wording.Quote(name)} is credited, but is not an owner. If you meant {Wording.Quote(nearest)}, "
                    + "correct it with Set-RegularlyCompletion -By."
            );
        }

        return [name];
    }
}
