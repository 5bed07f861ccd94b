using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Changes;

/// <summary>All that a change set does to one task, or to one tag, in a line that a person can approve.</summary>
internal sealed record ChangeStep(long? TaskId, string Text)
{
    private const int MostCompletionsListed = 3;

    public static IReadOnlyList<ChangeStep> Of(IEnumerable<RegularlyEdit> edits) =>
        [.. edits.GroupBy(edit => (edit.TaskId, edit.Subject)).Select(ofSubject => Step([.. ofSubject]))];

    private static ChangeStep Step(RegularlyEdit[] ofSubject)
    {
        var phrases = ofSubject.GroupBy(edit => (edit.Kind, edit.Action)).Select(alike => Describe([.. alike]));
        return new ChangeStep(ofSubject[0].TaskId, $"{ofSubject[0].Subject}: {string.Join("; ", phrases)}");
    }

    private static string Describe(RegularlyEdit[] alike)
    {
        var areManyCompletions = alike[0].Kind == EditKind.Completion && alike.Length > MostCompletionsListed;
        return alike[0].Action switch
        {
            EditAction.Added when areManyCompletions => $"log {Wording.Count(alike.Length, "completion")}",
            EditAction.Removed when areManyCompletions => $"remove {Wording.Count(alike.Length, "completion")}",
            _ => string.Join("; ", alike.Select(edit => edit.Description)),
        };
    }
}
