using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Tests.Reading;

public sealed class UnusedCellsTests : ReadingTest
{
    [Fact]
    public void The_reading_names_each_title_column_total_and_sheet_that_it_does_not_use()
    {
        var content = Workbook(book =>
        {
            Fill(book.AddWorksheet("Chores"), "A1", "Our home\nChore|Days|Cost\nMop|7|2\nDust|3|4\nTotal||6");
            Fill(book.AddWorksheet("Shopping"), "A1", "Milk\nEggs");
        });

        var reading = Assert.Single(Open(content).Lists).Reading;

        LeftOut[] expected =
        [
            new("column C", 3, "2", "unknown header"),
            new("row 5", 2, "Total", "totals"),
            new("row 1", 1, "Our home", "outside the list"),
            new("sheet 'Shopping'", 2, "Milk", "no list found"),
        ];
        Assert.Equal(expected, reading.LeftOut);
        Assert.Equal("", Warned);
    }

    [Theory]
    [InlineData("Item|Frequency\nRake|weekly\nOil|daily", "OtherList")]
    [InlineData("Rake the gravel\nOil the gate", "OtherList")]
    [InlineData("Chore|Who\nRake the gravel|Ada\nOil the gate|Bo", "OtherList")]
    [InlineData("Id|Day\n1|Monday\n2|Friday", "")]
    [InlineData("Name|Phone\nAda|123\nBo|456", "")]
    [InlineData("Name|Days\nWeekly|7\nMonthly|30", "")]
    [InlineData("Check the dates first.\nClear the ticks when you print it.", "")]
    public void Another_sheet_earns_a_warning_only_if_it_looks_like_chores_and_choosing_answers_it(
        string other,
        string warnings
    )
    {
        var content = Workbook(book =>
        {
            Fill(book.AddWorksheet("House"), "A1", "Chore|Days\nMop|7");
            Fill(book.AddWorksheet("Yard"), "A1", other);
        });

        Assert.Equal(("Mop=7", warnings), (Summary(Read(content)), Warned));
        Assert.Equal(("Mop=7", ""), (Summary(Read(content, new() { Worksheet = ["House"] })), Warned));
        Assert.Equal(("Mop=7", ""), (Summary(Read(content, new() { Exclude = ["Yard"] })), Warned));
    }

    [Fact]
    public void A_sheet_that_is_too_wide_is_an_error_only_where_no_other_has_a_list()
    {
        var wide = string.Join('|', Enumerable.Range(1, 300));
        byte[] With(string other) =>
            Workbook(book =>
            {
                Fill(book.AddWorksheet("Data"), "A1", wide);
                Fill(book.AddWorksheet("House"), "A1", other);
            });

        Assert.Equal("Mop=7", Summary(Read(With("Chore|Days\nMop|7"))));
        Assert.Equal("SheetTooLarge", Refusal(With("")));
        Assert.Equal("WorksheetNotFound", Refusal(With(""), new() { Worksheet = ["[House"] }));
    }

    [Fact]
    public void A_header_alone_earns_no_warning_when_rows_are_to_be_written_below_it() =>
        Assert.Equal(("", ""), (Summary(Read("Chore,Days", new() { MayBeEmpty = true })), Warned));

    [Fact]
    public void A_wildcard_takes_every_sheet_whose_header_names_its_periods()
    {
        var content = Workbook(book =>
        {
            Fill(book.AddWorksheet("House"), "A1", "Chore|Days\nMop|7");
            Fill(book.AddWorksheet("Yard"), "A1", "Item|Frequency\nRake|weekly");
        });

        Assert.Equal("Mop=7, Rake=7", Summary(Read(content, new() { Worksheet = ["*"] })));
    }

    [Theory]
    [InlineData("Oil the gate,monthly\n\nChore,Days\nMop,7", "Mop=7", "UnusedRows")]
    [InlineData("Chore,Days,,Extra\nMop,7,,Oil the gate\nDust,3,,Rake the gravel", "Mop=7, Dust=3", "UnusedColumn")]
    [InlineData("Chore,Days,Method\nMop the hall,7,Wipe the mat first", "Mop the hall=7", "")]
    [InlineData("Chore,Days", "", "NoChores")]
    public void Cells_that_look_like_chores_are_not_left_out_unsaid(string text, string chores, string warnings) =>
        AssertReads(text, chores, warnings);

    [Theory]
    [InlineData("Last done,Chore,Done by")]
    [InlineData("Zuletzt erledigt,Aufgabe,Erledigt von")]
    [InlineData("Dernière fois,Tâche,Done by")]
    public void Days_on_which_each_chore_was_last_done_make_no_log_in_any_language(string header) =>
        AssertReads($"{header}\n2025-03-01,Bath,Ada\n2025-03-04,Hall,Bo", "Bath=, Hall=", "NoPeriods");
}
