using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Files.Sheets.Reading;

namespace RegularlyPS.Tests.Reading;

public class ColumnsByValuesTests : ReadingTest
{
    [Theory]
    [InlineData("Mop;once a week\nDust;every 3 days", "Mop=7, Dust=3")]
    [InlineData("Mop;weekly", "Mop=7")]
    [InlineData(
        "weekly,Kitchen,Mop the floor,Sam\nmonthly,Kitchen,Clean the oven,Alex",
        "Kitchen/Mop the floor=7, Kitchen/Clean the oven=30"
    )]
    [InlineData("Teendő,Milyen sűrűn\nFelmosás,weekly\nPortörlés,monthly", "Felmosás=7, Portörlés=30")]
    [InlineData("Room,Frequency\nHall,7\nLoft,30", "Hall=7, Loft=30")]
    public void Without_a_header_that_we_know_the_values_tell_the_columns(string text, string chores) =>
        AssertReads(text, chores, "ColumnsByValues");

    [Theory]
    [InlineData("1,Mop,7\n2,Dust,3", "Mop=7, Dust=3", "")]
    [InlineData("1,Mop,every week\n2,Dust,3", "Mop=7, Dust=3", "")]
    [InlineData("Nr,Teendő,Napok\n1,Mop,7", "Mop=7", "")]
    [InlineData("Nr,Chore,Days\n1,Mop,7", "Mop=7", "")]
    [InlineData("Our chores\n1,Mop,7", "Mop=7", "")]
    [InlineData("1,Mop,\n2,Dust,3", "Mop=, Dust=3", "")]
    [InlineData("a,Mop,\nb,Dust,3", "Mop=, Dust=3", "FirstRowIsChore")]
    public void A_map_by_letters_loses_no_chore_and_reads_no_header(string text, string chores, string warnings)
    {
        var letters = new Dictionary<ChoreField, IReadOnlyList<string>>
        {
            [ChoreField.Name] = ["B"],
            [ChoreField.Period] = ["C"],
        };
        Assert.Equal(chores, Summary(Read(text, new ReadingOptions { Map = letters })));
        Assert.Equal((0, warnings), (Remarks.Errors.Count, Warned));
    }

    [Theory]
    [InlineData("Chore,Times,Interval\nMop,3,7\nDust,1,14\nAir,,5", "Mop=2, Dust=14, Air=5", "TimesInInterval")]
    [InlineData("Chore,Times,Every\nMop,2,2 weeks", "Mop=7", "TimesInInterval")]
    [InlineData("Chore,Days,Times\nMop,7,08:00", "Mop=7", "")]
    [InlineData("job_no,job_label,filter_change_interval_weeks\n1,Mop,2", "Mop=14", "")]
    [InlineData(
        "name,period_type,period_days,period_interval\nMop,weekly,0,2\nOven,monthly,0,3",
        "Mop=14, Oven=90",
        "NumbersMultiplyWords"
    )]
    [InlineData(
        "Frequency,Chore\nDaily,Dishes\n,Beds\nWeekly,Mop\n,Dust",
        "Dishes=1, Beds=1, Mop=7, Dust=7",
        "PeriodNamedOnce"
    )]
    public void The_period_may_take_more_than_its_header_to_read(string text, string chores, string warnings) =>
        AssertReads(text, chores, warnings);

    [Theory]
    [InlineData("Name,Chore,Days\nAda,Mop the hall,7\nBo,Feed the hens,1", "Mop the hall Ada|Feed the hens Bo")]
    [InlineData("Name,Chore,Days\n,Mop,7", "Mop ")]
    [InlineData("Name,Deed,Days\nSam,Mop the hall,7", "Mop the hall Sam")]
    [InlineData("Name,Description,Days\nMax,Feed him twice,1", "Max ")]
    [InlineData("Id,Name,Deed,Days\n4,,Mop the hall,7", " ")]
    [InlineData("Nombre,Tarea,Frecuencia\nAna,Barrer,7", "Barrer Ana")]
    [InlineData("Chore,Days,assigned_member_name\nMop,7,Ada", "Mop Ada")]
    public void A_column_of_people_gives_the_owners_and_not_the_names(string text, string chores) =>
        Assert.Equal(chores, string.Join('|', Read(text).Select(row => $"{row.Name} {row.Owners?.Single()}")));

    [Theory]
    [InlineData("Part,Task,Days\nChain,Oil,7\nTyres,Inspect,30", "Chain: Oil=7, Tyres: Inspect=30")]
    [InlineData("Item,Action,Days\nChain,Clean and oil,7", "Chain: Clean and oil=7")]
    [InlineData(
        "Appliance,Task,Days\nFridge,New filter,90\nFurnace,New filter,30",
        "Fridge: New filter=90, Furnace: New filter=30"
    )]
    [InlineData("Appliance,Task,Days\nFridge,Defrost the fridge,90", "Defrost the fridge=90")]
    [InlineData("Item,Description,Days\nChain,Use the dry oil,7", "Chain=7")]
    [InlineData("Id,Part,Task,Days\n4,Chain,Oil,7", "Oil=7")]
    public void A_thing_joins_an_action_that_would_say_too_little_alone(string text, string chores) =>
        AssertReads(text, chores);

    [Theory]
    [InlineData("Chore,Frequency,Deep clean\nOven,weekly,every 3 months", "'Deep clean' holds periods")]
    [InlineData("Chore,Interval (days),Ideal interval (days)\nOven,7,5", "'Ideal interval (days)' holds periods")]
    [InlineData("Chore,Days,Backup\nOven,7,Sam\nMop,7,Ada", "'Backup' holds people")]
    public void A_column_of_periods_or_people_that_is_not_used_is_a_warning(string text, string warning)
    {
        Assert.Equal(7, Read(text)[0].Period);
        Assert.Contains(warning, Assert.Single(Remarks.Warnings));
    }

    [Fact]
    public void What_a_period_cannot_say_is_kept_in_the_details() =>
        Assert.Equal(
            ["Gently\nThursday, every 2 weeks", "every 50 hours of use", null],
            Read(
                    "Chore,Frequency,Notes\nMop,\"Thursday, every 2 weeks\",Gently\nMower,every 50 hours of use,\nDust,weekly,"
                )
                .Select(row => row.Details)
        );
}
