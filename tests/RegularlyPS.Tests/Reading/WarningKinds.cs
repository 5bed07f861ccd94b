namespace RegularlyPS.Tests.Reading;

/// <summary>Names the reader's warnings, so that a test says which it expects and a rewording changes one line.</summary>
internal static class WarningKinds
{
    // A warning is of the first kind whose words it holds.
    private static readonly (string Kind, string Words)[] Kinds =
    [
        ("Encoding", "is not UTF-8"),
        ("NoChores", "no chore is read below it"),
        ("OtherList", "another list of chores"),
        ("UnusedRows", "look like chores, and are not read"),
        ("ColumnGone", ", is gone."),
        ("ChoreInEachCell", "Each cell beside a frequency"),
        ("ColumnsByValues", "the columns are known by their"),
        ("FirstRowIsChore", "This row is read as a chore"),
        ("NamesRival", "has more different values"),
        ("NamesFromOtherColumn", "chores' names are read from"),
        ("NotIds", "is not read as task ids"),
        ("NoPeriods", "No column holds periods"),
        ("PeriodsByValues", "No column is headed Period"),
        ("TimesByWorkload", "is a multiple of it"),
        ("WeekdayNumbers", "are read as days of the week"),
        ("TimesInInterval", "is read as how many times"),
        ("IntervalNotCount", "is read as an interval of"),
        ("NumbersOverWords", "Periods are read from the numbers"),
        ("NumbersMultiplyWords", "is read as a multiple of"),
        ("WordsOverNumbers", "do not agree with it"),
        ("UnusedPeriods", "holds periods too"),
        ("UnusedPeople", "people, and is not used"),
        ("UnusedColumn", "seems to hold"),
        ("UnusedTicks", "If its ticks say whose"),
        ("Sidebar", "stands apart"),
        ("DatesWithoutYears", "have no years"),
        ("NoDates", "holds no dates"),
        ("WordsUnderDue", "Words in place of a date"),
        ("MixedDateOrder", "the day first and some the month"),
        ("MixedDateCells", "are text and some are date cells"),
        ("DateOrder", "can be read two ways"),
        ("PeriodTitle", "is read as a title"),
        ("RoomTitle", "is read as the room of"),
        ("Title", "is taken for a title"),
        ("Total", "a row of totals"),
        ("Notes", "are taken for notes"),
        ("NamelessRow", "because its row has no name"),
        ("RoomNamedOnce", "Each room is named once"),
        ("PeriodNamedOnce", "Each period is named once"),
        ("BelowTable", "stands below Table"),
        ("CellsBeyondHeader", "more cells than the header"),
        ("PeriodsFromSpacing", "the spacing of its dates"),
        ("EmptyChart", "an empty chart of weeks"),
        ("ExtraChores", "is read as a chore with the period"),
        ("UnreadDay", "cannot be read, so rows like it"),
        ("NoPerson", "is not a person's name"),
        ("CrossAmongNames", "a turn for anyone"),
        ("NoTurns", "for having no people or ticks"),
        ("SeveralTicks", "ticked under several frequencies"),
        ("ColumnWithoutFrequency", "no frequency heads it"),
        ("SeveralInCell", "read as several chores each"),
        ("TableLeftOut", "it has no chores with periods"),
        ("ItemsWithoutPeriod", "for want of a period"),
        ("TextLeftOut", "If it names chores"),
        ("TextLeftOut", "If its lines are chores"),
        ("PeriodFromOuterHeading", "from a heading above"),
        ("PeriodAmongWords", "without its other words"),
        ("PersonAmongWords", "is read as '"),
        ("DoubtfulPeriod", "' is read as "),
        ("CellLeftOut", ", and is left out."),
    ];

    /// <summary>A warning of no known kind is given whole, so that the failing test shows it.</summary>
    public static string Of(string warning) =>
        Array.Find(Kinds, kind => warning.Contains(kind.Words, StringComparison.Ordinal)).Kind ?? $"[{warning}]";

    public static string Of(IEnumerable<string> warnings) => string.Join(' ', warnings.Select(Of));
}
