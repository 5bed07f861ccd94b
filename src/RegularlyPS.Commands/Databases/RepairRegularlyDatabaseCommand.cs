using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Checks;

namespace RegularlyPS.Commands.Databases;

[Cmdlet(
    VerbsDiagnostic.Repair,
    "RegularlyDatabase",
    SupportsShouldProcess = true,
    DefaultParameterSetName = nameof(Path)
)]
[OutputType(typeof(RegularlyFinding))]
public sealed class RepairRegularlyDatabaseCommand : DatabaseFileCommand
{
    private protected override void Process(DatabaseLocation database) => Emit(this.Write(database, session =>
            {
                var ofFile = FileChecks.Of(session);
                var (draft, inspection) = (
                    new Draft(session.Household, Today),
                    new Inspection(session.Household, Today)
                );
                inspection.Mend(draft);
                foreach (var finding in ofFile.Concat(inspection.Findings).Where(finding => finding.Repair is null))
                {
                    draft.Remarks.Warn($"Not repaired: {finding.Message}");
                }

                return new Plan(draft)
                {
                    Results = (_, _) => inspection.Findings.Where(finding => finding.Repair is not null),
                };
            }).Results);
}
