using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Sheets.Readings;
using RegularlyPS.Domain.Sheets.Sniffing.Layouts.Rotas;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts.Documents;

/// <summary>What stands under one heading of a document, and what that heading and those above it say of it.</summary>
internal sealed class DocumentSection
{
    // Below the six ranks of headings come a line such as "Weekly:", a room's line, and items that head others.
    private const int RankOfLine = 7;
    private const int RankOfRoomLine = 8;

    // Beside this many rooms that we know, "Hobby corner" is one too.
    private const int RoomsThatSetPattern = 2;

    private static readonly WordList NotChores = new("titles", "no chores");

    private readonly int _rank;
    private readonly string _words = "";
    private readonly string? _ownWords;
    private readonly bool _isKnownRoom;
    private readonly bool _mayBeRoom;

    private int _knownRoomsBelow;
    private bool? _namesTime;

    private DocumentSection() { }

    private DocumentSection(DocumentSection above, DocumentLine heading, int rank)
    {
        (Above, _rank, Title, Row) = (above, rank, heading.Text, heading.Row);
        _words = TitleText.WithoutOrnament(heading.Text.Split('(')[0]);
        var own = TitleText.Frequency(heading.Text);
        _ownWords = TitleText.WithoutFrequency(heading.Text);
        var people = own is null ? TitleText.People(_words) : null;

        // As the title of the whole document, "Family chores" gives them to nobody.
        var isTitleOfDocument = heading is { Kind: LineKind.Heading, Level: 1 };
        var isPerson = people is not null && (!isTitleOfDocument || Resembles.FirstName(people));

        HoldsNoChores = Words.In(_words).Any(NotChores.Has) && own is not { IsExact: true };
        HasOwnFrequency = own is { IsExact: true };
        Frequency = HoldsNoChores ? null : own ?? above.Frequency;
        Owners = isPerson ? people : above.Owners;

        _isKnownRoom = TitleText.IsRoom(_words);
        _mayBeRoom =
            own is null && !isPerson && !HoldsNoChores && !Resembles.Work(_words) && !TitleText.IsSentence(_words);
        above._knownRoomsBelow += _isKnownRoom ? 1 : 0;
        var isUnderstood = _isKnownRoom || isPerson || TitleText.SaysOnlyChores(_words);
        InheritsPastUnknownHeading = own is null && (above.InheritsPastUnknownHeading || !isUnderstood);
    }

    public DocumentSection? Above { get; }

    /// <summary>Null for what stands above the first heading.</summary>
    public string? Title { get; }

    public int Row { get; } = 1;

    public Frequency? Frequency { get; }

    /// <summary>Its own heading is a frequency, and nothing more.</summary>
    public bool HasOwnFrequency { get; }

    /// <summary>A heading is a frequency and nothing more, and any between it and here are understood.</summary>
    public bool HasSureFrequency => Frequency is { IsExact: true } && !InheritsPastUnknownHeading;

    /// <summary>Its heading has a word such as "Notes" or "Supplies".</summary>
    public bool HoldsNoChores { get; }

    public string? Room => IsRoom ? _words : Above?.Room;

    /// <summary>The section, this one or one above, that is headed by a date or by a week such as "Week 2".</summary>
    public DocumentSection? Time
    {
        get
        {
            if (Title is null || HasOwnFrequency)
            {
                return null;
            }

            _namesTime ??= Timeline.NamesWeek(Title) || Timeline.NamesDay(Title);
            return _namesTime.Value ? this : Above!.Time;
        }
    }

    public string? Owners { get; }

    /// <summary>The headings, from this one upwards, that may name what the work is done to: "Fern".</summary>
    public IEnumerable<string> Subjects =>
        Upwards().Where(section => section.MayBeThing).Select(section => section._words);

    /// <summary>
    /// The nearest heading that says more than a period, for <see cref="Corrections.HeadingSource"/>.
    /// </summary>
    public string? Heading => _ownWords ?? Above?.Heading;

    public string Where => Title is null ? "at the top" : $"under {Wording.Quote(Title)}";

    private bool IsRoom =>
        _isKnownRoom || (_mayBeRoom && _words != "" && Above!._knownRoomsBelow >= RoomsThatSetPattern);

    private bool MayBeThing =>
        _mayBeRoom && !IsRoom && Time is null && !TitleText.SaysOnlyChores(_words) && _words != "";

    /// <summary>The frequency comes from further up, past a heading that we do not understand.</summary>
    private bool InheritsPastUnknownHeading { get; }

    /// <summary>Each line that heads nothing, with the section that it stands in.</summary>
    public static List<(DocumentLine Line, DocumentSection Section)> Of(IReadOnlyList<DocumentLine> lines)
    {
        var placed = new List<(DocumentLine, DocumentSection)>();
        var section = new DocumentSection();
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            var rank = RankAsHeading(line, i + 1 < lines.Count ? lines[i + 1] : null);

            // An item heads only those nested in it.
            var endsFrom = rank ?? RankOfRoomLine + Math.Max(line.Level, 1);
            while (section._rank >= endsFrom)
            {
                section = section.Above!;
            }

            if (rank is null)
            {
                placed.Add((line, section));
            }
            else
            {
                section = new(section, line, rank.Value);
            }
        }

        return placed;
    }

    /// <summary>This section and those above it, the nearest first.</summary>
    public IEnumerable<DocumentSection> Upwards()
    {
        for (var section = this; section.Above is not null; section = section.Above)
        {
            yield return section;
        }
    }

    public bool IsExcludedBy(Corrections corrections) =>
        Upwards().Any(section => corrections.Excludes(section.Title) || corrections.Excludes(section._ownWords));

    /// <summary>The guesses that give the section its frequency.</summary>
    public IEnumerable<Guess> Guesses(RowPlace place, Corrections corrections)
    {
        // The words that we do not understand are then the user's rooms or tags.
        if (corrections.MapsHeadings)
        {
            return [];
        }

        if (Frequency is not null && InheritsPastUnknownHeading)
        {
            var text = $"What stands {Where} is read as {Wording.Quote(Frequency.Phrase)}, from a heading above.";
            return
            [
                new Guess(GuessKind.Period, text)
                    .At(place)
                    .Or("If it is no chore", $"-Exclude {ScriptText.Literal(Title!)}"),
            ];
        }

        var guesses = Frequency?.Guesses(place) ?? [];
        return guesses.Select(guess => guess.Or("If those name the room", "-Map @{ Room = 'Heading' }"));
    }

    private static int? RankAsHeading(DocumentLine line, DocumentLine? next)
    {
        if (line.Kind == LineKind.Heading)
        {
            return line.Level;
        }

        var headsList = next?.Kind == LineKind.TableHeader || (next?.Kind == LineKind.Item && next.Level > line.Level);
        if (!headsList || TitleText.IsSentence(line.Text))
        {
            return null;
        }

        var frequency = TitleText.Frequency(line.Text);
        if (line.Kind == LineKind.Item)
        {
            // Above "Mop the floor", "Kitchen" is a room. Above "floor" and "sink" it is the chore.
            var isRoom = TitleText.IsRoom(line.Text) && Resembles.Work(next!.Text);
            var isPerson = Words.In(line.Text) is [var word] && Resembles.FirstName(word);
            return frequency is { IsExact: true } || isRoom || isPerson ? RankOfRoomLine + line.Level : null;
        }

        if (TitleText.IsRoom(line.Text))
        {
            return RankOfRoomLine;
        }

        return frequency is not null || line.Text.EndsWith(':') ? RankOfLine : null;
    }
}
