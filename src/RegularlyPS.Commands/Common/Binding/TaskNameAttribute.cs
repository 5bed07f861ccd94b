using System.Management.Automation;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Refuses one of our objects in place of a name. As text it would forget its database, and choose a namesake in
/// another.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TaskNameAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        var plain = Piped.Unwrap(inputData);
        var values = plain as object?[] ?? [plain];
        if (values.Any(value => value is RegularlyObject))
        {
            throw new ArgumentTransformationMetadataException(
                "This is an object, not a name. Pipe it in, or give it as -InputObject."
            );
        }

        return Piped.AsTyped(inputData)!;
    }
}
