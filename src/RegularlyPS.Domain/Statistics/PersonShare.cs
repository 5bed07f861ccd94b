using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Statistics;

/// <summary>One person's part in one task. Whatever several people own or did together, they share equally.</summary>
internal sealed class PersonShare(string person)
{
    public string Person => person;

    /// <summary>Their part of what the task asks: 0 for someone who only lent a hand.</summary>
    public double Ownership { get; private set; }

    /// <summary>The completions that they had, or are assumed to have had, any part in.</summary>
    public int Completions { get; private set; }

    /// <summary>Their part of the completions that name them.</summary>
    public double TimesKnown { get; private set; }

    /// <summary>Their part, as today's owner, of the completions that name nobody.</summary>
    public double TimesAssumed { get; private set; }

    public static IEnumerable<PersonShare> To(TaskHistory history, IReadOnlyList<string> owners)
    {
        var byPerson = new Dictionary<string, PersonShare>(Names.Comparer);
        var uncredited = history.Days.Length - history.Credits.Count;
        foreach (var part in owners.Select(PartOf))
        {
            part.Ownership += 1.0 / owners.Count;
            part.TimesAssumed += (double)uncredited / owners.Count;
            part.Completions = uncredited;
        }

        foreach (var people in history.Credits)
        {
            foreach (var part in people.Select(PartOf))
            {
                part.TimesKnown += 1.0 / people.Length;
                part.Completions++;
            }
        }

        return byPerson.Values;

        PersonShare PartOf(string name) => byPerson.GetValueOrDefault(name) ?? (byPerson[name] = new PersonShare(name));
    }
}
