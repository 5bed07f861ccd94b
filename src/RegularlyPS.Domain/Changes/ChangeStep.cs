using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Changes;

/// <summary>All that a change set does to one task, or to one tag, in a line that a person can approve.</summary>
internal sealed record ChangeStep(long? TaskId, string Text)
{
    private const int MostCompletionsListed = 3;

    public static IReadOnlyList<ChangeStep> Of(IEnumerable<RegularlyEdit> edits) =>
        [
            .. edits
                .GroupBy(edit => (edit.TaskId, edit.Subject))
                .Select(subject => new ChangeStep(
                    subject.Key.TaskId,
                    $"{subject.Key.Subject}: {string.Join("; ", subject.GroupBy(edit => (edit.Kind, edit.Action)).Select(alike => Describe([.. alike])))}"
                )),
        ];

    private static string Describe(RegularlyEdit[] alike) =>
        alike is [{ Kind: EditKind.Completion, Action: not EditAction.Changed } first, ..]
        && alike.Length > MostCompletionsListed
            ? $"{(first.Action == EditAction.Added ? "log" : "remove")} {Wording.Count(alike.Length, "completion")}"
            : string.Join("; ", alike.Select(edit => edit.Description));
}
