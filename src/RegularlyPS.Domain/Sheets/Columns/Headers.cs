using System.Text.RegularExpressions;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>The field that a header names. Of two columns for one field, the lower rank wins; our own name is 0.</summary>
internal readonly record struct HeaderMatch(ChoreField Field, int Rank);

/// <summary>What people write above their columns. Periods have a grammar of their own, in <see cref="PeriodHeader"/>.</summary>
internal static partial class Headers
{
    public const int LongestHeader = 100;
    private const int PhraseRank = 500;
    private const int LooseRank = 1000;

    private static readonly Dictionary<string, HeaderMatch> Known = Rank(
        new()
        {
            [ChoreField.Name] = """
            task chore taskname chorename title tasktitle choretitle job jobname activity activityname what todo whattodo whattoclean whatneedsdoing
            tasktodo choretodo chorestodo taskstodo duty duties activities habit routine housework aufgabe aufgaben tatigkeit tatigkeiten hausarbeit titel was tache corvee titre quoi
            tarea quehacer actividad titulo tarefa atividade attivita compito faccenda faccende taak taken klus klusje uppgift syssla opgave oppgave zadanie czynnosc
            """,
            [ChoreField.Owner] = """
            who assignee assignedto person assigned responsible personresponsible responsibleperson responsibleparty responsibility whodoesit currentlyassignedto assigneduser currentassignee currentowner whose whosejob
            whosresponsible whoisresponsible assignedperson assignto ownedby taskowner choreowner incharge personincharge people familymember member housemate roommate
            flatmate helper housekeeper doer wer zustandig zustandigkeit verantwortlich verantwortlicher qui responsable personne assignea quien asignadoa encargado persona quem
            responsavel chi responsabile wie verantwoordelijke vem ansvarig hvem ansvarlig kto
            """,
            [ChoreField.Room] = """
            area location zone category roomname whichroom where place space categories raum zimmer bereich ort wo kategorie piece lieu endroit categorie
            habitacion zona lugar estancia categoria comodo divisao stanza kamer ruimte locatie rum rom omrade kategori pokoj pomieszczenie
            """,
            [ChoreField.Tags] = "tag label keywords schlagworte schlagworter etiquette etiqueta etichette taggar",
            [ChoreField.LastPerformed] = """
            lastdone lastcompleted doneon lastdoneon lastdonedate datelastdone datelastcompleted lastcompletedon lastcompleteddate lastcompletedat lastcompletion
            lastcompletiondate lastperformedon lastperformeddate datelastperformed lastcleaned datelastcleaned lastcleaneddate lastcleanedon lastclean lastserviced
            lastservice lastservicedate lastwashed lastwatered lastreplaced lastchecked lasttime lasttimedone lastdate lastdid whenlastdone completedon datecompleted
            completeddate completiondate datedone donedate mostrecent last zuletzt zuletzterledigt zuletztgemacht zuletzterledigtam zuletztam erledigtam letztesmal letzteerledigung
            dernierefois faitle derniererealisation dernierpassage ultimavez ultimarealizacion ultimavolta laatstgedaan laatstekeer senast senastgjord senastutford sidst sist ostatnio
            """,
            [ChoreField.Due] = """
            nextdue duedate nextduedate datedue dueon dueby nextdueon duenext nextdate nexttime next donext deadline deadlinedate nextservice nextcleaning fallig falligam falligkeit
            nachstesmal nachstertermin echeance prochainefois proximavez vencimiento scadenza prossimavolta volgendekeer nasta
            """,
            [ChoreField.Details] = """
            notes note description comments comment detail remarks remark instructions taskdescription choredescription additionalnotes extranotes extradescription howto desc memo info
            notiz notizen beschreibung bemerkung bemerkungen anmerkung anmerkungen kommentar hinweise remarque commentaire nota descripcion comentario observaciones
            descricao observacoes descrizione notities opmerking opmerkingen omschrijving anteckningar beskrivning noter uwagi
            """,
        }
    );

    private static readonly string[] SpareNames = Words.Of(
        """
        taskdescription choredescription jobdescription item itemname maintenanceitem action description cleaning maintenance work thing responsibility label
        bezeichnung beschreibung nom nombre nome naam namn navn nazwa descripcion omschrijving
        """
    );

    // Words that may stand around "last" and "next" in any order: "When was it last done?", "Date of next service".
    private static readonly string[] AroundDates = Words.Of(
        """
        the of it is was when date time on at done did completed completion performed cleaned cleaning serviced service changed replaced checked washed watered inspected maintained maintenance
        """
    );

    public static HeaderMatch? Match(string header) =>
        header.Length is 0 or > LongestHeader ? null
        : Exact(header) is { } exact ? exact
        : PeriodHeader.Read(header) is { } period ? new(ChoreField.Period, period.Rank)
        : Loose(header);

    /// <summary>The field whose own name this is.</summary>
    public static ChoreField? OwnField(string header) =>
        Known.TryGetValue(Words.Key(header), out var match) && match.Rank == 0 ? match.Field : null;

    /// <summary>The rank of a header that holds the names only where no column is headed so, such as Description or Item.</summary>
    public static int? SpareName(string header) =>
        Array.IndexOf(SpareNames, Words.Key(header)) is >= 0 and var rank ? rank : null;

    /// <summary>A title such as "Our chores" matches loosely too.</summary>
    public static bool IsLoose(this HeaderMatch match) => match.Rank >= LooseRank;

    /// <summary>The folded words of a header, with <c>timesPerWeek</c> as three.</summary>
    public static string[] WordsOf(string header) =>
        [.. Word().Matches(Words.Fold(WordStart().Replace(header, " "))).Select(match => match.Value)];

    private static HeaderMatch? Exact(string header) =>
        Words.Key(header) switch
        {
            "taskid" => new(ChoreField.Id, -1),
            var key when Known.TryGetValue(key, out var match) => match,
            [.. var singular, 's']
                when Known.TryGetValue(singular, out var match)
                    && match.Field is not (ChoreField.Period or ChoreField.Id or ChoreField.Due) => match with
            {
                Rank = match.Rank + 1,
            },
            _ => null,
        };

    // "Last done (dd/mm/yyyy)", "Room / Area", "Cleaning task".
    private static HeaderMatch? Loose(string header)
    {
        var parts = header.Split(['(', '[', '\n'], 2)[0].Split('/', '&');
        if (
            parts.All(part => Exact(part) is not null || SpareName(part) is not null)
            && parts.Select(Exact).FirstOrDefault(part => part is not null)
                is { Field: not (ChoreField.Period or ChoreField.Id) } first
        )
        {
            return first with { Rank = first.Rank + 100 };
        }

        var words = WordsOf(header);
        return DateField(words) is { } field ? new(field, PhraseRank)
            : KindOfTask().IsMatch(string.Join(' ', words)) ? new(ChoreField.Name, LooseRank)
            : null;
    }

    private static ChoreField? DateField(string[] words) =>
        words.Except(AroundDates).ToArray() switch
        {
            ["last"] => ChoreField.LastPerformed,
            ["next"] or ["next", "due"] or ["due", "next"] => ChoreField.Due,
            _ => null,
        };

    private static Dictionary<string, HeaderMatch> Rank(Dictionary<ChoreField, string> synonyms)
    {
        var known = new Dictionary<string, HeaderMatch>();
        foreach (var field in Enum.GetValues<ChoreField>())
        {
            var rank = 0;
            foreach (var key in Words.Of($"{Words.Key(field.ToString())} {synonyms.GetValueOrDefault(field)}"))
            {
                known.Add(key, new(field, rank++));
            }
        }

        // As the database names them.
        known["notificationstime"] = new(ChoreField.NotificationTime, 1);
        known["notificationsperiod"] = new(ChoreField.NotificationPeriod, 1);
        return known;
    }

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordStart();

    [GeneratedRegex(@"\p{L}+|[0-9]+|[/(\[]")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"^((?!(no|number|total|count|per|sub|parent|next|previous|completed|done|open|overdue|of|type|is)\b)\p{L}+ ){1,2}(task|chore|job|activity)s?( name)?$|^name of (the )?(task|chore|job|activity)$"
    )]
    private static partial Regex KindOfTask();
}
