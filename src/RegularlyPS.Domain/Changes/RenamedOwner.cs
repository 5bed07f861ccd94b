using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Changes;

/// <summary>An owner whose tag gets another name. Credits and phones know people by name, so they must follow.</summary>
internal sealed record RenamedOwner(string OldName, string NewName)
{
    public string Rename(string name) => Names.Same(name, OldName) ? NewName : name;
}
