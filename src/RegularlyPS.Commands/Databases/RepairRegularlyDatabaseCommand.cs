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
    private protected override void Process(DatabaseLocation database) =>
        Emit(this.Write(database, PlanRepair).Results);

    private Plan PlanRepair(DatabaseSession session)
    {
        var ofFile = FileChecks.Of(session);
        var inspection = new HouseholdCheck(session.Household, Today);
        var draft = new Draft(session.Household, Today);
        inspection.Mend(draft);

        var byIsRepaired = ofFile.Concat(inspection.Findings).ToLookup(finding => finding.Repair is not null);
        foreach (var finding in byIsRepaired[false])
        {
            draft.Remarks.Warn($"Not repaired: {finding.Message}");
        }

        return new Plan(draft) { Results = (_, _) => byIsRepaired[true] };
    }
}
