using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>Chooses phones by name, by wildcard or by the path of their export.</summary>
internal static class PhoneChoice
{
    /// <summary>A plain name that no phone has is an error. A wildcard may match none.</summary>
    public static List<Phone> Of(List<Phone> known, string[] names, Paths paths, Remarks remarks)
    {
        var chosen = new List<Phone>();
        foreach (var name in names)
        {
            var found = Find(known, name, paths);
            chosen.AddRange(found);
            if (found.Count == 0 && !WildcardPattern.ContainsWildcardCharacters(name))
            {
                remarks.Error(Problems.PhoneNotFound(name, known.ConvertAll(phone => phone.Name)));
            }
        }

        return known.FindAll(chosen.Contains);
    }

    private static List<Phone> Find(List<Phone> known, string name, Paths paths)
    {
        var exact = known.FindAll(phone => phone.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (exact.Count > 0)
        {
            return exact;
        }

        if (name.AsSpan().ContainsAny('*', '?'))
        {
            var pattern = Arguments.Patterns([name])[0];
            return known.FindAll(phone => pattern.IsMatch(phone.Name));
        }

        var path = Paths.FollowLinks(paths.Literal(name));
        return known.FindAll(phone => Paths.Comparer.Equals(phone.Path, path));
    }
}
