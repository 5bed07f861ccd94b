using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data;
using RegularlyPS.Domain.Checks;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Databases;

[Cmdlet(VerbsDiagnostic.Test, "RegularlyDatabase", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(bool), typeof(RegularlyFinding))]
public sealed class TestRegularlyDatabaseCommand : DatabaseFileCommand
{
    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Process(DatabaseLocation database)
    {
        var findings = Findings(database);
        Emit(Detailed ? findings : [findings.Count == 0]);
    }

    private List<RegularlyFinding> Findings(DatabaseLocation database)
    {
        try
        {
            return this.Read(database, session =>
                FileChecks.Of(session).Concat(new HouseholdCheck(session.Household, Today).Findings).ToList()
            );
        }
        catch (ProblemException exception) when (FileChecks.For(exception.Problem, database.Path) is { } finding)
        {
            return [finding];
        }
    }
}
