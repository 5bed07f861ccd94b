using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Merging;

namespace RegularlyPS.Commands.Merging;

[Cmdlet(VerbsData.Compare, "RegularlyDatabase")]
[OutputType(typeof(RegularlyDifference))]
public sealed class CompareRegularlyDatabaseCommand : RegularlyCommand
{
    [Parameter(Mandatory = true, Position = 0)]
    public string ReferencePath { get; set; } = "";

    [Parameter(Mandatory = true, Position = 1)]
    public string DifferencePath { get; set; } = "";

    private protected override void End() => Emit(Comparison.Run(Read(ReferencePath), Read(DifferencePath)));

    private Snapshot Read(string path) =>
        this.Read(new DatabaseLocation(Paths.One(path), DatabaseSource.Parameter), session =>
            Snapshot.Of(session.Household)
        );
}
