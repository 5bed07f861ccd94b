using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Samples;

namespace RegularlyPS.Commands.Databases;

[Cmdlet(VerbsCommon.New, "RegularlyDatabase", SupportsShouldProcess = true)]
[OutputType(typeof(RegularlyDatabase))]
public sealed class NewRegularlyDatabaseCommand : RegularlyCommand
{
    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath", "Database")]
    public string Path { get; set; } = "";

    [Parameter]
    public SwitchParameter Sample { get; set; }

    private protected override void End()
    {
        var database = new DatabaseLocation(Paths.Literal(Path), DatabaseSource.Parameter);
        NewDatabase.CheckFree(database.Path);
        if (!ShouldProcess(database.Path, Sample ? "Create a sample database" : "Create an empty database"))
        {
            return;
        }

        var content = Sample ? SampleHousehold.UpTo(Today) : Household.Empty;
        this.Observe(observer =>
        {
            NewDatabase.SetOldHistoryAside(database.Path, observer);
            NewDatabase.Create(database.Path, content, observer);
        });
        WriteObject(GetRegularlyDatabaseCommand.Describe(this, database));
    }
}
