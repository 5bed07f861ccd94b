using System.Text.RegularExpressions;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Layouts.Reshaping;

/// <summary>
/// A chore in one line of text, with what that says besides: "Mop (weekly)", "Monday: laundry - Sam".
/// </summary>
internal sealed partial record ChoreText(string Name)
{
    public Frequency? Frequency { get; init; }

    public string? Owners { get; init; }

    /// <summary>The words around a period, which it cannot say itself.</summary>
    public string? Remark { get; init; }

    /// <summary>The lines of a cell, without their bullets.</summary>
    public static IEnumerable<string> LinesIn(string cell) =>
        cell.Split('\n').Select(line => Bullet().Replace(line, "").Trim()).Where(line => line != "");

    /// <summary>The chores of a cell that may hold several: "Bins, Porch".</summary>
    public static IEnumerable<string> NamesIn(string cell) =>
        LinesIn(cell).SelectMany(line => BetweenChores().Split(line)).Where(name => name != "");

    public static ChoreText Read(string line)
    {
        var chore = new ChoreText(line.Trim());
        if (Opening().Match(chore.Name) is { Success: true } opening)
        {
            chore = chore.Taking(opening, isOpening: true) ?? chore;
        }

        while (Closing().Match(chore.Name) is { Success: true } closing && chore.Taking(closing, false) is { } shorter)
        {
            chore = shorter;
        }

        chore = chore.Frequency is null ? chore.WithClosingWordsAsPeriod() : chore;
        return chore with { Name = chore.Name.TrimEnd(':', ' ') };
    }

    /// <summary>The chore without this part of its name, if the part is a period or people.</summary>
    private ChoreText? Taking(Match match, bool isOpening)
    {
        var (part, rest) = (match.Groups["part"].Value.Trim(), match.Groups["rest"].Value.Trim());
        if (!rest.Any(char.IsLetter))
        {
            return null;
        }

        if (Owners is null && (part.StartsWith('@') || Resembles.KnownPeople(part)))
        {
            return this with { Name = rest, Owners = part.Replace("@", "") };
        }

        // "Fridge: 2 days' food at most" states no period, but "Filter: monthly with pets" does.
        var frequency = Frequency is null ? TitleText.Frequency(part) : null;
        var opensPart =
            frequency is not null
            && Words.Fold(part).StartsWith(Words.Fold(frequency.Phrase), StringComparison.Ordinal);
        var isGuessAllowed = !isOpening && opensPart && !char.IsDigit(part[0]);
        if (frequency is null || !(frequency.IsBare || isGuessAllowed))
        {
            return null;
        }

        return this with
        {
            Name = rest,
            Frequency = frequency,
            Remark = frequency.IsExact ? null : part,
        };
    }

    // "Water the plants twice a week".
    private ChoreText WithClosingWordsAsPeriod()
    {
        var text = Name.TrimEnd('.');
        var period = PeriodInText.Find(text);
        var closesName = period is not null && text.EndsWith($" {period.Phrase}", StringComparison.Ordinal);
        if (!closesName || !period!.SaysHowOften)
        {
            return this;
        }

        var name = text[..^period.Phrase.Length].TrimEnd(',', ' ');
        return this with { Name = name, Frequency = TitleText.Frequency(period.Phrase) };
    }

    [GeneratedRegex(@"^\s*([-*•·☐□]|\[.\]|[0-9]{1,2}[.)])\s+")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"\s*(?:[,;]|\s\+\s)\s*(?![^(]*\))")]
    private static partial Regex BetweenChores();

    [GeneratedRegex(@"^(?<part>[^:(]{1,40}?)\s*(:|\s?[-–—]\s)\s*(?<rest>.+)$")]
    private static partial Regex Opening();

    // The last part: in brackets, after a colon or a dash, or a handle.
    [GeneratedRegex(
        @"^(?<rest>.+)(\((?<part>[^()]+)\)\.?|\[(?<part>[^\[\]]+)\]|(:|\s[-–—|])\s(?<part>.+)|\s(?<part>@\w+))$"
    )]
    private static partial Regex Closing();
}
