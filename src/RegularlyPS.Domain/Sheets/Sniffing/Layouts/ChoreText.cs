using System.Text.RegularExpressions;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Profiles;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Sniffing.Layouts;

/// <summary>
/// A chore in one line of text, with what that says besides: "Mop (weekly)", "Monday: laundry - Sam".
/// </summary>
internal sealed partial record ChoreText(string Name)
{
    // A longer line is prose, whatever it mentions.
    private const int LongestLine = 300;

    public Frequency? Frequency { get; init; }

    public string? Owners { get; init; }

    /// <summary>The words around a period, which it cannot say itself.</summary>
    public string? Remark { get; init; }

    /// <summary>The period only closes the name, as it may any sentence: "The bins go out weekly".</summary>
    public bool MayBeRemark { get; init; }

    /// <summary>"Expected lifespan: 10 years" gives a length of time, and no work.</summary>
    private bool IsFact =>
        Frequency is { SaysHowOften: false } && PeriodHeader.NamesSomethingElse(Name) && !Resembles.Work(Name);

    /// <summary>The lines of a cell, without their bullets.</summary>
    public static IEnumerable<string> LinesIn(string cell) =>
        cell.Split('\n').Select(line => Bullet().Replace(line, "").Trim()).Where(line => line != "");

    /// <summary>The chores of a cell that may hold several: "Bins, Porch".</summary>
    public static IEnumerable<string> NamesIn(string cell) =>
        LinesIn(cell)
            .SelectMany(line => line.Length > LongestLine ? [line] : BetweenChores().Split(line))
            .Where(name => name != "");

    /// <param name="heading">The frequency of the heading above, which only a plain statement overrules.</param>
    public static ChoreText Read(string line, Frequency? heading)
    {
        var chore = new ChoreText(line.Trim());
        if (line.Length > LongestLine)
        {
            return chore;
        }

        // With no heading to give the period, the letter of "[W] Mop" may stand for one.
        if (heading is not null && InitialInBox().Match(chore.Name) is { Success: true } box)
        {
            chore = new(box.Groups["rest"].Value) { Owners = box.Groups["initial"].Value };
        }

        // Under "Monthly", the "2nd" of "2nd - Oven" says when, and is no part of the name.
        if (heading is not null && OpeningOrdinal().Match(chore.Name) is { Success: true } ordinal)
        {
            chore = chore with { Name = ordinal.Groups["rest"].Value, Remark = ordinal.Groups["ordinal"].Value };
        }

        chore = chore.WithoutOwners();
        chore = chore.Periods().FirstOrDefault(each => each.Frequency!.Overrules(heading) && !each.IsFact) ?? chore;
        chore = chore.WithoutOwners();
        return chore with { Name = chore.Name.TrimEnd(':', ' ') };
    }

    private ChoreText WithoutOwners()
    {
        foreach (var (part, rest) in Openings().Concat(Closings()))
        {
            if (Owners is null && (part.StartsWith('@') || Resembles.KnownPeople(part)))
            {
                return this with { Name = rest, Owners = part.Replace("@", "") };
            }
        }

        return this;
    }

    /// <summary>Each way in which a part of the name can be read as the period.</summary>
    private IEnumerable<ChoreText> Periods()
    {
        // Of "Gutters: twice a year (spring and fall)", all that follows the colon is the period.
        foreach (var (part, rest) in Openings().Concat(Closings().OrderBy(each => each.Name.Length)))
        {
            if (TitleText.Frequency(part) is { IsBare: true } frequency)
            {
                yield return this with
                {
                    Name = rest,
                    Frequency = frequency,
                };
            }
        }

        // "Filter: monthly with pets" states a period, but "Fridge: 2 days' food at most" does not.
        foreach (var (part, rest) in Closings().Where(each => !TitleText.IsSentence(each.Name)))
        {
            if (TitleText.Frequency(part) is { OpensTitle: true } frequency && !char.IsDigit(part[0]))
            {
                yield return this with
                {
                    Name = rest,
                    Frequency = frequency,
                    Remark = part,
                };
            }
        }

        // "Water the plants twice a week".
        var text = Name.TrimEnd('.');
        var phrase = PeriodInText.Find(text) is { SaysHowOften: true } period ? period.Phrase : null;
        var closesName = phrase is not null && text.EndsWith($" {phrase}", StringComparison.Ordinal);
        if (closesName && TitleText.Frequency(phrase!) is { } closing)
        {
            yield return this with
            {
                Name = text[..^phrase!.Length].TrimEnd(',', ' '),
                Frequency = closing,
                MayBeRemark = true,
            };
        }
    }

    /// <summary>What stands in brackets at the start, or before the first colon or dash.</summary>
    private IEnumerable<(string Part, string Name)> Openings() => Split(Opening().Match(Name));

    /// <summary>What stands in brackets or as a handle at the end, or after each colon or dash.</summary>
    private IEnumerable<(string Part, string Name)> Closings()
    {
        var afterSeparators = Separator()
            .Matches(Name)
            .Select(mark => (Part: Name[(mark.Index + mark.Length)..], Name: Name[..mark.Index]));
        return Split(Closing().Match(Name)).Concat(afterSeparators.Where(each => each.Part != "" && IsName(each.Name)));
    }

    private static IEnumerable<(string Part, string Name)> Split(Match match)
    {
        var (part, rest) = (match.Groups["part"].Value.Trim(), match.Groups["rest"].Value.Trim());
        return part != "" && IsName(rest) ? [(part, rest)] : [];
    }

    // "Weekly: 30 tasks" is a tally.
    private static bool IsName(string text) => text.Any(char.IsLetter) && !char.IsDigit(text[0]);

    [GeneratedRegex(@"^\s*([-*•·☐□]|\[.\]|[0-9]{1,2}[.)])\s+")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"\s*(?:[,;]|\s\+\s)\s*(?![^(]*\))")]
    private static partial Regex BetweenChores();

    [GeneratedRegex(@"^(\[(?<part>[^\]]+)\]|(?<part>[^:(]{1,40}?)\s*(:|[-–—]\s))\s*(?<rest>.+)$")]
    private static partial Regex Opening();

    [GeneratedRegex(@"^(?<rest>.+)(\((?<part>[^()]+)\)\.?|\[(?<part>[^\[\]]+)\]|\s(?<part>@\w+))$")]
    private static partial Regex Closing();

    [GeneratedRegex(@"(:|\s[-–—|])\s+")]
    private static partial Regex Separator();

    [GeneratedRegex(@"^(?<ordinal>[0-9]{1,2}(st|nd|rd|th))\s*(:|[-–—])\s+(?<rest>.+)$")]
    private static partial Regex OpeningOrdinal();

    [GeneratedRegex(@"^\[(?<initial>(?!X\])\p{Lu}{1,2})\]\s+(?<rest>.+)$")]
    private static partial Regex InitialInBox();
}
