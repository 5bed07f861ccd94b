using System.IO.Compression;
using System.Text;
using CsCheck;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.TestKit;

namespace RegularlyPS.Tests.Reading;

/// <summary>Where ExcelDataReader needs our help.</summary>
public class ExcelTests : ReadingTest
{
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    [Fact]
    public void A_binary_workbook_is_read_with_its_Table()
    {
        byte[] sheet =
        [
            .. Record(145),
            .. Row(0, "Task", "Days"),
            .. Row(1, "Mop", "7"),
            .. Row(2, "All of it", "7"),
            .. Record(146),
        ];
        byte[] table = Record(
            343,
            [.. Numbers(0, 2, 0, 1, 0, 1, 1, 1), .. new byte[32], .. Text("T"), .. Text("Jobs")]
        );
        var content = Archives.Of(
            ("_rels/.rels", Relation("officeDocument", "xl/workbook.bin")),
            ("xl/workbook.bin", Record(156, [.. Numbers(0, 1), .. Text("r1"), .. Text("House")])),
            ("xl/_rels/workbook.bin.rels", Relation("worksheet", "sheet.bin")),
            ("xl/sheet.bin", sheet),
            ("xl/_rels/sheet.bin.rels", Relation("table", "table.bin")),
            ("xl/table.bin", table)
        );

        Assert.Equal(FileKind.Xlsb, Open(content).Kind);
        Assert.Equal("Mop=7", Summary(Read(content, new() { Table = ["Jobs"] })));
    }

    [Fact]
    public void Text_in_a_cell_that_is_formatted_as_a_date_is_read_in_the_order_that_its_column_proves()
    {
        var rows = Read(
            Xlsx(
                Cells("Task", "Last done"),
                Cells("Mop") + """<c s="1" t="str"><v>03/11/2025</v></c>""",
                Cells("Air") + """<c s="1" t="str"><v>25/09/2025</v></c>"""
            )
        );

        Assert.Equal(["2025-11-03", "2025-09-25"], rows.Select(row => row.LastPerformed?.ToIso()));
    }

    [Fact]
    public void An_error_that_the_library_does_not_know_costs_its_row()
    {
        Assert.Empty(Read(Xlsx(Cells("Task", "Days"), Cells("Mop") + """<c t="e"><v>#SPILL!</v></c>""")));
        Assert.Contains("#SPILL!", Assert.Single(Remarks.Errors).Message);
    }

    [Fact]
    public void A_formula_whose_result_is_empty_text_is_blank()
    {
        var content = Xlsx(Cells("Task", "Days", "Notes"), Cells("Mop", "7") + """<c t="str"><f>""</f><v/></c>""");

        Assert.Equal("Mop=7", Summary(Read(content)));
    }

    [Fact]
    public void A_control_character_that_XML_forbids_is_read() =>
        Assert.Equal("a\u0001b\nc", Read(Xlsx(Cells("Task", "Notes"), Cells("Mop", "a&#1;b&#10;c")))[0].Details);

    [Fact]
    public void A_workbook_with_any_few_bytes_of_a_part_changed_gives_rows_or_our_own_error()
    {
        using var archive = new ZipArchive(
            new MemoryStream(Workbook(book => Fill(book.AddWorksheet(), "A1", "Task|Days\nMop|7").CreateTable()))
        );
        var parts = archive.Entries.Select(entry => (Name: entry.FullName, Content: ContentOf(entry))).ToArray();
        var changes = Gen.Select(Gen.Double[0, 0.999], Gen.Char["0199-Az\" <"]).Array[1, 3];

        Gen.Select(Gen.Int[0, parts.Length - 1], changes)
            .Check(
                input =>
                {
                    var changed = Array.ConvertAll(parts, part => (part.Name, Content: part.Content.ToArray()));
                    var content = changed[input.Item1].Content;
                    foreach (var (share, letter) in input.Item2)
                    {
                        content[(int)(share * content.Length)] = (byte)letter;
                    }

                    AssertRowsOrOurError(Archives.Of(changed));
                },
                count: 600
            );
    }

    private static byte[] ContentOf(ZipArchiveEntry entry)
    {
        using var reader = new BinaryReader(entry.Open());
        return reader.ReadBytes((int)entry.Length);
    }

    private static string Cells(params string[] texts) =>
        string.Concat(texts.Select(text => $"<c t=\"str\"><v>{text}</v></c>"));

    private static byte[] Xlsx(params string[] rows) =>
        Archives.Of(
            ("xl/workbook.xml", Part("workbook", """<sheets><sheet name="House" sheetId="1" r:id="r1"/></sheets>""")),
            ("xl/_rels/workbook.xml.rels", Relation("worksheet", "sheet.xml", "styles", "styles.xml")),
            ("xl/styles.xml", Part("styleSheet", """<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>""")),
            ("xl/sheet.xml", Part("worksheet", $"<sheetData><row>{string.Join("</row><row>", rows)}</row></sheetData>"))
        );

    private static byte[] Part(string root, string content) =>
        Encoding.UTF8.GetBytes($"<{root} xmlns=\"{Main}\" xmlns:r=\"{Relations}\">{content}</{root}>");

    private static byte[] Relation(params string[] typesAndTargets)
    {
        var relations = typesAndTargets
            .Chunk(2)
            .Select(
                (pair, i) => $"<Relationship Id=\"r{i + 1}\" Type=\"{Relations}/{pair[0]}\" Target=\"{pair[1]}\"/>"
            );
        return Encoding.UTF8.GetBytes($"<Relationships>{string.Concat(relations)}</Relationships>");
    }

    // BrtRowHdr, then a BrtCellSt for each text.
    private static byte[] Row(int index, params string[] texts) =>
        [
            .. Record(0, [.. Numbers(index), .. new byte[13]]),
            .. texts.SelectMany((text, column) => Record(6, [.. Numbers(column, 0), .. Text(text)])),
        ];

    private static byte[] Record(int type, params byte[] body)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write7BitEncodedInt(type);
        writer.Write7BitEncodedInt(body.Length);
        writer.Write(body);
        return stream.ToArray();
    }

    private static byte[] Numbers(params int[] numbers) => [.. numbers.SelectMany(BitConverter.GetBytes)];

    private static byte[] Text(string text) => [.. Numbers(text.Length), .. Encoding.Unicode.GetBytes(text)];

    [Fact]
    public void Cells_that_a_spreadsheet_may_have_turned_into_dates_are_not_read_in_silence()
    {
        var content = Workbook(book =>
        {
            var sheet = book.AddWorksheet("Chores");
            Fill(sheet, "A1", "Chore|Days|Last done\nMop|7|25/03/2025\nDust|7\nOil");
            sheet.Cell("C3").Value = new DateTime(2025, 1, 4);
            sheet.Cell("B4").Value = new DateTime(2025, 1, 2);
        });

        Assert.Equal("Mop=7, Dust=7", Summary(Read(content)));
        Assert.Equal(("MixedDateCells", "InvalidPeriod"), (Warned, Assert.Single(ErrorIds)));
    }
}
