using System.Globalization;
using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Reading;

/// <summary>Reads the invented lists of tests/Lists, whose README says how to add one.</summary>
public sealed class AnswersTests : IDisposable
{
    private const string CaseMark = "> ";
    private const string MarkdownMark = "md ";

    private static readonly string Lists = Repository.PathOf("tests", "Lists");

    private readonly TempFolder _folder = new();

    public AnswersTests() => CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("en-US");

    public static TheoryData<string> Folders =>
        [.. Directory.GetDirectories(Lists).Select(path => Path.GetFileName(path))];

    public void Dispose() => _folder.Dispose();

    [Theory, MemberData(nameof(Folders))]
    public void Each_file_gives_its_answer(string folder)
    {
        var files = Directory
            .GetFiles(Path.Combine(Lists, folder))
            .Where(path => Path.GetFileName(path) != "README.md");

        AssertAnswers(
            folder,
            files
                .Order(StringComparer.Ordinal)
                .Select(path => (Path.GetFileName(path), string.Join("\n  ", Answer.For(path))))
        );
    }

    [Fact]
    public void Each_short_list_gives_its_answer() =>
        AssertAnswers("short", Stored("short").Keys.Select(text => (text, string.Join("; ", AnswerFor(text)))));

    [Fact]
    public void Each_seeded_sheet_gives_its_answer() =>
        AssertAnswers(
            "seeded",
            Enumerable.Range(0, 600).Select(seed => ($"{seed}", string.Join("; ", AnswerFor(seed))))
        );

    private static Dictionary<string, string> Stored(string name)
    {
        var path = Path.Combine(Lists, $"{name}.answers");
        var cases = $"\n{(File.Exists(path) ? File.ReadAllText(path) : "")}".Split($"\n{CaseMark}").Skip(1);
        return cases
            .Select(text => $"{text}\n".Split('\n', 2))
            .ToDictionary(parts => parts[0], parts => parts[1].Trim());
    }

    private static void AssertAnswers(string name, IEnumerable<(string Case, string Answer)> read)
    {
        var answers = read.ToList();
        if (Environment.GetEnvironmentVariable("REGULARLYPS_UPDATE_ANSWERS") == "1")
        {
            var text = string.Concat(answers.Select(entry => $"{CaseMark}{entry.Case}\n  {entry.Answer}\n"));
            File.WriteAllText(Path.Combine(Lists, $"{name}.answers"), text);
        }

        var stored = Stored(name);
        var differences = answers
            .Where(entry => stored.GetValueOrDefault(entry.Case) != entry.Answer.Trim())
            .Select(entry => $"{CaseMark}{entry.Case}\nwas {stored.GetValueOrDefault(entry.Case)}\nnow {entry.Answer}")
            .ToList();
        Assert.True(differences.Count == 0, $"{differences.Count} differ:\n{string.Join('\n', differences.Take(25))}");
        Assert.Equal(stored.Count, answers.Count);
    }

    private List<string> AnswerFor(string text)
    {
        var isMarkdown = text.StartsWith(MarkdownMark, StringComparison.Ordinal);
        var path = _folder.File(isMarkdown ? "Chores.md" : "Chores.csv");
        File.WriteAllText(path, Regex.Unescape(isMarkdown ? text[MarkdownMark.Length..] : text));
        return Answer.For(path);
    }

    private List<string> AnswerFor(int seed)
    {
        var random = new Random(seed);
        var layout = seed % 3 > 0 ? (ChoreLayout?)null : RandomSheets.Pick(random, Enum.GetValues<ChoreLayout>());
        return Answer.For(RandomSheets.Write(random, _folder), new() { Layout = layout });
    }
}
