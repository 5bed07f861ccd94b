using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Merging;

/// <summary>The files of a merge by their real paths, checked against each other.</summary>
internal sealed record MergeFiles(IReadOnlyList<string> Inputs, string Destination, string? Base, string? Preferred)
{
    public bool DestinationExists { get; } = Path.Exists(Destination);

    /// <summary>Each file once, as the base may be an input too.</summary>
    public IEnumerable<string> InputsAndBase => Base is null ? Inputs : Inputs.Union([Base], Paths.Comparer);

    public static MergeFiles Of(IEnumerable<InputFile> named, string destination, string? @base, string? preferred)
    {
        (destination, @base, preferred) = (Real(destination)!, Real(@base), Real(preferred));
        var inputs = named
            .Where(input => !(input.IsMatch && (input.Is(destination) || input.Is(@base))))
            .Select(input => input.Path)
            .Distinct(Paths.Comparer);
        var files = new MergeFiles([.. inputs], destination, @base, preferred);
        return files.FindProblem() is { } problem ? throw problem.ToException() : files;
    }

    public bool IsPreferred(string path) => Paths.Comparer.Equals(path, Preferred);

    /// <summary>The file's name, with its folder's if another input has that name too.</summary>
    public string NameOf(string path)
    {
        var name = Path.GetFileName(path);
        var isShared = Inputs.Count(input => Path.GetFileName(input) == name) > 1;
        return isShared ? Path.Combine(Path.GetFileName(Path.GetDirectoryName(path)) ?? "", name) : name;
    }

    private static string? Real(string? path) => path is null ? null : Paths.FollowLinks(path);

    private Problem? FindProblem()
    {
        if (Inputs.Contains(Destination, Paths.Comparer))
        {
            return Problems.DestinationIsInput(Destination);
        }

        IReadOnlyList<string> sides = DestinationExists ? [.. Inputs, Destination] : Inputs;
        if (sides.Count < 2)
        {
            return Problems.TooFewInputs(Inputs);
        }

        return Preferred is null || sides.Any(IsPreferred) ? null : Problems.PreferIsNoSide(Preferred, Inputs);
    }
}
