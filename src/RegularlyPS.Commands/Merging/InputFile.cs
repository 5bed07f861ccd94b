using System.Management.Automation;
using RegularlyPS.Commands.Common;

namespace RegularlyPS.Commands.Merging;

/// <summary>A file to merge, by its real path.</summary>
/// <param name="IsMatch">A wildcard or the pipeline gave it, so it is passed over if it is no export.</param>
internal sealed record InputFile(string Path, bool IsMatch)
{
    /// <summary>The files of a cmdlet's -Path or -LiteralPath, whichever is given.</summary>
    public static IEnumerable<InputFile> Of(RegularlyCommand command, string[]? paths, string[]? literalPaths)
    {
        var isPiped = command.MyInvocation.ExpectingInput;
        if (literalPaths is not null)
        {
            return literalPaths.Select(path => At(command.Paths.Literal(path), isPiped));
        }

        return (paths ?? []).SelectMany(path =>
        {
            var isPattern =
                WildcardPattern.ContainsWildcardCharacters(path) && !File.Exists(command.Paths.Literal(path));
            return command.Paths.Expand(path).Select(file => At(file, isPattern));
        });
    }

    public static InputFile At(string path, bool isMatch) => new(Paths.FollowLinks(path), isMatch);

    public bool Is(string? path) => Paths.Comparer.Equals(Path, path);
}
