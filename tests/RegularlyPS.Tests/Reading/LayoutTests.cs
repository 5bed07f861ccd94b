using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Tests.Reading;

public class LayoutTests : ReadingTest
{
    [Theory]
    [InlineData("Chores\nupdated in May\n\n,,Task,Days\n,,Mop,7\n,,,\n,,Task,Days\n,,Dust,3", "Mop=7, Dust=3", "")]
    [InlineData("Chores\nTask,Days,1,2,3\nMop,7,x,,x", "Mop=7", "")]
    [InlineData("Chores,Schedule\nTask,Days,Who\nMop,7,Sam", "Mop=7", "")]
    [InlineData(
        "Room,Task,Days\nHall,,\n,Mop,7\n\nLoft,Air,9\n-,Shop,2\n,Dust,3",
        "Hall/Mop=7, Loft/Air=9, Shop=2, Hall/Dust=3",
        ""
    )]
    [InlineData("Task,Days,Minutes\nTotal body workout,2,5\nTotal,,5\nTotal minutes,,5", "Total body workout=2", "")]
    [InlineData("Task,Days\nMop,7\nTOTAL:,7", "Mop=7", "Total")]
    [InlineData("Id,Task,Days,Next due\n1,Mop,7,\n2,,,0\n3,,0,#VALUE!", "Mop=7", "")]
    [InlineData("Task,Days\nMop,7\n\nRemember the gloves", "Mop=7", "Notes")]
    [InlineData("Task,Days\nMop,7\n* not in winter", "Mop=7", "Notes")]
    [InlineData("Task,Days\nMop,7\n\nSupplies,Qty\nBin bags,2", "Mop=7", "Notes")]
    [InlineData("Task,Days,Who\nMop,7,Sam\n\nSam,1", "Mop=7", "Notes")]
    [InlineData("Task,Days\nMop,7\nDust,\nAir,3\nShop,", "Mop=7, Dust=, Air=3, Shop=", "")]
    [InlineData(
        "Task,Days\nKitchen,\nMop,7\nLiving room,\nMop,3\nHobby corner,\nMop,9",
        "Kitchen/Mop=7, Living room/Mop=3, Hobby corner/Mop=9",
        "RoomTitle RoomTitle RoomTitle"
    )]
    [InlineData("Task,Days\nPETS,\nFeed,1", "Feed=1", "Title")]
    [InlineData("Task,Who\nDaily tasks,\nDishes,Sam\nWEEKLY:,\nMop,", "Dishes=1, Mop=7", "PeriodTitle PeriodTitle")]
    [InlineData(
        "Task\nWeekly\nMop\nBi-weekly\nDust\nDEEP CLEAN\nOven\nSpring\nGutters",
        "Mop=7, Dust=14, Oven=, Gutters=365",
        "PeriodTitle PeriodTitle Title PeriodTitle"
    )]
    [InlineData(
        "Frequency,Task\nDaily,\n,Dishes\n,Beds\nWeekly,\n,Mop",
        "Dishes=1, Beds=1, Mop=7",
        "PeriodTitle PeriodTitle"
    )]
    [InlineData("Task,Days\nMop,7\n\nGarage,\nSweep,30", "Mop=7, Garage/Sweep=30", "RoomTitle")]
    [InlineData("Room,Task,Days\nHall,Mop,7\nHall,Dust,3\n\n,Hall,2", "Hall/Mop=7, Hall/Dust=3", "Notes")]
    [InlineData(
        "Task,Days\nMop,7\nDust,3\nTotal,10\nAir,1\nTotal,1\nTotal,11",
        "Mop=7, Dust=3, Air=1",
        "Total Total Total"
    )]
    [InlineData("Task,Days\nMop,7\n\nAsk before you move the piano.\nGloves are in the shed", "Mop=7", "Notes")]
    [InlineData("Task,Frequency\nWeekly,\nMop,7\n\nDaily chores,Every day", "Mop=7, Daily chores=1", "PeriodTitle")]
    [InlineData("Task,Days\nMop,7\n\nInterval (months),Task\n3,Oven", "Mop=7, Oven=90", "")]
    [InlineData("Task,Days,,Task,Weeks\nMop,7,,Oven,2\nDust,3,,,", "Mop=7, Dust=3, Oven=14", "")]
    [InlineData("Task,Days,,Rooms\nMop,7,,Hall\nDust,3,,Loft\nAir,1,,", "Mop=7, Dust=3, Air=1", "Sidebar")]
    [InlineData(
        "Room,Task,Days\nHall,Mop,7\n,Dust,3\nLoft,Mop,9\n,Air,1",
        "Hall/Mop=7, Dust=3, Loft/Mop=9, Air=1",
        "RoomNamedOnce"
    )]
    public void Rows_that_are_no_chores_are_left_out_and_each_guess_is_a_warning(
        string text,
        string chores,
        string warnings
    ) => AssertReads(text, chores, warnings);

    [Theory]
    [InlineData("Task,Days\nMop,7\n\nDust,", "Mop=7, Dust=")]
    [InlineData("Room,Task,Days\nHall,,\n,Mop,7\n\nLoft,,\n,Air,", "Hall/Mop=7, Loft/Air=")]
    [InlineData("Task,Days\nMop,7\nKitchen,\nDust,3", "Mop=7, Kitchen=, Dust=3")]
    [InlineData("Task,Days\nKitchen,\nBathroom,7\nGarage,30", "Kitchen=, Bathroom=7, Garage=30")]
    [InlineData("Room,Task,Days\n,Kitchen,\nHall,Mop,7", "Kitchen=, Hall/Mop=7")]
    [InlineData("Room,Task,Days\nHall,Mop,7\n\n,Hall,14", "Hall/Mop=7, Hall=14")]
    [InlineData("Task,Days\nMop,7\nWeekly cleaning,\nDust,", "Mop=7, Weekly cleaning=, Dust=")]
    [InlineData("Task,Days\nMop,7\nTotal,30\nDust,3", "Mop=7, Total=30, Dust=3")]
    [InlineData("Task,Days\nMop,30\nTotal,7", "Mop=30, Total=7")]
    [InlineData("Task,Days,Who\nMop,7,\nTotal,30,Sam", "Mop=7, Total=30")]
    [InlineData("Task,Days\nMop,7\n\nGarden tasks,Each week\nDust,2", "Mop=7, Garden tasks=7, Dust=2")]
    [InlineData("Task,Days,,Room\nMop,7,,Hall\nDust,3,,Loft\nAir,1,,", "Hall/Mop=7, Loft/Dust=3, Air=1")]
    public void A_chore_that_resembles_a_title_a_total_or_a_note_stays_a_chore(string text, string chores) =>
        AssertReads(text, chores);

    [Fact]
    public void A_chore_without_its_period_is_no_room_even_among_rooms() =>
        AssertReads(
            "Task,Days\nKitchen,\nMop,7\nClean the oven,\nAir,1\nHall,\nDust,3",
            "Kitchen/Mop=7, Kitchen/Clean the oven=, Kitchen/Air=1, Hall/Dust=3",
            "RoomTitle RoomTitle"
        );

    [Theory]
    [InlineData("Name|Days", "Task|Days\nMop|7", "Mop=7")]
    [InlineData("Description|Freq", "Task|Who\nMop|Sam", "Mop=")]
    public void A_table_of_what_periods_mean_is_not_the_list(string header, string list, string chores) =>
        Assert.Equal(
            chores,
            Summary(
                Read(
                    Workbook(book =>
                    {
                        Fill(book.AddWorksheet("Lookup"), "A1", $"{header}\nWeekly|7\nSemi-annually|180").CreateTable();
                        Fill(book.AddWorksheet("House"), "A1", list);
                    })
                )
            )
        );

    [Fact]
    public void A_bad_row_names_its_cell_and_keeps_what_identifies_it()
    {
        var rows = Open("Room,Task,Days\nHall,Mop,2.5\n,,7"u8.ToArray()).Lists[0].Rows;
        Assert.Equal((true, "Hall/Mop="), (rows[0].Row.IsRejected, Summary([rows[0].Row])));
        Assert.Equal(["InvalidPeriod", "RowWithoutName"], ErrorIds);
        Assert.Contains("Chores.xlsx, row 2, column 'Days' (cell C2): '2.5'", Remarks.Errors[0].Message);
    }

    [Fact]
    public void A_merged_cell_counts_for_each_row_and_a_banner_for_none()
    {
        var list = Open(
            Workbook(book =>
            {
                var sheet = book.AddWorksheet();
                Fill(sheet, "A1", "Task|Days|Room\nBefore guests come\nMop|7|Hall\nDust\nAir|1");
                Array.ForEach(["A2:C2", "B3:B4", "C3:C4"], range => sheet.Range(range).Merge());
            })
        ).Lists[0];
        Assert.Equal("Hall/Mop=7, Hall/Dust=7, Air=1", Summary(list.Rows.Select(row => row.Row)));
        Assert.Equal(
            [RoomSource.MergedCell, RoomSource.MergedCell, RoomSource.None],
            list.Rows.Select(row => row.RoomSource)
        );
    }

    [Fact]
    public void Among_sheets_and_Tables_the_list_is_the_one_with_names_and_periods() =>
        Assert.Equal(
            "Mop=7",
            Summary(
                Read(
                    Workbook(book =>
                    {
                        Fill(book.AddWorksheet("Log"), "A1", "Task|Date\nMop|45964");
                        Fill(book.AddWorksheet("Lookup"), "A1", "Frequency|Days|Description\nWeekly|7|Once a week");
                        Fill(book.AddWorksheet("Old").Hide(), "A1", "Task|Days\nScrub|9");
                        var sheet = book.AddWorksheet("House");
                        Fill(sheet, "A1", "Name|Room\nSam|Loft").CreateTable("People");
                        Fill(sheet, "C1", "Task|Days\nMop|7")
                            .CreateTable("Chores")
                            .SetShowTotalsRow(true)
                            .Field(0)
                            .TotalsRowLabel = "All";
                        Fill(sheet, "C5", "Stray|3");
                    })
                )
            )
        );

    [Fact]
    public void Several_lists_are_an_error_until_a_name_or_a_wildcard_chooses()
    {
        var content = Workbook(book =>
        {
            Fill(book.AddWorksheet("Up"), "A1", "Task|Days\nMop|7").CreateTable("Upstairs");
            Fill(book.AddWorksheet("Down"), "A1", "Chore|Frequency\nDust|3");
            Fill(book.AddWorksheet("Old").Hide(), "A1", "Task|Days\nScrub|9");
        });
        Assert.Equal("SeveralChoreLists", Refusal(content));
        Assert.Equal("Mop=7, Dust=3", Summary(Read(content, new() { Worksheet = ["*"] })));
        Assert.Equal("Scrub=9", Summary(Read(content, new() { Worksheet = ["old"] })));
        Assert.Equal("Mop=7", Summary(Read(content, new() { Table = ["Up*"] })));
        Assert.Equal("WorksheetNotFound", Refusal(content, new() { Worksheet = ["Attic"] }));
        Assert.Equal("TableNotFound", Refusal(content, new() { Worksheet = ["Down"], Table = ["Upstairs"] }));
        Assert.Equal(
            "ColumnNotFound",
            Refusal(
                content,
                new() { Map = new Dictionary<ChoreField, IReadOnlyList<string>> { [ChoreField.Name] = ["Aufgabe"] } }
            )
        );
    }

    [Fact]
    public void A_chore_typed_just_below_its_Table_is_a_warning()
    {
        Assert.Equal(
            "Mop=7",
            Summary(
                Read(
                    Workbook(book =>
                        Fill(
                            Fill(book.AddWorksheet(), "A1", "Task|Days\nMop|7").CreateTable().Worksheet,
                            "A3",
                            "Dust|3"
                        )
                    )
                )
            )
        );
        Assert.Contains("'Dust'", Assert.Single(Remarks.Warnings));
    }
}
