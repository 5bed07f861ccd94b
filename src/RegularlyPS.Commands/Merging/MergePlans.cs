using RegularlyPS.Commands.Common;
using RegularlyPS.Data.Merging;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Commands.Merging;

/// <summary>What the commands that merge share: a merge as a write, and the question that goes with it.</summary>
internal static class MergePlans
{
    private const int MostLinesInQuestion = 30;

    /// <summary>The merge as a write to an existing database.</summary>
    public static Plan ToPlan(this Merge merge)
    {
        var remarks = new Remarks();
        foreach (var warning in merge.Warnings)
        {
            remarks.Warn(warning);
        }

        var plan = new Plan(merge.Changes(), remarks);
        if (!merge.IsNew)
        {
            return plan;
        }

        return plan with
        {
            IsMerge = true,
            AlsoDoes = ["Remember the result as a base for later merges"],
            BeforeCommit = session =>
            {
                session.Finish(merge);
                session.RenameOwnersOfPhones(merge.RenamedOwners);
            },
        };
    }

    /// <summary>-WhatIf emits the objects. A prompt comes before them, so it lists them itself.</summary>
    public static string Question(RegularlyCommand command, Merge merge, string path, IEnumerable<string> alsoDoes)
    {
        var inputs = merge.Exports.Select(export => export.Side.Name).Order().DefaultIfEmpty("its history");
        var conflicts = merge.Lines.Count(line => line.Action == RegularlyMergeAction.Conflict);
        var counts = FormattableString.Invariant($"changes: {merge.Lines.Count - conflicts}, conflicts: {conflicts}");
        var shown = merge
            .Lines.TakeLast(Approval.IsWhatIf(command) ? 0 : MostLinesInQuestion)
            .Select(line => $"  {line}: {line.Summary}");
        return string.Join(
            Environment.NewLine,
            [$"Merge {string.Join(", ", inputs)} into '{path}' ({counts})", .. shown, .. alsoDoes]
        );
    }
}
