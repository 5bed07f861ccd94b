using System.Globalization;

namespace RegularlyPS.Domain.Values;

/// <summary>Month names, whole or cut short, in the culture's language and in those that our headers know.</summary>
internal static class MonthNames
{
    private static readonly string[][] Months =
    [
        Words.Of("january januar janner janvier enero gennaio januari janeiro"),
        Words.Of("february februar fevrier febrero febbraio februari fevereiro"),
        Words.Of("march marz maerz mrz mars marzo maart mrt marco marts"),
        Words.Of("april avril abril aprile"),
        Words.Of("may mai mayo maggio mei maio maj"),
        Words.Of("june juni juin junio giugno junho"),
        Words.Of("july juli juillet julio luglio julho"),
        Words.Of("august aout agosto augustus augusti"),
        Words.Of("september septembre septiembre settembre setembro"),
        Words.Of("october oktober octobre octubre ottobre outubro"),
        Words.Of("november novembre noviembre novembro"),
        Words.Of("december dezember decembre diciembre dicembre dezembro desember"),
    ];

    public static int? Find(string folded, CultureInfo culture)
    {
        var found =
            folded.Length < 3
                ? []
                : Enumerable
                    .Range(1, 12)
                    .Where(month => Months[month - 1].Any(name => name.StartsWith(folded, StringComparison.Ordinal)))
                    .ToArray();
        if (found is [var only])
        {
            return only;
        }

        var format = culture.DateTimeFormat;
        return new[]
        {
            format.MonthNames,
            format.MonthGenitiveNames,
            format.AbbreviatedMonthNames,
            format.AbbreviatedMonthGenitiveNames,
        }
            .Select(names =>
                (int?)
                    Array.FindIndex(names, name =>
                        Words.Fold(name).Replace(".", "", StringComparison.Ordinal) == folded
                    ) + 1
            )
            .FirstOrDefault(month => month > 0);
    }
}
