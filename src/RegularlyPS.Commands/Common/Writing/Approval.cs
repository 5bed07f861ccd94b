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

    /// <summary>False if ShouldProcess is sure to say yes, so that the steps need not be described.</summary>
    public static bool IsNeeded(RegularlyCommand command) => IsWhatIf(command) || IsConfirming(command);

    public static bool IsWhatIf(RegularlyCommand command) => command.Preference<bool>("WhatIf", "WhatIfPreference");

    public static IReadOnlyList<ChangeStep> StepsOf(Plan plan, Household stored)
    {
        var edits = ChangeEdits.Of(LabelledChanges.Of(plan.Changes, stored));
        return [.. plan.AlsoDoes.Select(line => new ChangeStep(null, line)), .. ChangeStep.Of(edits)];
    }

    /// <summary>Null if nothing is approved.</summary>
    public static Approval? Ask(RegularlyCommand command, string path, Plan plan, IReadOnlyList<ChangeStep> steps)
    {
        bool Approves(string text) => command.ShouldProcess(text, text, $"Change '{path}'?");

        var isWhatIf = IsWhatIf(command);
        bool IsShownAlone(int index) => isWhatIf || (plan.AsksForEachTask && steps[index].TaskId is not null);

        var shownAlone = Enumerable.Range(0, steps.Count).Where(IsShownAlone).ToList();
        if (plan.Question is not null || shownAlone.Count == 0)
        {
            var question = plan.Question ?? string.Join(Environment.NewLine, steps.Select(step => step.Text));
            return Approves(question) ? new Approval(steps, declined: []) : null;
        }

        var declined = shownAlone.Where(index => !Approves(steps[index].Text)).ToHashSet();
        return declined.Count == shownAlone.Count ? null : new Approval(steps, declined);
    }

    /// <summary>
    /// The declined tasks among the steps of a new plan, whose new rows may have other ids. Null if the steps are not
    /// those that were shown.
    /// </summary>
    public HashSet<long>? DeclinedAmong(IReadOnlyList<ChangeStep> steps)
    {
        var areAsShown = steps.Select(step => step.Text).SequenceEqual(_steps.Select(step => step.Text));
        return areAsShown ? [.. _declined.Select(index => steps[index].TaskId!.Value)] : null;
    }

    // Our cmdlets have PowerShell's default impact, Medium.
    private static bool IsConfirming(RegularlyCommand command)
    {
        if (command.IsBound("Confirm"))
        {
            return LanguagePrimitives.IsTrue(command.MyInvocation.BoundParameters["Confirm"]);
        }

        var threshold = command.Preference<ConfirmImpact>("Confirm", "ConfirmPreference");
        return threshold is ConfirmImpact.Low or ConfirmImpact.Medium;
    }
}
