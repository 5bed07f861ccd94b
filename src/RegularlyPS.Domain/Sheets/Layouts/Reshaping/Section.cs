using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>What stands under one heading of a document, and what that heading and those above it say of it.</summary>
internal sealed class Section
{
    // Below the six ranks of headings come a line such as "Weekly:", a room's line, and items that head others.
    private const int RankOfLine = 7;
    private const int RankOfRoomLine = 8;

    private static readonly WordList NotChores = new("titles", "no chores");

    private readonly int _rank;

    private Section() { }

    private Section(Section above, DocumentLine heading, int rank)
    {
        (Above, _rank, Title, Row) = (above, rank, heading.Text, heading.Row);
        var words = TitleText.WithoutOrnament(heading.Text.Split('(')[0]);
        var own = TitleText.Frequency(heading.Text);
        var isRoom = TitleText.IsRoom(words);
        var isPerson = Resembles.KnownPeople(words) && own is null;
        var holdsNoChores = Words.In(words).Any(NotChores.Has) && own is not { IsExact: true };

        HasOwnFrequency = own is { IsExact: true };
        Frequency = holdsNoChores ? null : own ?? above.Frequency;
        Room = isRoom ? words : above.Room;
        Owners = isPerson ? words : above.Owners;
        InheritsInDoubt = own is null && (above.InheritsInDoubt || !(isRoom || isPerson));
    }

    public Section? Above { get; }

    /// <summary>Null for what stands above the first heading.</summary>
    public string? Title { get; }

    public int Row { get; } = 1;

    public Frequency? Frequency { get; }

    /// <summary>Its own heading is a frequency, and nothing more.</summary>
    public bool HasOwnFrequency { get; }

    public string? Room { get; }

    public string? Owners { get; }

    public string Where => Title is null ? "at the top" : $"under {Wording.Quote(Title)}";

    /// <summary>The frequency comes from further up, past a heading that we do not understand.</summary>
    private bool InheritsInDoubt { get; }

    /// <summary>Each line that heads nothing, with the section that it stands in.</summary>
    public static List<(DocumentLine Line, Section Section)> Of(IReadOnlyList<DocumentLine> lines)
    {
        var placed = new List<(DocumentLine, Section)>();
        var section = new Section();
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

    public void WarnIfGuessed(RowPlace place, Remarks remarks)
    {
        if (Frequency is not null && InheritsInDoubt)
        {
            remarks.Warn(
                $"{place}: What stands {Where} is read as {Wording.Quote(Frequency.Phrase)}, from a heading above."
            );
        }
        else if (Frequency != Above?.Frequency || Frequency is { IsExact: false })
        {
            Frequency?.WarnIfGuessed(place, remarks);
        }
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
            return frequency is { IsExact: true } ? RankOfRoomLine + line.Level : null;
        }

        if (TitleText.IsRoom(line.Text))
        {
            return RankOfRoomLine;
        }

        return frequency is not null || line.Text.EndsWith(':') ? RankOfLine : null;
    }
}
