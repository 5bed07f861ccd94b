using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing;

namespace RegularlyPS.Tests.Reading;

public sealed class RecalledColumnsTests : ReadingTest
{
    private const string InUnits = "Chore,Every,Unit,Who,Shelf\nMop,2,weeks,Ada,3";

    [Theory]
    [InlineData(InUnits, "Shelf,Who,Chore,Unit,Every\n3,Ada,Mop,weeks,2", "Mop=14 Ada")]
    [InlineData(InUnits, "Task,Interval,Units,Owner\nMop,2,weeks,Ada", "Mop=14 Ada")]
    [InlineData(InUnits, "Chore,Every,Unit,Who,Shelf,Room\nMop,2,weeks,Ada,3,Hall", "Hall/Mop=14 Ada")]
    [InlineData("Chore,Interval (weeks)\nMop,2", "Chore,Interval (months)\nMop,2", "Mop=60")]
    [InlineData("Chore,Every,Shelf\nMop,2,top", "Chore,Every,Shelf\nMop,2,weeks", "Mop=2")]
    [InlineData("Chore,Interval,Times\nMop,6,3", "Chore,Frequency,Times\nMop,6,2", "Mop=3")]
    public void A_column_may_move_or_get_another_header_that_we_know_and_its_values_change_nothing(
        string before,
        string after,
        string chores
    )
    {
        var list = Assert.Single(Again(before, after).Lists);

        Assert.Equal(chores, ChoresOf(list));
        Assert.Empty(list.Reading.Guesses);
    }

    [Theory]
    [InlineData("Chore,Zork,Unit,Who,Shelf\nMop,2,weeks,Ada,3", "Every")]
    [InlineData("Chore,Every,Who,Shelf\nMop,2,Ada,3", "Unit")]
    [InlineData("Zork,Every,Unit,Who,Shelf\nMop,2,weeks,Ada,3", "Chore")]
    public void Without_its_names_or_periods_a_list_is_refused_with_the_columns_that_it_has(string after, string gone)
    {
        var refusal = Again(InUnits, after).Refusal!;

        Assert.Equal(("RememberedColumnGone", gone), (refusal.Id, refusal.Target));
        Assert.Contains("'Who', 'Shelf'", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Another_column_that_is_gone_is_a_guess_until_it_is_mapped()
    {
        const string After = "Chore,Every,Unit,Zork,Shelf\nMop,2,weeks,Quill,3";

        var guess = Assert.Single(Again(InUnits, After).Lists[0].Reading.Guesses);
        var mapped = Again(InUnits, After, Map(ChoreField.Owner, "Zork")).Lists[0];

        Assert.Contains(
            "'Who', which held Owner, is gone. The columns are 'Chore', 'Every', 'Unit', 'Zork'",
            guess.Message,
            StringComparison.Ordinal
        );
        Assert.Equal("Mop=14 Quill", ChoresOf(mapped));
        Assert.Empty(mapped.Reading.Guesses);
    }

    [Fact]
    public void A_correction_outranks_what_is_remembered()
    {
        Assert.Equal(
            "Mop=3 Ada",
            ChoresOf(Again(InUnits, InUnits, Map(ChoreField.Period, "Shelf") with { Exclude = ["Unit"] }).Lists[0])
        );
        Assert.Equal("Mop=14 Ada", ChoresOf(Again(InUnits, InUnits, Map(ChoreField.Period, "Every")).Lists[0]));
        Assert.Equal("Mop=14", ChoresOf(Again(InUnits, InUnits, new() { Exclude = ["Who"] }).Lists[0]));
    }

    [Theory]
    [InlineData("Chore,Interval,Frequency\nMop,2,weekly\nDust,3,monthly", "Interval", "Mop=14, Dust=90")]
    [InlineData("Chore,Frequency,Minutes,Minutes per week\nMop,2,10,20\nDust,3,5,15", "Frequency", "Mop=3, Dust=2")]
    public void Mapping_the_periods_answers_a_guess_that_has_been_remembered(string text, string column, string guessed)
    {
        Assert.Equal(guessed, ChoresOf(Again(text, text).Lists[0]));
        Assert.Equal("Mop=2, Dust=3", ChoresOf(Again(text, text, Map(ChoreField.Period, column)).Lists[0]));
    }

    [Fact]
    public void The_order_of_day_and_month_outlasts_the_date_that_showed_it()
    {
        var list = Again("Chore,Days,Last done\nMop,7,25/03/2025", "Chore,Days,Last done\nMop,7,01/04/2025").Lists[0];

        Assert.Equal(new(2025, 4, 1), ChoreList.Read(list.Grid, list.Reading, new()).Rows[0].Row.LastPerformed);
    }

    [Theory]
    [InlineData("Id,Name,Period,Tags\n1,Mop,7,Week")]
    [InlineData("Id,Name,Period,Owner\n1,Mop,7,An")]
    public void Even_without_a_memory_a_column_of_ours_is_never_the_unit_of_the_periods(string text) =>
        AssertReads(text, "Mop=7");

    [Theory]
    [InlineData("Chores", false)]
    [InlineData("Chores", true)]
    [InlineData("Renamed", false)]
    [InlineData("Renamed", true)]
    public void The_remembered_list_is_found_among_others_when_its_sheet_is_renamed_or_it_becomes_a_Table(
        string name,
        bool isTable
    )
    {
        var remembered = Sniffer
            .Sniff("Chores.xlsx", SheetOf("Chore,Every,Shelf\nMop,2,top"), new())
            .Lists[0]
            .Reading.ToRemember();
        SheetTable[] tables = isTable ? [new("Table1", CellRange.Parse("A1:C2"), TotalsRows: 0)] : [];
        var own = SheetOf("Chore,Every,Shelf\nMop,2,weeks", name)[0] with { Tables = tables };

        var reading = Sniffer.Sniff("Chores.xlsx", [.. SheetOf("Task,Days\nRake,7", "Yard"), own], new(), [remembered]);

        Assert.Equal("Mop=2", ChoresOf(Assert.Single(reading.Lists)));
        Assert.Equal("Yard", Assert.Single(reading.PassedOver).Grid.Sheet);
    }

    private static Corrections Map(ChoreField field, string header) =>
        new() { Map = new Dictionary<ChoreField, IReadOnlyList<string>> { [field] = [header] } };

    private static string ChoresOf(SniffedList list) =>
        WithOwners(ChoreList.Read(list.Grid, list.Reading, new()).Rows.Select(row => row.Row));

    private static FileReading Again(string before, string after, Corrections? corrections = null)
    {
        var remembered = Sniffer.Sniff("Chores.xlsx", SheetOf(before), new()).Lists[0].Reading.ToRemember();
        return Sniffer.Sniff("Chores.xlsx", SheetOf(after), corrections ?? new(), [remembered]);
    }

    private static WorkbookSheet[] SheetOf(string text, string name = "Chores")
    {
        var grid = new GridBuilder("Chores.xlsx", name);
        foreach (var (row, line) in text.Split('\n').Index())
        {
            foreach (var (column, cell) in line.Split(',').Index())
            {
                grid.Add(row + 1, column + 1, cell);
            }
        }

        var built = grid.Build();
        return [new(name, IsHidden: false, [], _ => built)];
    }
}
