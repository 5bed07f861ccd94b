using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Common;

/// <summary>Converts to a culture as PowerShell would, but says what is expected if that fails.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KnownCultureAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        LanguagePrimitives.TryConvertTo(inputData, out CultureInfo culture)
            ? culture
            : throw new ArgumentTransformationMetadataException(
                $"{Wording.Quote(Piped.Unwrap(inputData) ?? "")} is not a culture. Give a name such as en-GB or de-DE."
            );
}
