using System.Management.Automation;
using RegularlyPS.Commands.Common;

namespace RegularlyPS.Commands.Databases;

[Cmdlet(VerbsCommon.Get, "RegularlyDatabase", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(RegularlyDatabase))]
public sealed class GetRegularlyDatabaseCommand : DatabaseFileCommand
{
    internal static RegularlyDatabase Describe(RegularlyCommand command, DatabaseLocation database) =>
        command.ReadEvenIfMissing(database, session => new RegularlyDatabase(
            session.Household,
            database.Source,
            exists: !database.IsMissingDefault,
            session.CountCompletions(),
            session.History.Count(),
            session.Schema.Version
        ));

    private protected override void Process(DatabaseLocation database) => Emit([Describe(this, database)]);
}
