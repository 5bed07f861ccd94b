using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Sheets.Reporting;

/// <summary>Each bad row keeps its error, but what to do about it is said once.</summary>
internal static class RowAdvice
{
    /// <param name="path">The file that the rows are in, which corrections can be stored for. Null for piped objects.</param>
    public static IEnumerable<Problem> GivenOnce(IEnumerable<Problem> errors, string? path)
    {
        var advised = new HashSet<string?>();
        var corrected = new HashSet<string>();
        foreach (var error in errors)
        {
            var shortened = advised.Add(error.Advice) ? error : error.WithoutAdvice();
            var correction = path is not null && corrected.Add(error.Id) ? CorrectionOf(error, path) : null;
            yield return correction is null ? shortened : shortened.Advising(correction);
        }
    }

    private static string? CorrectionOf(Problem error, string path) =>
        error.Id switch
        {
            nameof(Problems.InvalidPeriod) => $"Or say what it means, as in {Meaning(error, path, "'weekly'")}",
            nameof(Problems.InvalidDate) =>
                $"To read it as an empty cell from now on, run {Meaning(error, path, "$null")}",
            nameof(Problems.InvalidBoolean) => $"Or say what it means, as in {Meaning(error, path, "'yes'")}",
            nameof(Problems.AmbiguousDate) =>
                $"If the day is first, run {ScriptText.SetLayout(path, "-Culture en-GB")}",
            nameof(Problems.RowWithoutName) =>
                $"To see which column is read as the names, run {ScriptText.GetLayout(path)}",
            _ => null,
        };

    private static string Meaning(Problem error, string path, string example)
    {
        var answer = $"-Value @{{ {ScriptText.Word(Wording.Show(error.Target!))} = {example} }}";
        return ScriptText.SetLayout(path, answer);
    }
}
