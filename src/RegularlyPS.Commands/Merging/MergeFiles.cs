using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Merging;

/// <summary>The files of a merge by their real paths, checked against each other.</summary>
internal sealed record MergeFiles(IReadOnlyList<string> Inputs, string Destination, string? Base, string? Preferred)
{
    public bool DestinationExists { get; } = Path.Exists(Destination);

    /// <param name="named">The inputs. One that a wildcard or the pipeline gave is dropped if it is the destination or the base.</param>
    public static MergeFiles Of(
        IEnumerable<(string Path, bool IsMatch)> named,
        string destination,
        string? start,
        string? preferred
    )
    {
        (destination, start, preferred) = (Real(destination)!, Real(start), Real(preferred));
        var inputs = named
            .Select(input => (Path: Real(input.Path)!, input.IsMatch))
            .Where(input => !(input.IsMatch && (Same(input.Path, destination) || Same(input.Path, start))))
            .Select(input => input.Path)
            .Distinct(DatabaseLocation.PathComparer);
        var files = new MergeFiles([.. inputs], destination, start, preferred);
        return files.FindProblem() is { } problem ? throw problem.ToException() : files;
    }

    public bool IsPreferred(string path) => Same(path, Preferred);

    private static string? Real(string? path) => path is null ? null : DatabaseLocation.RealPath(path);

    private static bool Same(string? a, string? b) => DatabaseLocation.PathComparer.Equals(a, b);

    private Problem? FindProblem() =>
        Inputs.Any(path => Same(path, Destination)) ? Problems.DestinationIsInput(Destination)
        : Inputs.Count + (DestinationExists ? 1 : 0) < 2 ? Problems.TooFewInputs(Inputs)
        : Preferred is not null && !Inputs.Any(IsPreferred) && !(DestinationExists && IsPreferred(Destination))
            ? Problems.PreferIsNoSide(Preferred, Inputs)
        : null;
}
