using System.Management.Automation;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Common;

/// <summary>What the user was shown under -WhatIf or -Confirm, and which parts of it they declined.</summary>
internal sealed class Approval
{
    private readonly IReadOnlyList<ChangeStep> _steps;
    private readonly HashSet<int> _declined;

    private Approval(IReadOnlyList<ChangeStep> steps, HashSet<int> declined) => (_steps, _declined) = (steps, declined);

    /// <summary>False if ShouldProcess is sure to say yes, so that nothing need be put into words.</summary>
    public static bool IsNeeded(RegularlyCommand command) =>
        IsWhatIf(command)
        || (
            command.IsBound("Confirm")
                ? LanguagePrimitives.IsTrue(command.MyInvocation.BoundParameters["Confirm"])
                : command.Preference<ConfirmImpact>("Confirm", "ConfirmPreference")
                    is ConfirmImpact.Low
                        or ConfirmImpact.Medium
        );

    public static bool IsWhatIf(RegularlyCommand command) => command.Preference<bool>("WhatIf", "WhatIfPreference");

    public static IReadOnlyList<ChangeStep> StepsOf(Plan plan, Household stored) =>
        [
            .. plan.AlsoDoes.Select(line => new ChangeStep(null, line)),
            .. ChangeStep.Of(ChangeEdits.Of(LabelledChanges.Of(plan.Changes, stored))),
        ];

    /// <summary>Null if nothing is approved.</summary>
    public static Approval? Ask(RegularlyCommand command, string path, Plan plan, IReadOnlyList<ChangeStep> steps)
    {
        bool Approves(string text) => command.ShouldProcess(text, text, $"Change '{path}'?");

        if (plan.Question is not null)
        {
            return Approves(plan.Question) ? new(steps, []) : null;
        }

        var asked = Enumerable
            .Range(0, steps.Count)
            .Where(i => IsWhatIf(command) || (plan.AsksForEachTask && steps[i].TaskId is not null))
            .ToList();
        if (asked.Count == 0)
        {
            return Approves(string.Join(Environment.NewLine, steps.Select(step => step.Text))) ? new(steps, []) : null;
        }

        var declined = asked.Where(i => !Approves(steps[i].Text)).ToHashSet();
        return declined.Count == asked.Count ? null : new(steps, declined);
    }

    /// <summary>The declined tasks among the steps of a new plan, whose new rows may have other ids. Null if the steps are not those shown.</summary>
    public HashSet<long>? DeclinedAmong(IReadOnlyList<ChangeStep> steps) =>
        steps.Select(step => step.Text).SequenceEqual(_steps.Select(step => step.Text))
            ? [.. _declined.Select(i => steps[i].TaskId!.Value)]
            : null;
}
