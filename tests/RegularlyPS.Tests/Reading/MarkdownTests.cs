using System.Text;
using CsCheck;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Tests.Reading;

public class MarkdownTests : ReadingTest
{
    [Theory]
    [InlineData("# Ours\n\n| Task | Days |\n|---|--:|\n| **Mop** [hall](x) | `7` |\n\nThat is all.", "Mop hall=7")]
    [InlineData("Task | Days\n--- | ---\nSalt &amp; grit \\| sand | 30", "Salt & grit | sand=30")]
    [InlineData("Our jobs:\n| Task | Days |\n|---|---|\n| Mop | 7 |\n| Dust | 3", "Mop=7, Dust=3")]
    public void A_table_reads_without_its_markup(string text, string chores) => AssertReads(text, chores);

    [Fact]
    public void A_row_is_numbered_by_its_line() =>
        Assert.Equal(
            [5, 6],
            Open("# Ours\r\n\r\n| Task | Days |\r\n|---|---|\r\n| Mop | 7 |\r\n| Air | 1 |"u8.ToArray())
                .Lists[0]
                .Rows.Select(row => row.Number)
        );

    [Fact]
    public void A_table_of_ten_thousand_rows_is_read()
    {
        var rows = Enumerable.Range(1, 10_000).Select(number => $"| **Chore {number}** | 7 |\n");

        Assert.Equal(10_000, Read($"| Task | Days |\n|---|---|\n{string.Concat(rows)}").Count);
    }

    [Fact]
    public void Headings_items_and_paragraphs_come_out_as_plain_lines()
    {
        const string Text = """
            ---
            title: Ours
            ---
            # House
            Ask *first*.

            ## Weekly
            - [x] **Bins** to
              the kerb
              1. the glass too
            - [ ] Mop
            ```
            - no chore
            ```
            """;

        Assert.Equal(
            [
                "4 Heading 1 House",
                "5 Paragraph 0 Ask first.",
                "7 Heading 2 Weekly",
                "8 Item 1 Bins to the kerb",
                "10 Item 2 the glass too",
                "11 Item 1 Mop",
            ],
            OpenMarkdown(Text).Sheets[0].Read(9).Lines!.Select(at => $"{at.Row} {at.Kind} {at.Level} {at.Text}")
        );
    }

    [Fact]
    public void A_note_in_Markdown_leaves_a_file_delimited_text() =>
        Assert.Equal(
            FileKind.Text,
            Open("Task,Notes\nMop,\"See:\n# How\n- a\n- b\n\n| a | b |\n|---|---|\n| 1 | 2 |\""u8.ToArray()).Kind
        );

    [Theory]
    [InlineData("> ", 5_000)]
    [InlineData("- ", 5_000)]
    [InlineData("[a](", 400_000)]
    [InlineData("- Mop\n", 400_000)]
    public void A_document_that_is_too_deep_or_too_long_is_our_own_error(string piece, int count) =>
        Assert.Throws<ProblemException>(() => OpenMarkdown(string.Concat(Enumerable.Repeat(piece, count)) + "x"));

    [Fact]
    [Trait("Category", "Long")]
    public void Any_jumble_of_markup_whole_or_cut_off_gives_rows_or_our_own_error()
    {
        var pieces = Gen.OneOfConst(
            "\n~\n~\n\n~# ~## Weekly\n~- ~  - ~1. ~[x] ~|~| ~|---|:-:|\n~| Task | Days |\n~Mop~7~**~`~```~[~](~![~<br>~> ~\\~&#0;~\t~---\n".Split(
                '~'
            )
        );
        Gen.Select(pieces.Array[1, 60], Gen.Int[1, 400])
            .Check(
                input =>
                {
                    var content = Encoding.UTF8.GetBytes("# 🧹\n- Air\n" + string.Concat(input.Item1));
                    AssertRowsOrOurError([.. content.Take(input.Item2)], "Chores.md");
                },
                count: 1000
            );
    }

    private static Workbook OpenMarkdown(string text) =>
        SheetFiles.Open("Chores.md", Encoding.UTF8.GetBytes(text), new(), []);
}
