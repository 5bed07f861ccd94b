using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Architecture;

[Trait("Category", "Long")]
public class FloorTests
{
    // Bottom first. Folders on one floor do not use each other.
    private static readonly string[][] DomainFloors =
    [
        ["Errors"],
        ["Values"],
        ["Households"],
        ["Changes"],
        ["Sheets", "Merging", "Statistics", "Checks", "Samples"],
        ["Objects", "Phones", "OtherApps"],
    ];

    [Theory]
    [InlineData("RegularlyPS.Domain")]
    [InlineData("RegularlyPS.Data")]
    [InlineData("RegularlyPS.Files")]
    [InlineData("RegularlyPS.Commands")]
    public void No_folder_uses_one_that_uses_it(string project)
    {
        var uses = FolderUses.In(SourceOf(project));

        Assert.NotEmpty(uses);
        AssertNone(FolderUses.InCircles(uses));
    }

    [Fact]
    public void A_folder_of_Domain_uses_only_the_floors_below_it()
    {
        var betweenSubjects = FolderUses
            .In(SourceOf("RegularlyPS.Domain"))
            .Where(use => SubjectOf(use.User) != SubjectOf(use.Used));

        AssertNone(betweenSubjects.Where(use => FloorOf(use.Used) >= FloorOf(use.User)));
    }

    [Fact]
    public void A_circle_is_found_through_three_folders_that_share_a_namespace()
    {
        using var project = new TempFolder();
        foreach (var (user, used) in new[] { ("A", "B"), ("B", "C"), ("C", "A"), ("D", "A") })
        {
            Directory.CreateDirectory(project.File(user));
            File.WriteAllText(project.File($"{user}/{user}.cs"), $"class {user} {{ {used} next; }}");
        }

        var circle = FolderUses.InCircles(FolderUses.In(project.Root));

        Assert.Equal(["A", "B", "C"], circle.Select(use => use.User).Order());
    }

    private static void AssertNone(IEnumerable<FolderUse> uses)
    {
        var lines = uses.Select(use => $"{use.User} -> {use.Used}: {use.Example}").ToList();
        Assert.True(lines.Count == 0, string.Join(Environment.NewLine, lines));
    }

    private static string SubjectOf(string folder) => folder.Split('/')[0];

    private static int FloorOf(string folder)
    {
        var floor = Array.FindIndex(DomainFloors, subjects => subjects.Contains(SubjectOf(folder)));
        Assert.True(floor >= 0, $"Give {folder} a floor, here and in docs/architecture.md.");
        return floor;
    }

    private static string SourceOf(string project) => Repository.PathOf("src", project);
}
