namespace RegularlyPS.Tests.Reading;

public class DocumentTests : ReadingTest
{
    [Theory]
    [InlineData("<!-- Ours -->\n## Weekly\n- Mop", "Mop=7")]
    [InlineData("## Weekly\n- [[Mop]] the [[Rooms/Hall|hall]]", "Mop the hall=7")]
    [InlineData(
        "## Weekly\n- Kitchen\n  - Mop\n  - Wipe the hob\n- Bins",
        "Kitchen/Mop=7, Kitchen/Wipe the hob=7, Bins=7"
    )]
    [InlineData("## Weekly\n- Bathroom\n  - sink\n  - mirror", "Bathroom=7")]
    [InlineData("## Weekly\n- Sam\n  - Bins\n- Alex:\n  - Hens", "Bins=7 Sam, Hens=7 Alex")]
    [InlineData("## Daily\n- Bedroom: open the windows", "Bedroom: open the windows=1")]
    [InlineData("# Sam's chores\n## Weekly\n- Mop", "Mop=7 Sam")]
    [InlineData("# Daily\n## Tasks\nHens\n# Weekly\n## Kitchen\nMop", "Hens=1, Kitchen/Mop=7")]
    [InlineData("# Family\n## Weekly\n- Mop", "Mop=7")]
    [InlineData(
        "## Sam\n| Chore | Days |\n|--|--|\n| Mop | 7 |\n\n## Alex\n| Chore | Days | Who |\n|--|--|--|\n| Dust | 3 | Bo |",
        "Mop=7 Sam, Dust=3 Bo"
    )]
    [InlineData(
        "## Kitchen\n- Mop (weekly)\n## Hobby corner\n- Mop (monthly)\n## Hall\n- Mop (daily)",
        "Kitchen/Mop=7, Hobby corner/Mop=30, Hall/Mop=1"
    )]
    public void Headings_and_outer_items_give_rooms_and_owners(string text, string chores)
    {
        Assert.Equal(chores, WithOwners(ReadMarkdown(text)));
        Assert.Empty(Remarks.Warnings);
    }

    [Theory]
    [InlineData(
        "# Pots\n## Fern\n- Water: weekly\n- Mist: daily\n## Aloe\n- Water: monthly",
        "Fern: Water=7, Fern: Mist=1, Aloe: Water=30"
    )]
    [InlineData(
        "## Fern\n### Needs\n- Water weekly\n## Aloe\n### Needs\n- Water monthly",
        "Fern: Water=7, Aloe: Water=30"
    )]
    [InlineData("## Fern\n- Water: weekly\n## Bike\n- Oil: monthly", "Water=7, Oil=30")]
    [InlineData("## Weekly\n- Mop\n## Monthly\n- Mop", "Mop=7, Mop=30")]
    public void Namesakes_are_told_apart_by_the_things_that_head_them(string text, string chores) =>
        Assert.Equal(chores, Summary(ReadMarkdown(text)));

    [Theory]
    [InlineData("## Boiler\n- Flush: yearly\n- Expected lifespan: 8-12 years", "Flush=365")]
    [InlineData("## Boiler\n- Check the warranty: 2 years\n- Anode: 3 years", "Check the warranty=730, Anode=1095")]
    [InlineData("## Roof\n- Gutters: twice a year (spring and fall)", "Gutters=180")]
    [InlineData("## Extra\n- Week 2, 6, 10:\n  - Oven\n    - racks\n  - Hood", "Oven=28, Hood=28")]
    [InlineData("## Daily cleaning\n- frequency: daily\n- effort: low", "Daily cleaning=1")]
    [InlineData("## 每日任务\n- 喂鸡\n## 毎週やること\n- 玄関を掃く", "喂鸡=1, 玄関を掃く=7")]
    public void A_period_is_told_from_the_words_around_it(string text, string chores) =>
        Assert.Equal(chores, Summary(ReadMarkdown(text)));

    [Fact]
    public void Bullets_under_frequencies_keep_their_commas_in_any_text_file() =>
        AssertReads("Daily:\n- Wash, dry and fold\n- Hens\n\nWeekly:\n- Mop", "Wash, dry and fold=1, Hens=1, Mop=7");

    [Theory]
    [InlineData("## Notes\n- The lorry comes weekly", "Mop=7", "ItemsWithoutPeriod")]
    [InlineData("## Our aims\n- Be tidy daily\n- No clutter\n- Calm", "Mop=7", "ItemsWithoutPeriod")]
    [InlineData("### The oven\nTake the racks out first.", "Mop=7", "TextLeftOut")]
    [InlineData("## Others\n- Water the fern daily", "Mop=7, Water the fern=1", "")]
    public void What_may_be_only_a_remark_is_left_out_with_a_warning(string below, string chores, string warnings)
    {
        Assert.Equal(chores, Summary(ReadMarkdown($"## Weekly\n- Mop\n{below}")));
        Assert.Equal(warnings, Warned);
    }

    [Theory]
    [InlineData("## Week 1\n- Mop - Sam\n- Oven\n## Week 2\n- Mop - Alex", "Mop=7 Sam+Alex, Oven=14")]
    [InlineData(
        "## Weekly\n- Bins\n### Week 1\n- Oven\n### Week 2\n- Fridge\n## Daily\n- Hens",
        "Bins=7, Hens=1, Oven=14, Fridge=14"
    )]
    [InlineData("## 2025-03-01\n- Mop\n## 2025-03-11\n- Mop", "Mop=10")]
    [InlineData("## Weekly\n- Bins\n## Changes\n### 2025-03-01\n- Typos\n### 2025-03-11\n- Typos", "Bins=7")]
    public void Items_under_weeks_or_dates_are_a_rota(string text, string chores)
    {
        var rows = ReadMarkdown(text);

        Assert.Equal(chores, WithOwners(rows));
        Assert.All(rows, row => Assert.Null(row.LastPerformed));
        Assert.NotEmpty(Remarks.Warnings);
    }

    [Theory]
    [InlineData(
        "# Cleaning log\n## 2025-03-01\n- Mop - Sam\n## Saturday 8 March 2025\n- Mop",
        "2025-03-01 [by Sam]|2025-03-08"
    )]
    [InlineData("# Log\n## 2025-03-01\n- Mop\n## 2025-03-08\n- [ ] Mop", "2025-03-01")]
    [InlineData("## 2025-03-01\n- [x] Mop\n## 2025-03-08\n- [ ] Mop", "2025-03-01")]
    public void Items_under_dates_are_a_log_if_it_is_called_so_or_ticked_off(string text, string completions)
    {
        var row = Assert.Single(ReadMarkdown(text));

        Assert.Equal((7, completions), (row.Period, string.Join('|', row.Completions!)));
    }

    [Fact]
    public void The_lines_of_a_repeating_Obsidian_task_are_one_chore()
    {
        const string Text = """
            ## Weekly
            - [x] Mop ⏫ 🔁 every 2 weeks when done 📅 2025-03-01 ✅ 2025-03-02
            - [ ] Mop ⏫ 🔁 every 2 weeks when done 📅 2025-03-16
            - [ ] Bins ✅
            """;

        var rows = ReadMarkdown(Text);

        Assert.Equal("Mop=14, Bins ✅=7", Summary(rows));
        Assert.Equal((new DateOnly(2025, 3, 2), new DateOnly(2025, 3, 16)), (rows[0].LastPerformed, rows[0].Due));
    }
}
