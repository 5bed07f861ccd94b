using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Readings;

namespace RegularlyPS.Domain.Sheets.Reporting;

/// <summary>
/// Turns the guesses about a file into warnings. A warning that cannot be answered is noise, so each names the command
/// that answers it.
/// </summary>
internal sealed class GuessWarnings(string path)
{
    // More than a few are not read, and hide the one that matters.
    private const int MostWarnings = 3;
    private const int MostPlacesNamed = 3;

    private bool _hasOfferedAccepting;

    /// <summary>All that is left out comes first, as one warning. The last warning counts the guesses that do not fit.</summary>
    public List<string> Of(IEnumerable<Guess> guesses)
    {
        var groups = guesses
            .OrderBy(guess => guess.Kind)
            .GroupBy(guess => guess.Kind == GuessKind.LeftOut ? null : guess.Text)
            .Select(group => group.ToList())
            .ToList();
        var shown = groups.Count > MostWarnings ? MostWarnings - 1 : groups.Count;
        var warnings = groups[..shown]
            .ConvertAll(group => group[0].Kind == GuessKind.LeftOut ? OfLeftOut(group) : Of(group[0]));
        if (shown < groups.Count)
        {
            warnings.Add(
                $"{Path.GetFileName(path)}: There are {groups.Count - shown} more guesses. See them with {ScriptText.GetLayout(path)}, "
                    + "and correct or accept them with Set-ChoreSheetLayout."
            );
        }

        return warnings;
    }

    /// <summary>Where a guess stands within its file, as in "sheet 'House', row 4". Empty if it is about the whole.</summary>
    public static string WhereIs(Guess guess)
    {
        var place = guess.IsAboutCell ? guess.Column!.Describe(guess.Place!) : guess.Place?.ToString();
        return place is null ? "" : place[guess.Place!.File!.Length..].TrimStart(',', ' ');
    }

    private string Of(Guess guess) => Join(Located(guess), guess.Advice, AnswerTo(guess));

    private string OfLeftOut(List<Guess> leftOut)
    {
        if (leftOut is [var only])
        {
            return Of(only);
        }

        // A command must end its message, so the first place that has one is named last.
        var corrected = leftOut.Find(guess => guess.Answer is not null) ?? leftOut[^1];
        var named = leftOut.Where(guess => guess != corrected).Take(MostPlacesNamed - 1).Append(corrected);
        var others = leftOut.Count > MostPlacesNamed ? ", which Get-ChoreSheetLayout lists" : "";
        return Join(
            $"{Path.GetFileName(path)}: Cells are left out in {leftOut.Count} places{others}.",
            string.Join(' ', named.Select(guess => $"In {WhereIs(guess)}: {guess.Text}")),
            AnswerTo(corrected)
        );
    }

    // The command has the whole path, so the place needs only the file's name.
    private string Located(Guess guess) =>
        $"{Path.GetFileName(path)}{(WhereIs(guess) is { Length: > 0 } where ? $", {where}" : "")}: {guess.Text}";

    // One command accepts every guess, so it is named once.
    private string? HowToAccept()
    {
        var isFirst = !_hasOfferedAccepting;
        _hasOfferedAccepting = true;
        return isFirst ? $"To accept this reading, run {ScriptText.SetLayout(path)}" : null;
    }

    private string? AnswerTo(Guess guess) =>
        guess.Answer is null
            ? HowToAccept()
            : $"{guess.Condition ?? "To settle it"}, run {ScriptText.SetLayout(path, guess.Answer)}";

    private static string Join(params string?[] sentences) => string.Join(' ', sentences.OfType<string>());
}
