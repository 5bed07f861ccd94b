using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using CsCheck;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;
using RegularlyPS.Files.Sheets.Formats;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Tests.Reading;

public class FormatsTests : ReadingTest
{
    private const string SheetPart = "xl/worksheets/sheet1.xml";
    private const string Spreadsheet = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static byte[] Plain =>
        Workbook(book =>
            Fill(book.AddWorksheet(), "A1", "Task|Days|Last done\nMop|7").Cell(2, 3).Value = new DateTime(2025, 11, 3)
        );

    [Theory]
    [InlineData(65001, false)]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, false)]
    [InlineData(1252, false)]
    public void The_encoding_is_found_from_the_bytes(int codePage, bool hasBom)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        Assert.Equal(
            "Crêpe pan=30",
            Summary(Read([.. hasBom ? encoding.GetPreamble() : [], .. encoding.GetBytes("Task,Days\nCrêpe pan,30")]))
        );
        Assert.Empty(Remarks.Warnings);
    }

    [Fact]
    public void Another_code_page_is_a_warning_until_it_is_named()
    {
        var cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
        var content = cyrillic.GetBytes("Task,Days\nУборка,7");
        Read(content);
        Assert.Contains("-Encoding", Assert.Single(Remarks.Warnings));
        Assert.Equal("Уборка=7", Summary(Read(content, new() { Encoding = cyrillic })));
        Assert.Equal("WrongEncoding", Refusal(content, new() { Encoding = Encoding.UTF8 }));
    }

    [Theory]
    [InlineData("Task;Days\r\nMop, dust, air;7,0\r\n", "Mop, dust, air=7")]
    [InlineData("A title, with, commas\rTask\tDays\rMop\t7", "Mop=7")]
    [InlineData("Task|Days\n#1 job|7", "#1 job=7")]
    [InlineData("sep=:\nTask:Days\nMop:7", "Mop=7")]
    [InlineData("#TYPE Selected.Task\n\"Name\",\"Period\"\n\"'=1+1\",\"7\"", "=1+1=7")]
    [InlineData("Task,Days\nWipe 27\" screen,7\n\"Two\nlines\",3", "Wipe 27\" screen=7, Two\nlines=3")]
    [InlineData("Task, Days\n\"Mop, dust\", \"7\"", "Mop, dust=7")]
    [InlineData("Task,Days\n\"Say, \"\"hi\"\", \",7", "Say, \"hi\",=7")]
    [InlineData("```\nTask,Days\nMop,7\n```", "Mop=7")]
    [InlineData("| Task | Days |\n|---|:-:|\n| Mop | 7 |", "Mop=7")]
    public void Delimiters_line_ends_and_quotes_are_found_from_the_text(string text, string chores) =>
        AssertReads(text, chores);

    [Fact]
    public void A_stray_byte_in_UTF_8_is_an_error_and_garbles_nothing() =>
        Assert.Equal("WrongEncoding", Refusal([.. "Task,Days\nCrêpe à l"u8, 0x92, .. "eau,7"u8]));

    [Fact]
    public void Text_in_a_Chinese_code_page_is_a_warning()
    {
        Read([.. "Task,Days\n"u8, 0xC9, 0xA8, 0xB5, 0xD8, .. ",7"u8]);
        Assert.Contains("-Encoding", Assert.Single(Remarks.Warnings));
    }

    [Fact]
    public void A_space_after_each_delimiter_is_not_part_of_a_note() =>
        Assert.Equal("gently", Read("Task, Days, Notes\nMop, 7, gently")[0].Details);

    [CorpusFact]
    public void A_workbook_with_a_password_gets_the_reader_that_sees_Tables_and_errors() =>
        Assert.Equal(
            FileKind.Xlsx,
            SheetFiles
                .Open(
                    "password.xlsx",
                    File.ReadAllBytes(Path.Combine(CorpusFactAttribute.Folder!, "password.xlsx")),
                    new() { Password = "password" },
                    []
                )
                .Kind
        );

    [Fact]
    public void An_archive_that_understates_its_size_is_not_unpacked_past_it()
    {
        var content = WithRows($"<row><c t=\"str\"><v>Task</v></c></row>{new string(' ', 1_000_000)}");
        var entry = content.AsSpan().LastIndexOf(Encoding.ASCII.GetBytes(SheetPart)) - 46;
        BitConverter.GetBytes(1000).CopyTo(content, entry + 24);
        Assert.Equal("DamagedWorkbook", Refusal(content));
    }

    [Fact]
    public void A_text_file_can_be_put_together_again_from_its_parts()
    {
        const string Text = "sep=;\r\nOurs\r\n\r\nTask;Days\r\n\"a;b\";7";
        var file = Open(Encoding.UTF8.GetBytes(Text));
        Assert.Equal(Text, file.Text!.LeadingText + string.Concat(file.Text.Records.Select(record => record.Raw)));
        Assert.Equal(["a;b", "7"], file.Text.Records[file.Lists[0].Rows[0].Number - 1].Cells);
    }

    [Fact]
    public void A_cell_reads_as_Excel_shows_it() =>
        Assert.Equal(
            "007=14, 1.5=7, Mop=7",
            Summary(
                Read(
                    Workbook(book =>
                    {
                        var sheet = Fill(book.AddWorksheet(), "A1", "Task|Frequency\n7|2\n1.5|7\n|7").Worksheet;
                        sheet.Cell("A2").Style.NumberFormat.Format = "000";
                        sheet.Cell("B2").Style.NumberFormat.Format = "0 \"weeks\"";
                        sheet.Cell("A4").GetRichText().AddText("M").SetBold();
                        sheet.Cell("A4").GetRichText().AddText("op");
                    })
                )
            )
        );

    [Fact]
    public void An_error_or_a_formula_without_a_result_costs_its_row_except_under_Due()
    {
        var rows = Read(
            Workbook(book =>
            {
                var sheet = Fill(book.AddWorksheet(), "A1", "Task|Days|Due|Other\nMop\nDust\nAir|1\nOven").Worksheet;
                sheet.Cell("B2").Value = sheet.Cell("C4").Value = sheet.Cell("D4").Value = XLError.NoValueAvailable;
                sheet.Cell("B3").FormulaA1 = "1+1";
                sheet.Cell("B5").Value = new DateTime(2025, 1, 2);
            })
        );
        Assert.Equal("Air=1", Summary(rows));
        Assert.Equal(["ErrorCell", "ErrorCell", "InvalidPeriod"], ErrorIds);
    }

    [Fact]
    public void A_formula_counts_as_its_stored_result_and_cells_need_no_addresses() =>
        Assert.Equal(
            "a\u0001_x0041_=14",
            Summary(
                Read(
                    WithRows(
                        """<row><c t="inlineStr"><is><t>Task</t><rPh><t>guide</t></rPh></is></c><c t="str"><v>Days</v></c></row><row><c t="str"><f>X</f><v>a_x0001__x005F_x0041_</v></c><c><f>2*7</f><v>14</v></c></row>"""
                    )
                )
            )
        );

    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void The_1904_date_system_is_honoured_however_it_is_spelled(string flag) =>
        Assert.Equal(
            "2029-11-04",
            Read(Edit(Plain, xml => xml.Replace("<x:workbookPr ", $"<x:workbookPr date1904=\"{flag}\" ")))[0]
                .LastPerformed?.ToIso()
        );

    [Fact]
    public void A_Strict_workbook_reads_as_any_other() =>
        Assert.Equal(
            "Mop=7",
            Summary(
                Read(
                    Edit(Plain, xml =>
                        xml.Replace(
                                "schemas.openxmlformats.org/spreadsheetml/2006",
                                "purl.oclc.org/ooxml/spreadsheetml"
                            )
                            .Replace(
                                "schemas.openxmlformats.org/officeDocument/2006",
                                "purl.oclc.org/ooxml/officeDocument"
                            )
                    )
                )
            )
        );

    [Fact]
    [Trait("Category", "Long")]
    public void A_million_formatted_but_empty_rows_are_ordinary() =>
        Assert.Equal(
            "Mop=7",
            Summary(
                Read(
                    Edit(Plain, xml =>
                        xml.Replace(
                            "</x:sheetData>",
                            string.Concat(Enumerable.Repeat("<x:row><x:c s=\"1\"/></x:row>", 1_048_000))
                                + "</x:sheetData>"
                        )
                    )
                )
            )
        );

    [Fact]
    public void What_is_no_chore_sheet_gets_its_own_error()
    {
        Assert.Equal("EmptyFile", Refusal([]));
        Assert.Equal("EmptyFile", Refusal([0xEF, 0xBB, 0xBF, 10]));
        Assert.Equal("DamagedWorkbook", Refusal(Plain[..2000]));
        Assert.Equal("DamagedWorkbook", Refusal([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, 0, 0]));
        Assert.Equal("DamagedWorkbook", Refusal(WithRows("<row><c t=\"s\"><v>99</v></c></row>")));
        Assert.Equal("UnsupportedFormat", Refusal([0x89, .. "PNG\r\n"u8]));
        Assert.Equal("UnsupportedFormat", Refusal(Archive("content.xml", 1)));
        Assert.Equal("UnclosedQuote", Refusal("Task,Days\n\"Mop,7\nDust,3\n"u8.ToArray()));
        Assert.Equal("NoChoreList", Refusal("Mop,7\nDust,3"u8.ToArray()));
    }

    [Fact]
    public void Each_limit_is_an_error()
    {
        string[] texts =
        [
            $"Task\n{new string('x', 32_768)}",
            $"Task{string.Concat(Enumerable.Repeat(",x", 256))}",
            $"Task{string.Concat(Enumerable.Repeat("\nx", 1_000_001))}",
        ];
        byte[][] workbooks =
        [
            WithRows($"<row><c t=\"str\"><v>{new string('x', 3_000_000)}</v></c></row>"),
            Archive(SheetPart, 1025),
            new byte[(100 * 1024 * 1024) + 1],
        ];
        Assert.All(texts.Select(Encoding.UTF8.GetBytes).Concat(workbooks).Select(content => Refusal(content)), id =>
            Assert.Equal("SheetTooLarge", id)
        );
    }

    [Fact]
    [Trait("Category", "Long")]
    public void Any_jumble_of_cells_gives_rows_or_our_own_error() =>
        Gen.OneOfConst(
                "",
                "",
                "",
                "Task",
                "Days",
                "Every",
                "Unit",
                "Id",
                "Room",
                "Due",
                "Last done",
                "Times",
                "Per",
                "Kitchen",
                "Total",
                "weekly",
                "weeks",
                "2",
                "-",
                "\"",
                "#N/A",
                "3/4/25"
            )
            .Array[1, 5]
            .Array[1, 7]
            .Check(
                rows =>
                    Assert.True(
                        Record.Exception(() => Read(string.Join('\n', rows.Select(row => string.Join(',', row)))))
                            is var thrown
                            && thrown is null or ProblemException,
                        thrown?.ToString()
                    ),
                count: 400
            );

    private static byte[] WithRows(string rows) =>
        Edit(Plain, xml =>
            xml.Contains("<x:sheetData>")
                ? $"<worksheet xmlns=\"{Spreadsheet}\"><sheetData>{rows}</sheetData></worksheet>"
                : xml
        );

    private static byte[] Edit(byte[] workbook, Func<string, string> edit)
    {
        using var source = new ZipArchive(new MemoryStream(workbook));
        return Zip(archive =>
        {
            foreach (var entry in source.Entries)
            {
                using var reader = new StreamReader(entry.Open());
                using var writer = new StreamWriter(
                    archive.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open()
                );
                writer.Write(edit(reader.ReadToEnd()));
            }
        });
    }

    private static byte[] Archive(string part, int megabytes) =>
        Zip(archive =>
        {
            using var stream = archive.CreateEntry(part, CompressionLevel.Fastest).Open();
            var zeros = new byte[1024 * 1024];
            for (var i = 0; i < megabytes; i++)
            {
                stream.Write(zeros);
            }
        });

    private static byte[] Zip(Action<ZipArchive> fill)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            fill(archive);
        }

        return stream.ToArray();
    }
}
