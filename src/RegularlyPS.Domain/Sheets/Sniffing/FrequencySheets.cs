using System.Globalization;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Blocks;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts.Documents;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing;

/// <summary>Worksheets called Daily, Weekly and Monthly, each with a list of chores.</summary>
internal static class FrequencySheets
{
    /// <summary>"Weekly jobs" is a frequency. "March" is more likely a page of a diary.</summary>
    public static Frequency? FrequencyOf(string? sheet) =>
        sheet is not null && TitleText.Frequency(sheet) is { IsExact: true } frequency && !IsMonth(frequency)
            ? frequency
            : null;

    /// <summary>
    /// The list of such a sheet, whose rows get its frequency where they have no period of their own.
    /// </summary>
    public static ListReading WithFrequency(ListReading list, Frequency frequency) =>
        list with
        {
            Fit = list.Fit == Fit.HeadedNames ? Fit.Values : list.Fit,
            HasPeriods = true,
            Heading = list.Heading with { Period = frequency.Read(list.Corrections) },
            Layout = list.Layout is ChoreLayout.List or ChoreLayout.Sections ? ChoreLayout.Worksheets : list.Layout,
        };

    /// <summary>The chores of such a sheet that has no header.</summary>
    public static List<ListReading> WithoutHeader(SheetArea area, Frequency frequency) =>
        LayoutRanking.Only(SectionsLayout.OfRows(area, frequency), ChoreLayout.Sections) is { } list ? [list] : [];

    private static bool IsMonth(Frequency frequency) =>
        MonthNames.Find(Words.Key(frequency.Phrase), CultureInfo.InvariantCulture) is not null;
}
