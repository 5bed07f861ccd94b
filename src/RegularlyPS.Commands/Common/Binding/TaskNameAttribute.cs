using System.Management.Automation;

namespace RegularlyPS.Commands.Common;

/// <summary>Refuses one of our objects in place of a name. As text it would forget its database, and choose a namesake in another.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TaskNameAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        Piped.Unwrap(inputData) is var plain
        && (plain is RegularlyObject || (plain is object[] items && items.Any(item => item is RegularlyObject)))
            ? throw new ArgumentTransformationMetadataException(
                "This is an object, not a name. Pipe it in, or give it as -InputObject."
            )
            : Piped.AsTyped(inputData)!;
}
