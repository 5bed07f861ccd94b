using System.Globalization;
using System.Text.RegularExpressions;

namespace RegularlyPS.Domain.Values;

/// <summary>
/// A word of a period. Its kind is <c>N</c> number, <c>O</c> ordinal, <c>U</c> unit, <c>A</c> adverb (weekly), <c>X</c> times,
/// <c>P</c> per or every, <c>R</c> range, <c>F</c> of, <c>W</c> weekday, <c>M</c> month or season, <c>T</c> time of day,
/// <c>Z</c> as needed, or <c>?</c>. The value is the number, or the days after which the thing named comes round again.
/// </summary>
internal readonly record struct PeriodWord(char Kind, double Value = 0, string? Doubt = null)
{
    public bool IsSpelled { get; init; }

    public bool IsDash { get; init; }

    /// <summary>A weekday's place in the week.</summary>
    public int Position { get; init; }
}

/// <summary>The vocabulary of periods, folded, in English and the larger languages of western Europe.</summary>
internal static partial class PeriodWords
{
    private const string TwoMeanings = "the word has two meanings";
    private static readonly Dictionary<string, PeriodWord[]> Vocabulary = Build();

    /// <summary>The meaning of one word, if it has exactly one kind.</summary>
    public static PeriodWord? Find(string word) => Vocabulary.GetValueOrDefault(word) is [var meaning] ? meaning : null;

    public static PeriodWord[] Split(string folded)
    {
        var text = AsNeeded().Replace(folded, " asneeded ");
        text = Padding().Replace(text, "");
        text = OneOrTwo().Replace(text, "1-2 $1");
        text = text.Replace("1/2 year", "half year", StringComparison.Ordinal);
        text = Prefix().Replace(text, "$1");
        text = DutchOther().Replace(text, "every other");
        text = IsoDuration().Replace(text, "$1");
        return [.. Token().Matches(text).SelectMany(Meaning)];
    }

    private static PeriodWord[] Meaning(Match token)
    {
        if (token.Groups["number"] is not { Success: true } digits)
        {
            return Vocabulary.GetValueOrDefault(token.Value) ?? [new('?')];
        }

        // 1,000 and 1.000 are one or a thousand, depending on who wrote them.
        return token.Groups["fraction"].Length == 3
            ? [new('?')]
            :
            [
                new(
                    token.Groups["ordinal"].Success ? 'O' : 'N',
                    double.Parse(digits.Value.Replace(',', '.'), CultureInfo.InvariantCulture)
                ),
            ];
    }

    private static Dictionary<string, PeriodWord[]> Build()
    {
        var all = new Dictionary<string, PeriodWord[]>();
        Add(
            "the on at and & , ; : . ( ) ~ * about approx approximately around roughly ca circa least early late repeat repeats les le la el los las de het os as und et am im"
        );
        Add(
            "per a / every each ea pro je alle jede jeden jedes par tous toutes chaque cada por al alla ogni todo toda todos todas elke elk iedere ieder om varje var hver",
            new PeriodWord('P')
        );
        Add("x time times mal fois vez veces vezes volta volte keer maal gang ganger gange", new PeriodWord('X'));
        Add("or oder ou o", new PeriodWord('R'));
        Add("- to through thru bis tot", new PeriodWord('R') { IsDash = true });
        Add("of in during der des du", new PeriodWord('F'));
        Add(
            "asneeded adhoc irregular irregularly occasional occasionally sometimes whenever anytime prn unregelmassig gelegentlich",
            new PeriodWord('Z')
        );
        AddNumbers(Add);
        AddUnits(Add);
        AddAdverbs(Add);
        AddCalendar(Add);
        return all;

        void Add(string words, params PeriodWord[] meaning) =>
            Array.ForEach(Words.Of(words), word => all.Add(word, meaning));
    }

    private static void AddNumbers(Action<string, PeriodWord[]> add)
    {
        string[] numbers =
        [
            "one ein eine einen un une una uno um uma een",
            "two other alternate alternating couple zwei deux dos due dois duas twee",
            "three drei trois tres tre drie",
            "four vier quatre cuatro quattro quatro",
            "five funf cinq cinco cinque vijf",
            "six sechs seis sei zes",
            "seven sieben siete",
            "eight acht huit ocho",
            "nine neun",
            "ten zehn dix diez",
            "eleven",
            "twelve zwolf",
            "thirteen",
            "fourteen vierzehn",
            "fifteen quinze quince",
        ];
        string[] ordinals =
        [
            "first last ersten letzten",
            "second zweite zweiten",
            "third dritte dritten",
            "fourth vierte vierten",
        ];
        string[] times = ["once einmal eenmaal", "twice zweimal tweemaal", "thrice dreimal", "viermal"];
        AddCounted(numbers, number => [new('N', number) { IsSpelled = true }]);
        AddCounted(ordinals, number => [new('O', number)]);
        AddCounted(times, number => [new('N', number) { IsSpelled = true }, new('X')]);
        add("half halbe halbes", [new('N', 0.5) { IsSpelled = true }]);
        add("eighteen", [new('N', 18)]);
        add("thirty", [new('N', 30)]);
        add("sixty", [new('N', 60)]);
        add("ninety", [new('N', 90)]);
        add("varannan", [new('P'), new('N', 2)]);
        add("eod", [new('N', 2), new('U', 1)]);
        add("oneoff onetime einmalig", [new('N', 1) { IsSpelled = true }, new('X')]);

        void AddCounted(string[] words, Func<int, PeriodWord[]> meaning)
        {
            for (var i = 0; i < words.Length; i++)
            {
                add(words[i], meaning(i + 1));
            }
        }
    }

    private static void AddUnits(Action<string, PeriodWord[]> add)
    {
        add("h hr hrs hour hours stunde stunden heure heures hora horas", [new('U', 1.0 / 24)]);
        add(
            "d day days dy dys tag tage tagen j jour jours dia dias giorno giorni dag dagen dagar dage dager dni",
            [new('U', 1)]
        );
        add(
            "w wk wks week weeks woche wochen semaine semaines semana semanas settimana settimane weken vecka veckor veckan uge uger ugen uke uker uken",
            [new('U', 7)]
        );
        add("fortnight fortnights", [new('U', 14)]);
        add(
            "m mo mos mth mths mnth mnths month months monat monate monaten monats mois mes meses mese mesi maand maanden manad manader manaden maned maneder maneden",
            [new('U', 30)]
        );
        add("q qtr qtrs quarter quarters quartal quartale trimestre trimestres kwartaal kvartal", [new('U', 90)]);
        add("season seasons", [new('U', 90, "a season is taken for a quarter")]);
        add("halfyear halbjahr semestre", [new('U', 180)]);
        add(
            "y yr yrs year years annum jahr jahre jahren an ans annee annees ano anos anno anni jaar jaren ar aret",
            [new('U', 365)]
        );
        add("decade decades", [new('U', 3650)]);
    }

    private static void AddAdverbs(Action<string, PeriodWord[]> add)
    {
        add("hourly", [new('A', 1.0 / 24)]);
        add(
            "daily everyday nightly dailies taglich taeglich tagig quotidien quotidienne quotidiennement diario diaria diariamente giornaliero giornaliera quotidiano dagelijks dagligen daglig dagligt codziennie",
            [new('A', 1)]
        );
        add("weekday weekdays workday workdays werktags", [new('A', 1, "the app knows no weekends")]);
        add("semiweekly", [new('A', 3)]);
        add(
            "weekly wkly wochentlich woechentlich hebdo hebdomadaire semanal semanalmente settimanale settimanalmente wekelijks veckovis ugentlig ugentligt ukentlig",
            [new('A', 7)]
        );
        add("fortnightly zweiwochentlich vierzehntagig vierzehntaglich tweewekelijks", [new('A', 14)]);
        add("biweekly", [new('A', 14, TwoMeanings)]);
        add("semimonthly halfmonthly quincenal quinzenal quindicinale", [new('A', 15)]);
        add("bimensuel bimensuelle", [new('A', 15, TwoMeanings)]);
        add("triweekly", [new('A', 21, TwoMeanings)]);
        add(
            "monthly mthly monatlich mensuel mensuelle mensuellement mensual mensualmente mensal mensalmente mensile mensilmente maandelijks manadsvis manedlig manedligt",
            [new('A', 30)]
        );
        add("zweimonatlich bimestral bimestrale bimestriel tweemaandelijks", [new('A', 60)]);
        add("bimonthly", [new('A', 60, TwoMeanings)]);
        add(
            "quarterly qtrly vierteljahrlich vierteljaehrlich quartalsweise trimestriel trimestrielle trimestral trimestralmente trimestrale driemaandelijks kvartalsvis",
            [new('A', 90)]
        );
        add("seasonal seasonally saisonal", [new('A', 90, "it could also be once a year, in its season")]);
        add(
            "semiannual semiannually semiyearly halfyearly halbjahrlich halbjaehrlich semestriel semestrielle semestral semestrale halfjaarlijks halvarsvis",
            [new('A', 180)]
        );
        add("biannual biannually biyearly", [new('A', 180, TwoMeanings)]);
        add(
            "yearly annual annually yrly jahrlich jaehrlich annuel annuelle annuellement anual anualmente annuale jaarlijks arligen arlig arligt",
            [new('A', 365)]
        );
        add("biennial biennially", [new('A', 730)]);
        add("triennial triennially", [new('A', 1095)]);
    }

    private static void AddCalendar(Action<string, PeriodWord[]> add)
    {
        string[] weekdays =
        [
            "mon monday mondays montag montags lundi lundis lunes lunedi maandag",
            "tue tues tuesday tuesdays dienstag dienstags mardi mardis martes martedi dinsdag",
            "wed weds wednesday wednesdays mittwoch mittwochs mercredi mercredis miercoles mercoledi woensdag",
            "thu thur thurs thursday thursdays donnerstag donnerstags jeudi jeudis jueves giovedi donderdag",
            "fri friday fridays freitag freitags vendredi vendredis viernes venerdi vrijdag",
            "sat saturday saturdays samstag samstags samedi samedis sabado sabados sabato zaterdag weekend weekends wochenende",
            "sun sunday sundays sonntag sonntags dimanche dimanches domingo domingos domenica zondag",
        ];
        for (var i = 0; i < weekdays.Length; i++)
        {
            add(weekdays[i], [new('W', 7) { Position = i }]);
        }

        add(
            "morning mornings afternoon afternoons evening evenings night nights bedtime pm morgens abends matin soir",
            [new('T', 1)]
        );
        add(
            "spring summer autumn fall winter fruhling fruhjahr sommer herbst printemps automne hiver",
            [new('M', 365)]
        );
        add(
            "january february march april may june july august september october november december jan feb mar apr jun jul aug sep sept oct nov dec",
            [new('M', 365)]
        );
    }

    // A hyphen between a number and a word, as in "2-week", only joins them.
    [GeneratedRegex(
        @"(?<number>[0-9]{1,9}([.,](?<fraction>[0-9]+))?|(?<![\p{L}0-9])\.[0-9]+)((?<ordinal>(st|nd|rd|th)\b)|-(?=\p{L}))?|\p{L}+|\S"
    )]
    private static partial Regex Token();

    [GeneratedRegex(
        @"\b(((as|when|if|where)[ -]?(and when )?(needed|required|necessary|req'?d))|as and when|ad[ -]hoc|on demand|(bei|nach) bedarf|au besoin|si (besoin|necessaire)|(segun|cuando) sea necesario|al bisogno|(indien|wanneer|als) nodig|(vid|ved|efter|etter) behov)\b"
    )]
    private static partial Regex AsNeeded();

    [GeneratedRegex(@"\b(bi|tri|semi|half(?=[ -](year|monthly))|one(?=[ -]off|-time))[ -]+")]
    private static partial Regex Prefix();

    [GeneratedRegex(@"\bom (de|het)(?= (dag|week|maand|jaar)\b)")]
    private static partial Regex DutchOther();

    [GeneratedRegex(@"\(s\)|\bor so\b|-ish\b")]
    private static partial Regex Padding();

    [GeneratedRegex(@"\b(day|week|month|year) or (two|2)$")]
    private static partial Regex OneOrTwo();

    [GeneratedRegex("^p(([0-9]+[ymwd]){1,2})$")]
    private static partial Regex IsoDuration();
}
