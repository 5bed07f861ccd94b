using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Phones;

[Cmdlet(VerbsCommon.Remove, "RegularlyPhone", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Name))]
[OutputType(typeof(RegularlyPhone))]
public sealed class RemoveRegularlyPhoneCommand : PipelineCommand
{
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Name)), SupportsWildcards, PhoneCompleter]
    public string[] Name { get; set; } = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject)), NoCompleter]
    public override PSObject? InputObject { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void End()
    {
        foreach (var (database, input) in Batches())
        {
            var names = HasInput ? input.Select(NameOf).ToArray() : Name;
            var outcome = this.Write(database, session =>
            {
                var remarks = new Remarks();
                var known = session.ReadPhones();
                var chosen = PhoneChoice.Of(known, names, Paths, remarks);
                var described = PassThru ? session.Describe(chosen) : [];
                return new Plan(ChangeSet.None, remarks)
                {
                    AlsoDoes = chosen.ConvertAll(phone => $"Forget the phone {phone.Name} ('{phone.Path}')"),
                    BeforeCommit = locked => locked.WritePhones(known.Except(chosen)),
                    Results = (_, _) => described,
                };
            });
            Emit(outcome.Results);
        }
    }

    private static string NameOf(Piped item) =>
        item.Value switch
        {
            RegularlyPhone phone => phone.Name,
            string name => name,
            _ => throw item.IsNot("phones or their names"),
        };
}
