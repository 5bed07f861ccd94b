using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Syncing;
using RegularlyPS.Files;
using RegularlyPS.Files.Sheets.Writing;

namespace RegularlyPS.Commands.Sheets;

[Cmdlet(VerbsData.Export, "ChoreSheet", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportChoreSheetCommand : SheetWriteCommand
{
    private protected override void End()
    {
        switch (
            Batches()
                .Select(batch => new TaskSelection(this, batch.Database, batch.Input, [], forWriting: false))
                .Where(selection => !selection.IsEmpty)
                .ToList()
        )
        {
            case [var selection] when System.IO.Path.Exists(FilePath):
                Update(selection);
                break;
            case [var selection]:
                Create(selection);
                break;
            case [_, _, ..]:
                throw Problems
                    .ConflictingArguments(
                        "The tasks come from several databases, and a sheet follows one. Name it with -Database."
                    )
                    .ToException();
        }
    }

    private void Create(TaskSelection selection)
    {
        var (write, remarks) = (NewSheet.WriterFor(FilePath, this.ToReadingOptions()), new Remarks());
        WholeFile.CheckReplaceable(FilePath);
        var list = this.Read(selection.Database, session =>
            NewList.Of(session.Household, selection.Choose(session.Household, remarks, Tag))
        );
        Report(remarks);
        if (ShouldProcess(FilePath, $"Write {Wording.Count(list.Rows.Count, "task")} to a new sheet"))
        {
            WholeFile.Write(FilePath, stream => write(list, stream));
        }
    }

    private void Update(TaskSelection selection)
    {
        var remarks = new Remarks();
        WholeFile.CheckReplaceable(FilePath);
        using var sheet = new ExistingSheet(ReadFile(remarks), forget: IgnoreId);
        var update = sheet.StartUpdate(remarks);
        var steps = this.Read(selection.Database, session =>
        {
            var household = session.Household;
            var chosen = selection.Choose(household, remarks, Tag);
            new ListExport(update, Pair(sheet, household, remarks), household, Force, remarks).Plan(
                HasInput || Tag is not null ? chosen : ListScope.Wanted(sheet.List, household),
                onlyWanted: HasInput
            );
            return sheet.Steps(update);
        });

        Report(remarks);
        if (steps.Count > 0 && IsApproved(steps))
        {
            using var file = sheet.Prepare(update);
            Pulse();
            file.Publish();
        }

        WriteVerbose($"{FilePath}: {update.Edit.Summary}.");
    }

    // -WhatIf shows a line for each step, and -Confirm asks once: the file is written whole.
    private bool IsApproved(IReadOnlyList<string> steps) =>
        !Approval.IsNeeded(this)
        || (Approval.IsWhatIf(this) ? steps : [string.Join(Environment.NewLine, steps)])
            .ToList()
            .FindAll(text => ShouldProcess(text, text, $"Change '{FilePath}'?"))
            .Count > 0;
}
