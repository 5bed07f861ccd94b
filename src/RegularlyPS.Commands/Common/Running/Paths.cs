using System.Management.Automation;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Turns PowerShell's paths, with their location, <c>~</c>, drives and wildcards, into those of the file system.
/// </summary>
internal sealed class Paths(SessionState session)
{
    public static StringComparer Comparer { get; } =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// SQLite keeps its journal beside the file that a link points to, and so the history file belongs there too.
    /// </summary>
    public static string FollowLinks(string path)
    {
        try
        {
            var target = File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true) : null;
            return target?.FullName ?? path;
        }
        catch (IOException exception)
        {
            throw Problems.InvalidPath(path, "it is a link that cannot be followed.").ToException(exception);
        }
    }

    /// <summary>The path exactly as typed. The file need not exist.</summary>
    public string Literal(string path)
    {
        try
        {
            var resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            return provider.Name == "FileSystem"
                ? Path.GetFullPath(resolved)
                : throw Problems.InvalidPath(path, $"it belongs to the {provider.Name} provider.").ToException();
        }
        catch (Exception exception) when (IsAboutBadPath(exception))
        {
            throw Problems.InvalidPath(path, WhatIsWrong(exception)).ToException(exception);
        }
    }

    /// <summary>
    /// The files that a path names. A name that exists as typed is that file; wildcards that match nothing give none;
    /// a plain name is returned even if it is missing, for the caller's own error.
    /// </summary>
    public IReadOnlyList<string> Expand(string path)
    {
        var literal = Literal(path);
        if (Path.Exists(literal))
        {
            return [literal];
        }

        if (!WildcardPattern.ContainsWildcardCharacters(path))
        {
            var unescaped = Literal(WildcardPattern.Unescape(path));
            return [Path.Exists(unescaped) ? unescaped : literal];
        }

        try
        {
            var files = session.Path.GetResolvedProviderPathFromPSPath(path, out _).Where(File.Exists).ToList();

            // Brackets alone are more likely part of a mistyped name than a pattern.
            var isSurelyPattern = path.AsSpan().ContainsAny('*', '?');
            return files.Count > 0 || isSurelyPattern ? files : [literal];
        }
        catch (Exception exception) when (exception is SessionStateException or WildcardPatternException)
        {
            return [literal];
        }
    }

    /// <summary>For a parameter that takes one file to read, wildcards allowed.</summary>
    public string One(string path) =>
        Expand(path) switch
        {
            [var only] => only,
            [] => Literal(path),
            var several => throw Problems.InvalidPath(path, $"it matches {several.Count} files.").ToException(),
        };

    /// <summary>The files of a cmdlet's -Path or -LiteralPath, whichever is given.</summary>
    public IEnumerable<string> Files(string[]? paths, string[]? literalPaths) =>
        literalPaths?.Select(Literal) ?? (paths ?? []).SelectMany(Expand);

    /// <summary>The current folder, even when the current location is on another provider.</summary>
    public string CurrentFolder => session.Path.CurrentFileSystemLocation.ProviderPath;

    private static string WhatIsWrong(Exception exception) =>
        exception switch
        {
            System.Management.Automation.DriveNotFoundException drive => $"there is no drive '{drive.ItemName}'.",
            ProviderNotFoundException provider => $"there is no provider '{provider.ItemName}'.",
            PathTooLongException => "it is too long.",
            _ => "it holds a character that no path can have, or lacks a part.",
        };

    private static bool IsAboutBadPath(Exception exception) =>
        exception
            is SessionStateException
                or ProviderInvocationException
                or ArgumentException
                or InvalidOperationException
                or PathTooLongException;
}
