using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RegularlyPS.Tests.Architecture;

/// <summary>A name in one folder that means something declared in another folder of the same project.</summary>
internal sealed record FolderUse(string User, string Used, string Example);

/// <summary>
/// Finds which folders use which, with the compiler. Namespaces cannot tell, since a public type keeps its namespace
/// wherever its file lies.
/// </summary>
internal static class FolderUses
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>One use for each pair of folders.</summary>
    public static List<FolderUse> In(string projectFolder)
    {
        var files = Directory
            .GetFiles(projectFolder, "*.cs", SearchOption.AllDirectories)
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path))
            .ToList();
        var name = Path.GetFileName(projectFolder);
        var compilation = CSharpCompilation.Create(
            name,
            [.. files, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            LoadedAssembliesExcept(name)
        );

        return
        [
            .. files
                .AsParallel()
                .AsOrdered()
                .SelectMany(file => UsesIn(file, compilation.GetSemanticModel(file), projectFolder))
                .AsSequential()
                .DistinctBy(use => (use.User, use.Used)),
        ];
    }

    /// <summary>The uses that lie on a circle: those whose used folder leads back to the user.</summary>
    public static IEnumerable<FolderUse> InCircles(IReadOnlyList<FolderUse> uses) =>
        uses.Where(use => ReachableFrom(use.Used, uses).Contains(use.User));

    private static HashSet<string> ReachableFrom(string folder, IReadOnlyList<FolderUse> uses)
    {
        var reached = new HashSet<string> { folder };
        var waiting = new Queue<string>(reached);
        while (waiting.TryDequeue(out var user))
        {
            foreach (var use in uses.Where(use => use.User == user && reached.Add(use.Used)))
            {
                waiting.Enqueue(use.Used);
            }
        }

        return reached;
    }

    private static IEnumerable<FolderUse> UsesIn(SyntaxTree file, SemanticModel model, string projectFolder)
    {
        var user = FolderOf(file, projectFolder);
        foreach (var name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            var symbol = model.GetSymbolInfo(name).Symbol;
            if (
                symbol is null or INamespaceSymbol
                || symbol.Locations.FirstOrDefault()?.SourceTree is not { } declaring
            )
            {
                continue;
            }

            var used = FolderOf(declaring, projectFolder);
            if (used != user)
            {
                yield return new FolderUse(user, used, $"{Path.GetFileName(file.FilePath)} uses {symbol.Name}");
            }
        }
    }

    private static string FolderOf(SyntaxTree file, string projectFolder) =>
        Path.GetRelativePath(projectFolder, Path.GetDirectoryName(file.FilePath)!).Replace('\\', '/');

    private static IEnumerable<MetadataReference> LoadedAssembliesExcept(string assemblyName) =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != assemblyName)
            .Select(path => MetadataReference.CreateFromFile(path));
}
