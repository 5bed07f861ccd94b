using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files;
using RegularlyPS.Files.Sheets.Reading;
using RegularlyPS.Files.Sheets.Writing;

namespace RegularlyPS.Commands.Sheets;

[Cmdlet(VerbsData.Export, "ChoreSheet", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportChoreSheetCommand : SheetWriteCommand
{
    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, OwnerCompleter]
    public string[]? Owner { get; set; }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, RoomCompleter]
    public string[]? Room { get; set; }

    private Narrowing Narrowing => new(Arguments.Patterns(Owner), Arguments.Patterns(Room));

    [Parameter]
    public SwitchParameter Replace { get; set; }

    private OutputFile Output => new(FilePath, ThrowIfCancelled) { Force = Force };

    private protected override void End()
    {
        var selections = Batches()
            .Select(batch => new TaskSelection(this, batch.Database, batch.Input, [], forWriting: false, Narrowing))
            .Where(selection => !selection.IsEmpty)
            .ToList();
        switch (selections)
        {
            case [] when Replace && File.Exists(FilePath):
                WriteWarning($"No tasks came down the pipeline, so '{FilePath}' still holds what it held.");
                break;
            case []:
                break;
            case [var selection] when !Replace && System.IO.Path.Exists(FilePath):
                Update(selection);
                break;
            case [var selection]:
                Create(selection);
                break;
            default:
                const string Message =
                    "The tasks come from several databases, and a sheet follows one. Name it with -Database.";
                throw Problems.ConflictingArguments(Message).ToException();
        }
    }

    private void Create(TaskSelection selection)
    {
        var write = NewSheet.WriterFor(FilePath, this.ToReadingOptions());
        var remarks = new Remarks();
        Output.CheckReplaceable();
        var list = this.Read(selection.Database, session =>
        {
            var household = session.HouseholdToList();
            return NewList.Of(household, selection.Choose(household, remarks, Tag), Today);
        });
        if (new CorrectionsFile(FilePath, ThrowIfCancelled).WarningForNewList() is { } warning)
        {
            remarks.Warn(warning);
        }

        Report(remarks);
        var tasks = Wording.Count(list.Rows.Count, "task");
        var action = File.Exists(FilePath) ? $"Replace with a new sheet of {tasks}" : $"Write {tasks} to a new sheet";
        if (ShouldProcess(FilePath, action))
        {
            Output.Write(stream => write(list, stream));
        }
    }

    private void Update(TaskSelection selection)
    {
        var remarks = new Remarks();
        Output.CheckNotDatabase();
        WarmUp.ForWorkbook(FilePath);
        var existing = ChoreFile.Read(FilePath, Reading with { MayBeEmpty = true }, remarks);
        using var sheet = new ExistingSheet(existing, forget: IgnoreId);
        Output.CheckReplaceable();
        var changes = this.Read(selection.Database, session =>
        {
            var household = session.Household;
            var chosen = selection.Choose(household, remarks, Tag);
            var isChosenByUser = HasInput || Tag is not null || !Narrowing.IsEmpty;
            var wanted = isChosenByUser ? chosen : ListScope.Wanted(sheet.Kept.List, household);
            var options = new ExportOptions(wanted, DatabasePast.Of(session.RecordedChanges))
            {
                OnlyWanted = HasInput,
                Force = Force,
                Trust = Trust,
            };
            return new ListExport(sheet.Kept, household, Today, options, remarks).Plan();
        });

        Report(remarks);
        var steps = sheet.Steps(changes);
        if (steps.Count > 0 && IsApproved(steps))
        {
            using var file = sheet.Prepare(changes, Force);
            ThrowIfCancelled();
            file.PublishAsNewVersion();
        }

        WriteVerbose($"{FilePath}: {changes.Edit.Summary}.");
    }

    // -WhatIf shows a line for each step, and -Confirm asks once: the file is written whole.
    private bool IsApproved(IReadOnlyList<string> steps)
    {
        if (!Approval.IsNeeded(this))
        {
            return true;
        }

        var questions = Approval.IsWhatIf(this) ? steps : [string.Join(Environment.NewLine, steps)];
        var answers = questions.Select(text => ShouldProcess(text, text, $"Change '{FilePath}'?")).ToList();
        return answers.Contains(true);
    }
}
