using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Tests.Reading;

public sealed class CorrectionsTests : ReadingTest
{
    private static readonly Dictionary<string, ReadingOptions> OfFile = new()
    {
        ["room-on-first-row.csv"] = new() { FillDown = ["Room"] },
        ["room-is-sheet-name.xlsx"] = Mapping("Room=Worksheet") with { Worksheet = ["*"] },
        ["room-after-weekday.md"] = Mapping("Room=Heading"),
        ["period-codes.csv"] = Meaning("0=daily", "999=weekly"),
        ["no-period.csv"] = Default(ChoreField.Period, "7"),
        ["one-chore-rota.csv"] = Default(ChoreField.Name, "Clean the flat"),
        ["rota-beside-list.xlsx"] = Default(ChoreField.Period, "7") with
        {
            Worksheet = ["Jobs"],
            Map = Mapping("Name=A").Map,
        },
        ["bare-boxes.md"] = Default(ChoreField.Period, "7") with { Exclude = ["About"] },
        ["note-becomes-task.md"] = new() { Exclude = ["Schedule"] },
        ["months-across.csv"] = Mapping("Name=Item", "Period=B,C,D,E"),
        ["miles.csv"] = Mapping("Name=procedure", "Period=repeat_miles"),
    };

    [Theory]
    [InlineData(
        "room-on-first-row.csv",
        "Boathouse/Rake gravel=7, Boathouse/Oil hinges=30, Boathouse/Bail the dinghy=7, Stable/Rake gravel=1, Stable/Oil hinges=365, Stable/Soak the hay=1",
        ""
    )]
    [InlineData(
        "room-is-sheet-name.xlsx",
        "Boathouse/Rake gravel=7, Boathouse/Oil hinges=30, Stable/Rake gravel=1, Stable/Oil hinges=365",
        ""
    )]
    [InlineData(
        "room-after-weekday.md",
        "Porch/Shake the mat=7, Porch/Polish the bell=7, Cellar/Shake the mat=7, Cellar/Turn the bottles=7",
        ""
    )]
    [InlineData("period-codes.csv", "Feed the ducks=1, Polish the bell=7, Oil hinges=30, Soak the hay=2", "")]
    [InlineData("no-period.csv", "tue_bake_bread=7, fri_stack_logs=7, sun_feed_starter=7", "")]
    [InlineData("one-chore-rota.csv", "Clean the flat=7 Nuala+Ravi+Oskar", "PeriodsFromSpacing")]
    [InlineData("rota-beside-list.xlsx", "Stack the easels=7, Rinse the brushes=7, Lock the kiln=7", "FirstRowIsChore")]
    [InlineData("bare-boxes.md", "Yard/rake gravel=7, Yard/stack logs=7, Yard/polish the bell=7", "")]
    [InlineData("note-becomes-task.md", "Skim the pond=7, Polish the bell=7", "")]
    [InlineData(
        "months-across.csv",
        "Well pump=90, Lightning rod=365, Grain hoist=180",
        "DoubtfulPeriod DoubtfulPeriod"
    )]
    [InlineData("miles.csv", "Grease the towbar=0, Swap the fan belt=0", "DoubtfulPeriod DoubtfulPeriod")]
    public void One_correction_puts_a_list_right(string file, string chores, string warnings)
    {
        var remarks = new Remarks();

        var lists = Answer.Read(Repository.PathOf("tests", "Lists", "readings", file), OfFile[file], remarks).Lists;

        Assert.Equal(chores, WithOwners(lists.SelectMany(list => list.Rows).Select(row => row.Row)));
        Assert.Empty(remarks.Errors);
        Assert.Equal(warnings, WarningKinds.Of(remarks.Warnings));
    }

    [Theory]
    [InlineData("Chore,Frequency\nMop, Biweekly\nDust,weekly", "Mop=3, Dust=7")]
    [InlineData("Chore,Biweekly,Monthly\nMop,x,\nDust,,x", "Mop=3, Dust=30")]
    [InlineData("## Biweekly jobs\n- Mop\n## Monthly\n- Dust", "Mop=3, Dust=30")]
    [InlineData("## Often\n- Mop\n## Monthly\n- Dust", "Mop=1, Dust=30")]
    [InlineData("Chore,Frequency,Room\nMop,often,K\nDust,7,n.a.", "Kitchen/Mop=1, Dust=7")]
    public void A_meaning_holds_in_cells_headers_and_headings(string text, string chores)
    {
        var options = Meaning("biweekly=twice a week", "often=daily", "K=Kitchen", "n.a.=");

        Assert.Equal((chores, ""), (Summary(Read(text, options)), Warned));
    }

    [Fact]
    public void A_number_has_its_meaning_only_in_a_column_that_the_meaning_suits()
    {
        var rows = Read("Id,Chore,Frequency,Who,Minutes\n1,Mop,1,2,1\n2,Dust,2,Bo,", Meaning("1=weekly", "2=Ada"));

        Assert.Equal("Mop=7 Ada, Dust=2 Bo", WithOwners(rows));
        Assert.Equal([(1L, 1), (2L, null)], rows.Select(row => (row.Id!.Value, row.Minutes)));
    }

    [Fact]
    public void A_default_fills_only_what_no_cell_or_heading_gives()
    {
        var defaults = new Dictionary<ChoreField, string>
        {
            [ChoreField.Period] = "monthly",
            [ChoreField.Owner] = "Ada",
            [ChoreField.Minutes] = "1h",
        };

        var rows = Read("Chore,Days,Who\nMop,3,Bo\nDust,,\n\nWeekly tasks\nBins,,", new() { Defaults = defaults });

        Assert.Equal("Mop=3 Bo, Dust=30 Ada, Bins=7 Ada", WithOwners(rows));
        Assert.All(rows, row => Assert.Equal(60, row.Minutes));
    }

    [Fact]
    public void A_default_names_the_chore_of_a_log_and_makes_chores_of_bare_lines()
    {
        var log = Assert.Single(
            Read("Done on,Done by\n2025-03-01,Ada\n2025-03-04,Bo", Default(ChoreField.Name, "Mop"))
        );

        Assert.Equal(("Mop", 3, 2), (log.Name, log.Period, log.Completions!.Count));
        Assert.Equal("Mop the hall=7, Bins=7", Summary(Read("Mop the hall\nBins", Default(ChoreField.Period, "7"))));
    }

    [Theory]
    [InlineData(
        "Room,Chore,Every\nHall,Mop,7\n,Dust,7\nShed,Oil,30\n,Rake,1",
        "du*",
        "Hall/Mop=7, Shed/Oil=30, Shed/Rake=1"
    )]
    [InlineData("Room,Chore,Every\nHall,Mop,7\n,Dust,7\nShed,Oil,30\n,Rake,1", "shed", "Hall/Mop=7, Hall/Dust=7")]
    [InlineData("Room,Chore,Every\nShed\n,Oil,30\n,Rake,1\nHall\n,Mop,7", "Shed", "Hall/Mop=7")]
    [InlineData("Room,Chore,Every,Feed\nHall,Mop,7,weekly\nHall,Dust,3,daily", "Feed", "Hall/Mop=7, Hall/Dust=3")]
    [InlineData("Date,Room,Chore\n2025-03-01,Hall,Mop\n2025-03-02,,Dust\n2025-03-08,,Mop", "Dust", "Hall/Mop=7")]
    public void An_excluded_text_takes_out_its_row_its_section_or_its_column(
        string text,
        string excluded,
        string chores
    )
    {
        Assert.Equal(chores, Summary(Read(text, new() { Exclude = [excluded], FillDown = ["Room"] })));
        Assert.DoesNotContain("Unused", Warned, StringComparison.Ordinal);
    }

    [Fact]
    public void An_excluded_row_still_claims_its_task_and_its_bad_cell_is_no_error()
    {
        var list = Open("Id,Chore,Days\n4,Mop,7\n5,Dust,zork"u8.ToArray(), new() { Exclude = ["Dust"] }).Lists[0];

        Assert.True(list.Rows[1] is { IsExcluded: true, Row: { Id: 5, Name: "Dust", IsRejected: true } });
        Assert.Equal(3, list.LastRow);
        Assert.Empty(Remarks.Errors);
    }

    [Fact]
    public void Several_columns_are_joined_and_the_list_can_then_only_be_read()
    {
        var options = Mapping("Name=Thing,Deed", "Period=N,Of", "Owner=First,Second");

        var list = Open(
            "Thing,Deed,N,Of,First,Second\nBike,Oil,2,weeks,Ada,Bo\nShed,,3,,,Cy"u8.ToArray(),
            options
        ).Lists[0];

        Assert.Equal("Bike: Oil=14 Ada+Bo, Shed=3 Cy", WithOwners(list.Rows.Select(row => row.Row)));
        Assert.True(list.IsReadOnly);
    }

    [Fact]
    public void Several_columns_of_notes_become_lines_and_of_several_dates_the_last_counts()
    {
        var row = Read(
            "Chore,Days,How,With,First,Second\nMop,7,Wet,Soap,2025-03-01,2025-03-08",
            Mapping("Details=How,With", "LastPerformed=First,Second")
        )[0];

        Assert.Equal(("Wet\nSoap", new DateOnly(2025, 3, 8)), (row.Details, row.LastPerformed));
    }

    [Fact]
    public void An_error_value_may_be_given_a_meaning() =>
        Assert.Equal("Mop=7", Summary(Read("Chore,Days\nMop,#N/A", Meaning("#N/A=weekly"))));

    [Fact]
    public void Lone_lines_of_a_sheet_are_headings_once_they_are_mapped_and_a_column_of_that_name_comes_first()
    {
        var options = Mapping("Room=Heading");

        Assert.Equal("Boat/Bail=7, Loft/Dust=30", Summary(Read("Chore,Days\nBoat\nBail,7\nLoft\nDust,30", options)));
        Assert.Equal("Boat/Bail=7", Summary(Read("Chore,Days,Heading\nBail,7,Boat", options)));
    }

    [Theory]
    [InlineData("Item,Frequency\nMop,weekly\nDust,daily", "Period=Zork", "'Item', 'Frequency'")]
    [InlineData("Item,Frequency\nMop,weekly\nDust,daily", "Owner=Zork", "'Item', 'Frequency'")]
    [InlineData("Item,Frequency\nMop,weekly\nDust,daily", "Name=Item,Zork", "'Item', 'Frequency'")]
    [InlineData("## Weekly\n- Mop\n- Dust", "Room=Zork", "no columns")]
    public void A_column_that_is_not_there_is_an_error_that_lists_those_that_are(string text, string map, string listed)
    {
        var problem = Assert.Throws<ProblemException>(() => Read(text, Mapping(map))).Problem;

        Assert.Equal(("ColumnNotFound", "Zork"), (problem.Id, problem.Target));
        Assert.Contains(listed, problem.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Chore,Frequency,Deep clean\nMop,weekly,monthly", "Period=Deep clean", "Mop=30")]
    [InlineData("Chore,Days,Who,Backup\nMop,7,Sam,Alex", "Owner=Backup", "Mop=7 Alex")]
    public void Naming_one_of_two_columns_answers_the_guess_between_them(string text, string map, string chores)
    {
        Read(text);
        Assert.StartsWith("Unused", Warned, StringComparison.Ordinal);

        Assert.Equal((chores, ""), (WithOwners(Read(text, Mapping(map))), Warned));
    }

    [Fact]
    public void A_wrong_default_or_column_to_fill_is_refused()
    {
        var list = "Chore,Days\nMop,7"u8.ToArray();

        Assert.Equal("InvalidDefault", Refusal(list, Default(ChoreField.Period, "zork")));
        Assert.Equal("InvalidDefault", Refusal(list, Default(ChoreField.Minutes, "zork")));
        Assert.Equal("ColumnNotFound", Refusal(list, new() { FillDown = ["Room"] }));
    }

    [Fact]
    public void Fixed_days_are_read_only_when_mapped_or_under_the_headers_that_we_write()
    {
        Assert.Null(Read("Chore,Days,On\nMop,7,Monday")[0].On);
        Assert.NotNull(Read("Id,Name,Period,On\n1,Mop,7,Monday")[0].On);

        var rows = Read("Chore,Frequency\nMop,Monday\nDust,monthly", Mapping("On=Frequency"));

        Assert.Equal([(7, true), (30, false)], rows.Select(row => (row.Period!.Value, row.On is not null)));
        Assert.Equal("", Warned);
    }

    private static ReadingOptions Mapping(params string[] entries) =>
        new()
        {
            Map = entries
                .Select(entry => entry.Split('='))
                .ToDictionary(
                    parts => Enum.Parse<ChoreField>(parts[0]),
                    IReadOnlyList<string> (parts) => parts[1].Split(',')
                ),
        };

    private static ReadingOptions Meaning(params string[] entries) =>
        new() { Values = entries.Select(entry => entry.Split('=')).ToDictionary(parts => parts[0], parts => parts[1]) };

    private static ReadingOptions Default(ChoreField field, string text) =>
        new() { Defaults = new Dictionary<ChoreField, string> { [field] = text } };
}
