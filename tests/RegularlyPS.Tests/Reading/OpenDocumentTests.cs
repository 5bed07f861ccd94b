using CsCheck;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Reading;

public class OpenDocumentTests : ReadingTest
{
    private const string Odf = "urn:oasis:names:tc:opendocument:xmlns";
    private const string Spreadsheet = "application/vnd.oasis.opendocument.spreadsheet";

    [Fact]
    public void Numbers_dates_and_text_read_as_they_are_shown()
    {
        var rows = Read(
            Ods(
                Row(Text("Task"), Text("Every"), Text("Last done"), Text("Notes")),
                Row(
                    Text("""M<text:span>op</text:span><text:s text:c="1"/>hall"""),
                    Cell("""office:value-type="float" office:value="2" """, "2 weeks"),
                    Cell("""office:value-type="date" office:date-value="2025-11-03" """, "03.11.25"),
                    """<table:table-cell><office:annotation><text:p>Aside</text:p></office:annotation>"""
                        + "<text:p>One</text:p><text:p>Two</text:p></table:table-cell>"
                )
            )
        );

        Assert.Equal("Mop hall=14", Summary(rows));
        Assert.Equal("2025-11-03", rows[0].LastPerformed?.ToIso());
        Assert.Equal("One\nTwo", rows[0].Details);
    }

    [Fact]
    public void Repeated_cells_and_rows_are_counted_and_empty_ones_cost_nothing()
    {
        var file = Open(
            Ods(
                Repeated(4, Empty(16_384)),
                Row(Empty(2), Text("Task"), Text("Other"), Text("Days"), Empty(16_000)),
                Row(Empty(2), Text("Mop"), Cell("""table:number-columns-repeated="2" """, "7")),
                Repeated(1_048_000, Empty(16_384))
            )
        );

        var row = Assert.Single(file.Lists[0].Rows);
        Assert.Equal((6, (int?)7), (row.Number, row.Row.Period));
    }

    [Fact]
    public void A_merged_room_holds_for_each_row_and_what_it_covers_is_not_read()
    {
        const string Covered = "<table:covered-table-cell><text:p>Attic</text:p></table:covered-table-cell>";
        var content = Ods(
            Row(Text("Room"), Text("Task"), Text("Days")),
            Row(Cell("""table:number-rows-spanned="2" """, "Kitchen"), Text("Mop"), Text("7")),
            Row(Covered, Text("Oven"), Text("30"))
        );

        Assert.Equal("Kitchen/Mop=7, Kitchen/Oven=30", Summary(Read(content)));
    }

    [Fact]
    public void An_error_or_a_formula_without_a_result_costs_its_row()
    {
        var content = Ods(
            Row(Text("Task"), Text("Days")),
            Row(Text("Mop"), Cell("""table:formula="of:=1/0" calcext:value-type="error" """, "#DIV/0!")),
            Row(Text("Dust"), """<table:table-cell table:formula="of:=1+1"/>"""),
            Row(Text("Air"), Text("1"))
        );

        Assert.Equal("Air=1", Summary(Read(content)));
        Assert.Equal(["ErrorCell", "ErrorCell"], ErrorIds);
    }

    [Fact]
    public void A_hidden_sheet_is_read_only_by_name()
    {
        var header = Row(Text("Task"), Text("Days"));
        const string Hidden = """</table:table><table:table table:name="Old" table:style-name="hidden">""";
        var content = Ods(header, Row(Text("Mop"), Text("7")), Hidden, header, Row(Text("Dust"), Text("3")));

        Assert.Equal("Mop=7", Summary(Read(content)));
        Assert.Equal("Dust=3", Summary(Read(content, new() { Worksheet = ["Old"] })));
    }

    [Fact]
    public void Each_limit_is_an_error()
    {
        var header = Row(Text("Task"));
        byte[][] files =
        [
            Ods(header, Row(Text(new string('x', 32_768)))),
            Ods(header, Row(Cell("""table:number-columns-repeated="257" """, "x"))),
            Ods(header, Repeated(1_000_001, Text("x"))),
            Ods(header, Repeated(999_999, Cell("""table:number-columns-repeated="250" """, "x"))),
        ];

        Assert.All(files, content => Assert.Equal("SheetTooLarge", Refusal(content)));
    }

    [Fact]
    public void A_text_document_or_a_password_is_named_in_the_error()
    {
        Assert.Equal(
            "UnsupportedFormat",
            Refusal(Archives.Of(("mimetype", "application/vnd.oasis.opendocument.text")))
        );
        var locked = Archives.Of(("mimetype", Spreadsheet), ("META-INF/manifest.xml", "<encryption-data/>"));
        Assert.Contains("password", Assert.Throws<ProblemException>(() => Open(locked)).Message);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void Any_jumble_of_cells_whole_or_cut_off_gives_rows_or_our_own_error()
    {
        var count = Gen.OneOfConst("1", "2", "300", "0", "-1", "2147483647", "99999999999", "x");
        var attribute = Gen.Select(
            Gen.OneOfConst("columns-repeated", "rows-spanned", "columns-spanned"),
            count,
            (name, value) => $"table:number-{name}=\"{value}\""
        );
        var typed = Gen.Select(
            Gen.OneOfConst("float", "date", "time", "boolean"),
            Gen.OneOfConst("7", "1e999", "NaN", "2025-13-01", "2025-01-02", "PT1H", "P9999999D", ""),
            (type, value) =>
                $"office:value-type=\"{type}\" office:{(type == "float" ? "" : $"{type}-")}value=\"{value}\""
        );
        var cell = Gen.Select(
            Gen.Frequency((6, Gen.Const("")), (1, attribute), (2, typed)),
            Gen.OneOfConst("Task", "Days", "Last done", "Mop", "7", "", """<text:s text:c="2147483647"/>"""),
            Cell
        );
        var row = Gen.Select(Gen.OneOfConst(1, 1, 1, 3), cell.Array[0, 4], Repeated);

        Gen.Select(row.Array[0, 5], Gen.Double[0, 3], Gen.Bool)
            .Check(
                input =>
                {
                    var (rows, share, cutsArchive) = input;
                    var xml = Content(rows);
                    var content = Packed(cutsArchive ? xml : xml[..Kept(xml.Length)]);
                    AssertRowsOrOurError(cutsArchive ? content[..Kept(content.Length)] : content);

                    int Kept(int length) => (int)(length * Math.Min(share, 1));
                },
                count: 400
            );
    }

    private static string Text(string text) => Cell("", text);

    private static string Cell(string attributes, string shown) =>
        $"<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>";

    private static string Empty(int count) => $"<table:table-cell table:number-columns-repeated=\"{count}\"/>";

    private static string Row(params string[] cells) => Repeated(1, cells);

    private static string Repeated(int count, params string[] cells) =>
        $"<table:table-row table:number-rows-repeated=\"{count}\">{string.Concat(cells)}</table:table-row>";

    private static byte[] Ods(params string[] rows) => Packed(Content(rows));

    private static byte[] Packed(string content) => Archives.Of(("mimetype", Spreadsheet), ("content.xml", content));

    private static string Content(string[] rows) =>
        $"""
            <office:document-content xmlns:office="{Odf}:office:1.0" xmlns:table="{Odf}:table:1.0"
                xmlns:text="{Odf}:text:1.0" xmlns:style="{Odf}:style:1.0"
                xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0">
              <office:automatic-styles>
                <style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>
              </office:automatic-styles>
              <office:body><office:spreadsheet>
                <table:table table:name="House">{string.Concat(rows)}</table:table>
              </office:spreadsheet></office:body>
            </office:document-content>
            """;
}
