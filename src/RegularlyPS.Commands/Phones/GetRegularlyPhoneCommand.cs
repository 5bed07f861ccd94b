using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Commands.Databases;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Phones;

[Cmdlet(VerbsCommon.Get, "RegularlyPhone")]
[OutputType(typeof(RegularlyPhone))]
public sealed class GetRegularlyPhoneCommand : PipelineCommand
{
    [Parameter(Position = 0), ValidateNotNullOrEmpty, SupportsWildcards, PhoneCompleter]
    public string[] Name { get; set; } = ["*"];

    private protected override void End()
    {
        foreach (var database in Batches().Databases())
        {
            var remarks = new Remarks();
            var phones = this.Read(database, session =>
                session.Describe(PhoneChoice.Of(session.ReadPhones(), Name, Paths, remarks))
            );
            Report(remarks);
            Emit(phones);
        }
    }
}
