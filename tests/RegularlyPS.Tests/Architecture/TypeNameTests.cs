using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Architecture;

public class TypeNameTests
{
    [Fact]
    public void No_two_types_of_the_source_share_a_name()
    {
        var shared = SharedNames(Repository.PathOf("src"));

        Assert.True(shared.Count == 0, string.Join(Environment.NewLine, shared));
    }

    [Fact]
    public void A_nested_type_counts_and_the_parts_of_a_partial_type_count_once()
    {
        using var source = new TempFolder();
        File.WriteAllText(source.File("A.cs"), "namespace One; partial class Split { enum Twin { } }");
        File.WriteAllText(source.File("B.cs"), "namespace One; partial class Split { } record Twin;");

        Assert.Equal(["Twin: One.Split.Twin, One.Twin"], SharedNames(source.Root));
    }

    // A generic type and its plain companion, as in List<T> and List, lie side by side and count as one.
    private static List<string> SharedNames(string folder) =>
        [
            .. Directory
                .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
                .SelectMany(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetRoot().DescendantNodes())
                .Where(node => node is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax)
                .Where(type => NameOf(type) != "")
                .GroupBy(NameOf, FullNameOf)
                .Where(fullNames => fullNames.Distinct().Count() > 1)
                .Select(fullNames => $"{fullNames.Key}: {string.Join(", ", fullNames.Distinct().Order())}"),
        ];

    private static string FullNameOf(SyntaxNode type) =>
        string.Join('.', type.AncestorsAndSelf().Select(NameOf).Where(name => name != "").Reverse());

    private static string NameOf(SyntaxNode node) =>
        node switch
        {
            BaseTypeDeclarationSyntax type => type.Identifier.Text,
            DelegateDeclarationSyntax type => type.Identifier.Text,
            BaseNamespaceDeclarationSyntax space => space.Name.ToString(),
            _ => "",
        };
}
