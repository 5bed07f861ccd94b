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
            var (typed, quote) = Unquote(wordToComplete);
            var values = Values(new CommandLine(commandAst, fakeBoundParameters))
                .DistinctBy(value => value.Text, Names.Comparer)
                .ToList();
            var starting = values.FindAll(value => Matches(value.Text, typed, atStart: true));
            var offered =
                starting.Count > 0 ? starting : values.FindAll(value => Matches(value.Text, typed, atStart: false));
            return offered.Count == 0
                ? Nothing
                : offered.ConvertAll(value => new CompletionResult(
                    Quote(value.Text, quote),
                    value.Text,
                    CompletionResultType.ParameterValue,
                    value.Tip
                ));
        }
        catch (Exception)
        {
            // Whatever is wrong with the file, running the command will say so better than Tab could.
            return Nothing;
        }
    }

    // An empty list would have PowerShell offer file names instead; a null among the results tells it not to.
    private static CompletionResult[] Nothing => [null!];

    protected abstract IEnumerable<(string Text, string Tip)> Values(CommandLine line);

    private static bool Matches(string value, string typed, bool atStart) =>
        !string.IsNullOrWhiteSpace(value)
        && Names.Normalize(value).IndexOf(typed, StringComparison.OrdinalIgnoreCase) is var index
        && (atStart ? index == 0 : index >= 0);

    // PowerShell hands over a quoted word with its escapes resolved and both quotes put back.
    private static (string Typed, char? Quote) Unquote(string word) =>
        word is ['\'' or '"', ..]
            ? (Names.Normalize(word[1..^(word.Length > 1 && word[^1] == word[0] ? 1 : 0)]), word[0])
            : (Names.Normalize(word.Trim('*')), null);

    // Bare, a word such as 007 or 2d would be read as a number.
    private static string Quote(string text, char? quote) =>
        quote is null && char.IsLetter(text[0]) && text.All(char.IsLetterOrDigit)
            ? text
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";
}
