using System.Globalization;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Tests.Reading;

public class ColumnsTests : ReadingTest
{
    [Theory]
    [InlineData(
        2,
        "Period|Freq.|How often?|Days|Every (days)|frequency_days|intervalDays|Repeat every N days|Days between cleanings|Häufigkeit|Intervall (Tage)|Frequency (in days)"
    )]
    [InlineData(14, "Interval (weeks)|Weeks|Every x weeks|Frequency in weeks|Period [wk]")]
    [InlineData(60, "Interval (months)|Interval (month)|Intervall in Monaten")]
    [InlineData(
        3,
        "Times per week|Weekly count|x/week|Per week|Freq/wk|Days per week|Weekly frequency|timesPerWeek|# per week|Mal pro Woche|How many times a week?"
    )]
    [InlineData(15, "Frequency (per month)|Times a month|Monthly count")]
    public void The_header_says_what_a_bare_number_means(int days, string headers) =>
        Assert.All(headers.Split('|'), header => AssertReads($"Chore,{header}\nMop,2", $"Mop={days}"));

    [Theory]
    [InlineData("Frequency (times)")]
    [InlineData("Frequency (week)")]
    [InlineData("Frequency (1=daily 2=weekly)")]
    [InlineData("Repeat count")]
    public void A_number_that_may_not_be_days_is_an_error(string header)
    {
        Assert.Equal("Dust=7", Summary(Read($"Chore,{header}\nMop,2\nDust,weekly")));
        Assert.Equal(["AmbiguousPeriod"], ErrorIds);
    }

    [Fact]
    public void Columns_that_only_mention_days_are_no_periods() =>
        Assert.All(
            "Days since|Days left|DaysUntilDue|Minutes per week|SuggestedPeriod|MeanInterval|CadenceRatio|Grace period|Frequency ID|Count|Week|Weekly|Day".Split(
                '|'
            ),
            header => AssertReads($"Chore,{header}\nMop,2", "Mop=", "NoPeriods")
        );

    [Theory]
    [InlineData("Chore,Frequency,Days\nMop,Monthly,28\nDust,As needed,", "Mop=28, Dust=0", "")]
    [InlineData("Chore,Frequency,Interval (days)\nMop,Weekly,30", "Mop=30", "")]
    [InlineData("Chore,Days,Frequency\nMop,Mon,Monthly", "Mop=30", "")]
    [InlineData(
        "Chore,Frequency,Weekly count\nMop,Daily,7\nDust,Monthly,0.25\nOven,Yearly,0",
        "Mop=1, Dust=30, Oven=365",
        ""
    )]
    [InlineData("Chore,Frequency,Times per week\nMop,Weekly,2", "Mop=3", "")]
    [InlineData("Chore,Frequency,Freq\nMop,Weekly,52\nDust,Quarterly,4", "Mop=7, Dust=90", "WordsOverNumbers")]
    [InlineData("Chore,Frequency,Interval\nMop,Weekly,2\nDust,Monthly,3", "Mop=14, Dust=90", "NumbersMultiplyWords")]
    [InlineData(
        "name,frequency_type,frequency\nMop,weekly,1\nDust,monthly,3",
        "Mop=7, Dust=90",
        "NumbersMultiplyWords"
    )]
    [InlineData("Chore,Period,Frequency\nMop,Weekly,3\nDust,Monthly,2", "Mop=7, Dust=30", "WordsOverNumbers")]
    [InlineData("Chore,Frequency,Days\nMop,Weekly,7\nDust,Weekly,30", "Mop=7, Dust=30", "NumbersOverWords")]
    [InlineData("Chore,Frequency,Days\nMop,Weekly,3\nDust,Monthly,10", "Mop=3, Dust=10", "NumbersOverWords")]
    [InlineData("Chore,Frequency,Days\nMop,Weekly,1\nDust,Daily,7", "Mop=7, Dust=1", "WordsOverNumbers")]
    [InlineData("Chore,Frequency,Interval\nMop,Weekly,30\nDust,Monthly,90", "Mop=30, Dust=90", "NumbersOverWords")]
    [InlineData(
        "Chore,Frequency,Minutes,Minutes per week\nMop,2,10,20\nDishes,7,15,105",
        "Mop=3, Dishes=1",
        "TimesByWorkload"
    )]
    [InlineData("Chore,Frequency,Minutes,Minutes per week\nMop,2,10,35\nDishes,7,15,15", "Mop=2, Dishes=7", "")]
    [InlineData("Chore,Interval,Interval type\nMop,2,Weeks", "Mop=14", "")]
    [InlineData("Chore,Every,Unit\nMop,2,weeks\nDust,1,Month(s)\nOven,,as needed", "Mop=14, Dust=30, Oven=0", "")]
    [InlineData("Chore,Frequency,\nMop,2,weeks\nDust,3,days", "Mop=14, Dust=3", "")]
    [InlineData("Chore,Times,Per\nMop,2,week\nDust,1,month", "Mop=3, Dust=30", "")]
    [InlineData("Chore,Frequency,Unit\nMop,2,per week", "Mop=3", "")]
    [InlineData("Chore,Frequency,Period\nMop,2,week", "Mop=14", "IntervalNotCount")]
    [InlineData("Chore,Frequency,Effort\nMop,2,M", "Mop=2", "")]
    [InlineData("Chore,Frequency,Count\nMop,Weekly,40", "Mop=7", "")]
    [InlineData("Chore,Frequency\n,(weeks)\nMop,2", "Mop=14", "")]
    [InlineData("Chore,Frequency,\n,Every,Unit\nMop,2,months", "Mop=60", "")]
    [InlineData("Chore,Our plan\nMop,Weekly", "Mop=7", "PeriodsByValues")]
    [InlineData("Chore,Day\nMop,Monday", "Mop=7", "PeriodsByValues")]
    public void Two_columns_for_the_period_are_read_together(string text, string chores, string warnings) =>
        AssertReads(text, chores, warnings);

    [Fact]
    public void A_number_without_its_unit_is_an_error()
    {
        Assert.Equal("Mop=14", Summary(Read("Chore,Every,Unit\nMop,2,weeks\nDust,3,")));
        Assert.Equal(["AmbiguousPeriod"], ErrorIds);
    }

    [Fact]
    public void Among_lists_of_weekday_numbers_a_lone_number_is_one_day_a_week() =>
        AssertReads("Chore,Days\nMop,\"1,3,5\"\nDust,5", "Mop=2, Dust=7", "WeekdayNumbers");

    [Theory]
    [InlineData("Currently assigned to", "Sam", "Alex", "Sam Alex")]
    [InlineData("Who", "T", "N", "T N")]
    [InlineData("Assigned", "T", "F", "")]
    [InlineData("Responsible", "yes", "no", "")]
    [InlineData("Owner", "None", "*", "")]
    public void Owners_are_people_and_not_ticks_or_words_for_nobody(
        string header,
        string first,
        string second,
        string owners
    ) =>
        Assert.Equal(
            owners,
            string.Join(
                ' ',
                Read($"Chore,Days,{header}\nMop,7,{first}\nDust,3,{second}").SelectMany(row => row.Owners ?? [])
            )
        );

    [Fact]
    public void Headers_in_other_languages_are_understood()
    {
        var row = Assert.Single(
            Read(
                "Tâche;Fréquence;Pièce;Qui;Dernière fois;Remarques\nBalayer;hebdomadaire;Cuisine;Léa;25/09/2025;doucement"
            )
        );
        Assert.Equal(
            ("Cuisine/Balayer=7", "Léa", "2025-09-25", "doucement"),
            (Summary([row]), row.Owners?.Single(), row.LastPerformed?.ToIso(), row.Details)
        );
    }

    [Theory]
    [InlineData("Task,Name,Days\nx,Mop,7", "Mop=7", "")]
    [InlineData("Name,Chore,Days\nSam,Mop,7\nSam,Dust,7", "Mop=7, Dust=7", "")]
    [InlineData("Description,Frequency\nMop,7", "Mop=7", "")]
    [InlineData("Task #,Description,Frequency\n1,Mop,7", "Mop=7", "")]
    [InlineData("Room / Area,Cleaning task,Frequency\nHall,Mop,7", "Hall/Mop=7", "")]
    [InlineData("Category,Room,Task,Task,,Days\nWet,Hall,Mop,x,y,7", "Hall/Mop=7", "")]
    public void The_best_header_gives_the_name_and_the_room(string text, string chores, string warnings) =>
        AssertReads(text, chores, warnings);

    [Fact]
    public void A_map_beats_every_header_and_takes_a_column_letter() =>
        Assert.Equal(
            "Mop=14",
            Summary(
                Read(
                    "Name,Period,,Rytm (weeks)\nSam,1,Mop,2",
                    new()
                    {
                        Map = new Dictionary<ChoreField, IReadOnlyList<string>>
                        {
                            [ChoreField.Name] = ["C"],
                            [ChoreField.Period] = ["rytm (weeks)"],
                        },
                    }
                )
            )
        );

    [Theory]
    [InlineData("Id,Name,Days\nK-1,Mop,7\n2,Dust,7", null)]
    [InlineData("Id,Name,Days\n1.1,Mop,7", null)]
    [InlineData("Id,Task id,Name,Days\n9,4,Mop,7", 4L)]
    [InlineData("_id,Name,Days\n4,Mop,7\nTotal,,7", 4L)]
    public void Only_whole_numbers_are_our_ids(string text, long? id) => Assert.Equal(id, Read(text)[0].Id);

    [Theory]
    [InlineData("Last done", "03/11/2025", "25/09/2025", null, "2025-11-03", "")]
    [InlineData("Last done", "03/11/2025", "09/25/2025", "en-GB", "2025-03-11", "")]
    [InlineData("Last done", "03/11/2025", "04/11/2025", "en-GB", "2025-11-03", "")]
    [InlineData("Last done", "03/11/2025", "04/11/2025", null, "2025-03-11", "DateOrder")]
    [InlineData("Last done (dd/mm/yyyy)", "03/11/2025", "04/11/2025", null, "2025-11-03", "")]
    public void Day_and_month_order_is_settled_once_for_a_column(
        string header,
        string first,
        string second,
        string? culture,
        string day,
        string warnings
    )
    {
        var rows = Read(
            $"Name,Days,{header}\nMop,7,{first}\nDust,7,{second}",
            new() { Culture = culture is null ? null : CultureInfo.GetCultureInfo(culture) }
        );
        Assert.Equal((day, warnings), (rows[0].LastPerformed?.ToIso(), Warned));
    }

    [Fact]
    public void Where_a_column_has_both_orders_a_doubtful_date_is_an_error()
    {
        Assert.Equal("A=7, B=7", Summary(Read("Name,Days,Last done\nA,7,25/09/2025\nB,7,09/25/2025\nC,7,03/11/2025")));
        Assert.Equal(["AmbiguousDate"], ErrorIds);
    }

    [Theory]
    [InlineData(
        "Date last serviced|Last date done|Date of last completion|When was it last done?|last_done_at|Last changed",
        "2025-01-02"
    )]
    [InlineData(
        "Last assigned date|Last updated|Last done by|Days since last done|Previous last completed|Next service due",
        null
    )]
    public void The_last_time_is_known_by_its_words_in_any_order(string headers, string? day) =>
        Assert.All(headers.Split('|'), header =>
            Assert.Equal(day, Read($"Chore,Days,{header}\nMop,7,2025-01-02")[0].LastPerformed?.ToIso())
        );

    [Fact]
    public void A_column_that_holds_no_dates_is_not_the_last_time() =>
        AssertReads("Name,Days,Last\nA,7,Sam\nB,7,Alex", "A=7, B=7", "NoDates");

    [Fact]
    public void Errors_and_words_under_Due_cost_no_row() =>
        AssertReads("Name,Days,Next due\nA,7,#VALUE!\nB,7,Overdue\nC,7,1/7/1900", "A=7, B=7, C=7", "WordsUnderDue");
}
