using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Completers;

/// <summary>Offers the values that start with what is typed, then those that hold it, quoted as need be.</summary>
internal abstract class Completer : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        try
        {
            var wasQuoted = wordToComplete is ['\'' or '"', ..];
            var typed = Names.Normalize(wasQuoted ? Unquote(wordToComplete) : wordToComplete.Trim('*'));
            var offers = Matching(Offers(new CommandLine(commandAst, fakeBoundParameters)), typed);
            return offers.Count == 0 ? Nothing : offers.ConvertAll(offer => ToResult(offer, wasQuoted));
        }
        catch (Exception)
        {
            // Whatever is wrong with the file, running the command will say so better than Tab could.
            return Nothing;
        }
    }

    // An empty list would have PowerShell offer file names instead; a null among the results tells it not to.
    private static CompletionResult[] Nothing => [null!];

    /// <summary>True if the parameter takes numbers, which then need no quotes.</summary>
    protected virtual bool OffersNumbers => false;

    protected abstract IEnumerable<Offer> Offers(CommandLine line);

    private static List<Offer> Matching(IEnumerable<Offer> offers, string typed)
    {
        int PlaceIn(Offer offer) => Names.Normalize(offer.Text).IndexOf(typed, StringComparison.OrdinalIgnoreCase);

        var holding = offers
            .Where(offer => !string.IsNullOrWhiteSpace(offer.Text) && PlaceIn(offer) >= 0)
            .DistinctBy(offer => offer.Text, Names.Comparer)
            .ToList();
        var starting = holding.FindAll(offer => PlaceIn(offer) == 0);
        return starting.Count > 0 ? starting : holding;
    }

    // PowerShell hands over a quoted word with its escapes resolved, and as a rule with both quotes put back.
    private static string Unquote(string word)
    {
        var isClosed = word.Length > 1 && word[^1] == word[0];
        return isClosed ? word[1..^1] : word[1..];
    }

    private CompletionResult ToResult(Offer offer, bool wasQuoted)
    {
        // Without quotes, a word such as 007 or 2d would be read as a number.
        var isPlainWord = char.IsLetter(offer.Text[0]) && offer.Text.All(char.IsLetterOrDigit);
        var quoted = $"'{CodeGeneration.EscapeSingleQuotedStringContent(offer.Text)}'";
        var mayBeBare = isPlainWord || OffersNumbers;
        var inserted = mayBeBare && !wasQuoted ? offer.Text : quoted;
        return new CompletionResult(inserted, offer.Text, CompletionResultType.ParameterValue, offer.Tip);
    }
}

/// <summary>A value that Tab offers, and the tip that a menu shows for it.</summary>
internal sealed record Offer(string Text, string Tip);
