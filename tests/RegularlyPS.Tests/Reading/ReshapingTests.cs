using System.Text;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Tests.Reading;

public class ReshapingTests : ReadingTest
{
    [Theory]
    [InlineData(
        "Date,Chore,Who\n2025-03-01,Mop,Ada\n2025-03-08,Dust,Bo\n2025-03-15,Mop,Bo\n2025-03-29,Dust,Bo",
        "Mop=14 Ada+Bo, Dust=21 Bo"
    )]
    [InlineData("Week,Chore,Who\n1,Mop,Ada\n,Oven,Bo\n2,Mop,Bo\n3,Mop,Ada\n4,Mop,Bo", "Mop=7 Ada+Bo, Oven=28 Bo")]
    [InlineData("KW,Aufgabe,Wer\n51,Bad,Ada\n1,Bad,Bo\n3,Bad,Ada", "Bad=14 Ada+Bo")]
    [InlineData("Day,Chore\nMon,Dishes\nMon,Mop\nWed,Dishes\nFri,Dishes", "Dishes=2, Mop=7")]
    [InlineData("Date,Chore\n2025-07-01,Filter\n2025-08-01,Filter\n2025-09-01,Filter", "Filter=30")]
    [InlineData("Date,Chore\n01/03/2025,Mop\n08/03/2025,Mop", "Mop=7")]
    [InlineData(
        "Date,Room,Chore\n1 May,Hall,Mop\n2 May,Loft,Mop\n8 May,Hall,Mop\n16 May,Loft,Mop",
        "Hall/Mop=7, Loft/Mop=14"
    )]
    [InlineData("Week,Every (weeks),Chore,Who\n1,2,Mop,Ada\n3,2,Mop,Bo", "Mop=14 Ada+Bo")]
    [InlineData("Date,Chore,Who,Done\n2025-03-01,Mop,Ada,\n2025-03-08,Mop,Bo,no", "Mop=7 Ada+Bo")]
    [InlineData("Month,Chore\nJanuary,Filter\nFebruary,Filter\nMarch,Filter\nMarch,Gutters", "Filter=30, Gutters=365")]
    [InlineData("2025-03-01,Ada,Mop the hall\n2025-03-08,Bo,Mop the hall", "Mop the hall=7 Ada+Bo")]
    [InlineData("Week,How often,Chore,Who\n1.0,Weekly.,Mop,Ada\n2.0,every week,Mop,Bo", "Mop=7 Ada+Bo")]
    public void A_rota_with_a_row_for_each_turn_gives_periods_and_owners(string text, string chores) =>
        AssertLayout(ChoreLayout.Rota, text, chores);

    [Theory]
    [InlineData(
        "From,Ada,Bo\n22 Dec,Kitchen,Bins\n29 Dec,Bins,Kitchen\n5 Jan,Kitchen,Bins",
        "Kitchen=7 Ada+Bo, Bins=7 Bo+Ada"
    )]
    [InlineData("Our rota\nWeek,Sam,Alex\n1,\"Hens, Pond\",off\n2,Hens,-\n3,-,Pond", "Hens=7 Sam, Pond=14 Sam+Alex")]
    [InlineData("Person,Week 1,Week 2\nAda,Hens,Pond\nBo,Pond,Hens", "Hens=7 Ada+Bo, Pond=7 Ada+Bo")]
    [InlineData("Name,Monday,Tuesday\nSam,Dishes,Bins\nAlex,,Dishes", "Dishes=3 Sam+Alex, Bins=7 Sam")]
    [InlineData("Week,Sam,Alex\nA,Bins,Oven\nB,Hall,Bins", "Bins=7 Sam+Alex, Oven=14 Alex, Hall=14 Sam")]
    public void A_rota_may_have_a_column_for_each_person(string text, string chores) =>
        AssertLayout(ChoreLayout.RotaByPerson, text, chores);

    [Theory]
    [InlineData(
        "From,Kitchen,Bins\n2025-03-03,Ada,Bo\n2025-03-10,Bo,\n2025-03-17,Ada,Ada & Cy",
        "Kitchen=7 Ada+Bo, Bins=14 Bo+Ada+Cy"
    )]
    [InlineData(
        "KW,Zeitraum,Küche,Bad\n1,29.12. - 04.01.,Ada,Bo\n2,05.01. - 11.01.,Bo,Ada",
        "Küche=7 Ada+Bo, Bad=7 Bo+Ada"
    )]
    [InlineData("Chore,Mon,Tue,Wed,Thu,Fri,Sat,Sun\nHens,x,x,x,x,x,x,x\nPond,Ada,,,Bo,,,", "Hens=1, Pond=3 Ada+Bo")]
    [InlineData(
        "Task,Jan,Apr,Jul,Oct\nFilter,x,x,x,x\nGutters,,x,,x\nChimney,,,,x",
        "Filter=90, Gutters=180, Chimney=365"
    )]
    [InlineData("Chore,M,T,W,T,F,S,S\nHens,x,,x,,x,,", "Hens=2")]
    [InlineData("Chore,Ada,Bo\nDishes,\"Mon, Wed\",Sat\nBins,Fri,", "Dishes=2 Ada+Bo, Bins=7 Ada")]
    [InlineData("From,Hall,Bins,Which bin\n6 Oct,Ada,Bo,Glass\n13 Oct,Bo,Ada,Paper", "Hall=7 Ada+Bo, Bins=7 Bo+Ada")]
    [InlineData("Hall,Bins,From\nAda,Bo,6 Oct\nBo,Ada,13 Oct", "Hall=7 Ada+Bo, Bins=7 Bo+Ada")]
    public void A_rota_may_have_a_column_or_a_row_for_each_chore(string text, string chores) =>
        AssertLayout(ChoreLayout.RotaByChore, text, chores);

    [Fact]
    public void A_cross_among_names_is_a_turn_with_a_warning()
    {
        Assert.Equal("Hens=3", Summary(Read("Chore,Mon,Thu\nHens,Ada,X")));
        Assert.Contains(Remarks.Warnings, warning => warning.Contains("a turn for anyone"));
    }

    [Fact]
    public void Where_people_cannot_be_told_from_chores_the_error_names_both_layouts()
    {
        const string Text = "From,Ada,Bo\n6 Oct,Hens,Pond\n13 Oct,Pond,Hens";
        var problem = Assert.Throws<ProblemException>(() => Read(Text)).Problem;
        Assert.Equal("AmbiguousLayout", problem.Id);
        Assert.Contains("-Layout RotaByPerson or -Layout RotaByChore", problem.Message);
        Assert.Equal(
            "Hens=7 Ada+Bo, Pond=7 Bo+Ada",
            WithOwners(Read(Text, new() { Layout = ChoreLayout.RotaByPerson }))
        );
        Assert.Equal(
            "Ada=7 Hens+Pond, Bo=7 Pond+Hens",
            WithOwners(Read(Text, new() { Layout = ChoreLayout.RotaByChore }))
        );
    }

    [Theory]
    [InlineData(
        "Done on,Chore,Done by\n2025-03-08,Mop,Bo\n2025-03-01,Mop,Ada",
        "Mop=7",
        "2025-03-01 [by Ada]|2025-03-08 [by Bo]"
    )]
    [InlineData(
        "Completed,Chore,Who,Notes\n2025-03-01,Mop,Ada & Bo,Twice\n2025-03-04,Mop,,",
        "Mop=3",
        "2025-03-01 Twice [by Ada, Bo]|2025-03-04"
    )]
    [InlineData(
        "Date,Chore,Who,Status\n2025-03-01,Mop,Ada,done\n2025-03-08,Mop,Bo,missed",
        "Mop=7 Ada+Bo",
        "2025-03-01 [by Ada]"
    )]
    [InlineData("Cleaning log\nDate,Chore\n2025-03-01,Mop", "Mop=0", "2025-03-01")]
    [InlineData(
        "Planned,Chore,Done on\n2025-03-01,Mop,2025-03-02\n2025-03-08,Mop,2025-03-12\n2025-03-15,Mop,",
        "Mop=10",
        "2025-03-02|2025-03-12"
    )]
    [InlineData(
        "Timestamp,Who are you?,What did you do?\n1/14/2025 10:00,Sam,Dishes\n1/16/2025 11:00,Sam,Dishes",
        "Dishes=2",
        "2025-01-14 [by Sam]|2025-01-16 [by Sam]"
    )]
    [InlineData("2025-03-01,Ada,Mop the hall,done", "Mop the hall=0 Ada", "2025-03-01 [by Ada]")]
    public void A_log_gives_every_completion_and_who_did_it(string text, string chores, string completions)
    {
        var row = Assert.Single(AssertLayout(ChoreLayout.Log, text, chores, hasCompletions: true));
        Assert.Equal(completions, string.Join('|', row.Completions!));
        Assert.Contains("spacing of its dates", Assert.Single(Remarks.Warnings));
    }

    [Fact]
    public void A_day_in_a_log_that_cannot_be_read_is_an_error_that_names_its_cell()
    {
        var row = Assert.Single(Read("Done on,Chore\n2025-03-01,Mop\n8 March,Mop\n2025-03-15,Mop"));
        Assert.Equal(2, row.Completions!.Count);
        Assert.Contains("(cell A3)", Assert.Single(Remarks.Errors).Message);
    }

    [Fact]
    public void A_rota_becomes_a_log_when_the_user_says_so() =>
        Assert.Equal(
            2,
            Read("Date,Chore\n2025-03-01,Mop\n2025-03-08,Mop", new() { Layout = ChoreLayout.Log })[0].Completions!.Count
        );

    [Theory]
    [InlineData("Chore,Days,Done on\nMop,7,2025-03-01\nMop,7,2025-03-08", "Mop=7, Mop=7")]
    [InlineData("Chore,Last done\nMop,2025-03-01\nDust,2025-03-08", "Mop=, Dust=")]
    [InlineData("Chore,Done on\nMop,2025-03-01\nDust,2025-03-08", "Mop=, Dust=")]
    [InlineData("Chore,Frequency,Day\nMop,Weekly,Monday\nMop,Weekly,Thursday", "Mop=7, Mop=7")]
    [InlineData("Room,Chore,Days,Week\nHall,Mop,14,1\nLoft,Mop,14,2", "Hall/Mop=14, Loft/Mop=14")]
    [InlineData("Chore,Days,Mon,Tue\nMop,3,x,\nDust,7,,x", "Mop=3, Dust=7")]
    [InlineData("Chore,Last done\nMop,2025-03-01\nMop,2025-03-08", "Mop=, Mop=")]
    public void A_list_stays_a_list_and_keeps_its_rows(string text, string chores)
    {
        var list = Assert.Single(Open(Encoding.UTF8.GetBytes(text)).Lists);
        Assert.Equal((ChoreLayout.List, false), (list.Layout, list.IsReadOnly));
        Assert.Equal(chores, Summary(list.Rows.Select(row => row.Row)));
    }

    [Fact]
    public void A_list_with_a_period_column_is_never_a_log() =>
        Assert.Equal(
            "LayoutDoesNotFit",
            Refusal("Chore,Days,Done on\nMop,7,2025-03-01"u8.ToArray(), new() { Layout = ChoreLayout.Log })
        );

    [Theory]
    [InlineData("Chore,Daily,Weekly,As needed\nHens,x,,\nMop,no,✓,\nOven,,,yes", "Hens=1, Mop=7, Oven=0", "")]
    [InlineData("Room,Chore,Every day,Every 2 weeks\nHall,,,\n,Mop,,•\n,Air,1,", "Hall/Mop=14, Hall/Air=1", "")]
    [InlineData("Area,Weekly,Monthly\nHall,2,\nLoft,,Sam", "Hall=3, Loft=30 Sam", "")]
    [InlineData("Chore,Weekly,Monthly\nMop,x,x\nDust,,", "Mop=7, Dust=", "SeveralTicks")]
    [InlineData("Chore,D,W,M\nHens,x,,\nMop,,Mon,\nOven,,,x", "Hens=1, Mop=7, Oven=30", "")]
    public void Ticks_under_frequencies_give_the_periods(string text, string chores, string warnings)
    {
        AssertLayout(ChoreLayout.Ticks, text, chores);
        Assert.Equal(warnings, Warned);
    }

    [Theory]
    [InlineData("Daily tasks,Twice a week\nFeed the hens,Mop\n,Dust", "Feed the hens=1, Mop=3, Dust=3")]
    [InlineData(
        "Room,Weekly,Monthly\nHall,Mop,Dust\n,Air,\nLoft,\"- Mop\n- Air\",",
        "Hall/Mop=7, Hall/Air=7, Loft/Mop=7, Loft/Air=7, Hall/Dust=30"
    )]
    [InlineData("Monday,Thursday\nDishes,Dishes\nMop,", "Dishes=3, Mop=7")]
    [InlineData("Tägliche Aufgaben;Wöchentliche Aufgaben\nLüften;Bad putzen", "Lüften=1, Bad putzen=7")]
    [InlineData("Daily,Weekly\nDishes,Mop\n-,Dust\n-,Air", "Dishes=1, Mop=7, Dust=7, Air=7")]
    public void A_column_for_each_frequency_lists_its_chores(string text, string chores) =>
        AssertLayout(ChoreLayout.Columns, text, chores);

    [Theory]
    [InlineData("Daily\nFeed the hens\n\nWeekly jobs\nMop\nDust (monthly)", "Feed the hens=1, Mop=7, Dust=30")]
    [InlineData(
        "Mop - every 2 weeks\nWater the plants twice a week\nYearly: gutters",
        "Mop=14, Water the plants=3, gutters=365"
    )]
    [InlineData("Daily,\nDishes,Sam\nWeekly,\nMop,Alex", "Dishes=1 Sam, Mop=7 Alex")]
    public void Lines_without_a_header_take_the_period_above_them_or_in_them(string text, string chores) =>
        AssertLayout(ChoreLayout.Sections, text, chores);

    [Theory]
    [InlineData(
        "# Home\n## Kitchen\n### Daily\n- Wipe\n### Weekly\n- Mop @Ada\n## Hall\n### Weekly\n- Mop (Sam)",
        "Kitchen/Wipe=1, Kitchen/Mop=7 Ada, Hall/Mop=7 Sam",
        ""
    )]
    [InlineData(
        "# Weekly\n**Kitchen**\n- Mop\n\n**Hall**\n- Dust\n\n# Shopping\n- Milk",
        "Kitchen/Mop=7, Hall/Dust=7",
        "ItemsWithoutPeriod"
    )]
    [InlineData("# Home\n- Daily\n  - Dishes\n    - and dry\n- Weekly\n  - Mop", "Dishes=1, Mop=7", "")]
    [InlineData(
        "## Monthly\n- Oven (weekly)\n- Curtains (if needed)\n- Van (Saturday)",
        "Oven=7, Curtains (if needed)=30, Van (Saturday)=30",
        ""
    )]
    [InlineData(
        "## Weekly\n### Upper deck\n- Swab\n### Supplies\n- Soap",
        "Swab=7",
        "PeriodFromOuterHeading ItemsWithoutPeriod"
    )]
    [InlineData(
        "## Daily\n- Hens\n## Weekly\n\n| Task | Who |\n|---|---|\n| Mop | Ada |\n\n## People\n\n| Name | Phone |\n|---|---|\n| Ada | 1 |",
        "Hens=1, Mop=7 Ada",
        "TableLeftOut"
    )]
    [InlineData(
        "# Home\n- Mop - Weekly, 15 min - with soap\n- Oven - occasional, 1 hour\n- Weekly: 30 tasks",
        "Mop=7, Oven=0",
        "ItemsWithoutPeriod PeriodAmongWords PeriodAmongWords"
    )]
    [InlineData(
        "# Home\n## Mop\n> 2w 30m\n\nWith soap.\n## Oven\n- Frequency: monthly\n- Gloves: yes",
        "Mop=14, Oven=30",
        ""
    )]
    [InlineData(
        "## Daily\n- Hens\n\n## Parts\n\n|System|Lifespan|\n|-|-|\n|Roof|20 years|\n|Boiler|15 years|",
        "Hens=1",
        "TableLeftOut"
    )]
    [InlineData("## Daily\n- Hens\n## Weekly\nWe mop the whole house.", "Hens=1", "TextLeftOut")]
    [InlineData("# Home\n## Daily\n- Hens\n## Week of the month\n1st - Oven", "Hens=1", "TextLeftOut")]
    public void In_Markdown_the_headings_give_periods_and_rooms(string text, string chores, string warnings)
    {
        Assert.Equal(chores, WithOwners(Read(text)));
        Assert.Equal(warnings, Warned);
    }

    [Fact]
    public void A_worksheet_for_each_frequency_gives_one_list()
    {
        var content = Workbook(book =>
        {
            Fill(book.AddWorksheet("Daily"), "A1", "Chore|Who\nHens|Ada");
            Fill(book.AddWorksheet("Weekly jobs"), "A1", "Mop\nDust");
            Fill(book.AddWorksheet("Monthly"), "A1", "Chore|Days\nOven|\nFridge|45");
            Fill(book.AddWorksheet("People"), "A1", "Name\nAda");
        });
        Assert.Equal("Hens=1 Ada, Mop=7, Dust=7, Oven=30, Fridge=45", WithOwners(Read(content)));
        Assert.All(Open(content).Lists, list =>
            Assert.Equal((ChoreLayout.Worksheets, true), (list.Layout, list.IsReadOnly))
        );

        var one = Assert.Single(Open(content, new() { Worksheet = ["Daily"] }).Lists);
        Assert.Equal((1, false), (one.Rows[0].Row.Period, one.IsReadOnly));
    }

    [Fact]
    public void A_list_with_periods_beats_the_log_and_the_rota_on_other_sheets() =>
        Assert.Equal(
            "Mop=9",
            Summary(
                Read(
                    Workbook(book =>
                    {
                        Fill(
                            book.AddWorksheet("Log"),
                            "A1",
                            "Chore|Done on\nMop|2025-03-01\nMop|never mind\nMop|2025-03-08"
                        );
                        Fill(book.AddWorksheet("Rota"), "A1", "From|Ada|Bo\n6 Oct|Hens|Pond\n13 Oct|Pond|Hens");
                        Fill(book.AddWorksheet("Chores"), "A1", "Chore|Days\nMop|9");
                    })
                )
            ) + string.Concat(ErrorIds)
        );

    [Theory]
    [InlineData("Date,City,Weather\n2025-03-01,Oslo,Rain\n2025-03-02,Bergen,Snow")]
    [InlineData("Date,High,Low\n2025-03-01,7,2\n2025-03-02,2,7")]
    [InlineData("Oslo,700000\nBergen,290000")]
    public void A_table_of_something_else_is_no_chore_list(string text) =>
        Assert.Equal("NoChoreList", Refusal(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void A_turn_on_no_day_that_can_be_read_has_no_period_and_a_warning()
    {
        Assert.Equal("Hens=2, Mop=0", Summary(Read("Day,Chore\nMon,Hens\nWed,Hens\nFri,Hens\nAny,Mop")));
        Assert.Contains(Remarks.Warnings, warning => warning.Contains("The day of 'Mop' cannot be read"));
    }

    [Fact]
    public void A_rota_keeps_its_minutes() =>
        Assert.Equal(30, Read("Date,Chore,Hours\n2025-03-01,Mop,0.5\n2025-03-08,Mop,0.5").Single().Minutes);

    [Fact]
    public void Beside_frequencies_a_row_may_be_ticked_under_weekdays() =>
        AssertLayout(
            ChoreLayout.Ticks,
            "Task,Mon,Wed,Fri,Fortnightly,Monthly\nStairs,x,x,x,,\nBins,,Sam,,,\nWindows,,,,x,\nShed,,,,,x",
            "Stairs=2, Bins=7 Sam, Windows=14, Shed=30"
        );

    [Theory]
    [InlineData("Chore,Days,autoAssigned\nMop,7,T\nDust,3,F", "Mop=7, Dust=3")]
    [InlineData("Chore,Days,Who\nMop,7,T\nDust,3,F", "Mop=7 T, Dust=3 F")]
    [InlineData("Chore,Days,Who\nMop,7,Ada → Bo -> Cy", "Mop=7 Ada+Bo+Cy")]
    [InlineData("Waar,Klus,Dagen\nGang,Vegen,7", "Gang/Vegen=7")]
    public void Owners_and_rooms_are_told_by_headers_and_values_together(string text, string chores) =>
        Assert.Equal(chores, WithOwners(Read(text)));

    [Theory]
    [InlineData("Chore,Hens,Porch\nHow often,daily,weekly\nWho,Sam,Alex", "Hens=1 Sam, Porch=7 Alex")]
    [InlineData(",Hens,Porch,Hob\nPoints,1,2,3\nEvery (weeks),1,2,4", "Hens=7, Porch=14, Hob=28")]
    public void A_list_may_lie_on_its_side(string text, string chores) => AssertLayout(ChoreLayout.List, text, chores);

    [Theory]
    [InlineData("Day,Chores\nMonday,\"Hens, porch\"\nThursday,\"Hens, hob\"", "Hens=3, porch=7, hob=7")]
    [InlineData(
        "Day,Jobs,Who\nMonday,\"Bins, glass (monthly)\",Bo\nFriday,Hob,Ada",
        "Bins=7 Bo, glass=30 Bo, Hob=7 Ada"
    )]
    [InlineData("Frequency,Tasks\nDaily,Hens; cat\nWeekly,\"Wash, dry\nMop\"", "Hens=1, cat=1, Wash, dry=7, Mop=7")]
    public void A_row_for_each_frequency_may_have_several_chores_in_a_cell(string text, string chores)
    {
        AssertLayout(ChoreLayout.Sections, text, chores);

        Assert.Contains(Remarks.Warnings, warning => warning.Contains("-Layout List"));
    }

    [Theory]
    [InlineData("Frequency,Tasks\nDaily,Hens\nWeekly,\"Wash, dry\"", "Hens=1, Wash, dry=7")]
    [InlineData("Frequency,Task\nDaily,\"Feed, water\"\nWeekly,\"Wash, dry\"", "Feed, water=1, Wash, dry=7")]
    [InlineData("Frequency,Tasks\nDaily,\"Feed, water\"\nDaily,\"Wash, dry\"", "Feed, water=1, Wash, dry=1")]
    public void Elsewhere_a_comma_belongs_to_the_name(string text, string chores) => AssertReads(text, chores);

    [Theory]
    [InlineData("Plant,Watering,Last watering\nFern,weekly,2025-10-01\nAloe,monthly,2025-10-02")]
    [InlineData("plant_name,water_every_days,last_watered\nFern,7,2025-10-01\nAloe,30,2025-10-02")]
    [InlineData("Plant,Water (days),Last watered\nFern,7,2025-10-01\nAloe,30,2025-10-02")]
    public void The_days_on_which_each_was_last_done_make_no_rota(string text)
    {
        var rows = Read(text);

        Assert.Equal("Fern=7, Aloe=30", WithOwners(rows));
        Assert.Equal(new DateOnly(2025, 10, 2), rows[1].LastPerformed);
    }

    [Theory]
    [InlineData("Chore,Days,Last done\nMop,7,3/16\nDust,30,2 March", "have no years")]
    [InlineData("Chore,Days,Owner,Who can do it\nMop,7,,Oona\nDust,30,,\"Oona, Wei\"", "holds people")]
    [InlineData("Chore,Suggested frequency\nMop,weekly\nDust,monthly", "Suggested frequency")]
    [InlineData("ID,Reminder,Frequency\nmop-hall,Mop,weekly\ndust-all,Dust,monthly", "known by their values")]
    public void A_column_in_doubt_costs_a_warning_and_no_chores(string text, string words)
    {
        Assert.Equal("Mop=7, Dust=30", WithOwners(Read(text)));
        Assert.Contains(Remarks.Warnings, warning => warning.Contains(words));
    }

    [Fact]
    public void Dates_beside_periods_in_words_make_no_rota() =>
        Assert.Equal(
            "Fern=7, Aloe=30",
            WithOwners(Read("Plant,Water,Bought\nFern,weekly,2025-10-01\nAloe,monthly,2025-10-02"))
        );

    [Fact]
    public void In_a_chart_done_is_a_tick_and_no_owner() =>
        AssertLayout(
            ChoreLayout.RotaByChore,
            "Chore,1 May,8 May,15 May\nMop,done,done,\nDust,done,,done",
            "Mop=7, Dust=14"
        );

    [Fact]
    public void A_column_of_chores_under_no_frequency_is_left_out_with_a_warning_though_dashes_fill_it() =>
        AssertReads(
            "Daily,Weekly,Other\nHens,Mop,Clean the oven\nCat,Bins,—",
            "Hens=1, Cat=1, Mop=7, Bins=7",
            "ColumnWithoutFrequency"
        );

    private List<ChoreRow> AssertLayout(ChoreLayout layout, string text, string chores, bool hasCompletions = false)
    {
        var list = Assert.Single(Open(Encoding.UTF8.GetBytes(text)).Lists);
        var rows = list.Rows.Select(row => row.Row).ToList();
        Assert.Equal(chores, WithOwners(rows));
        Assert.Equal((layout, true), (list.Layout, list.IsReadOnly));
        Assert.All(rows, row => Assert.Equal(hasCompletions, row.LastPerformed is not null));
        Assert.Empty(Remarks.Errors);
        return rows;
    }
}
