using System.Collections;
using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>Refuses what PowerShell would round, or turn into 0, on the way to an integer parameter.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class WholeNumberAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        Piped.Unwrap(inputData) is IList items ? items.Cast<object>().Select(Convert).ToArray() : Convert(inputData);

    private static object Convert(object? argument) =>
        Piped.Unwrap(argument) switch
        {
            string text when long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) =>
                number,
            { } value when Scalars.Number(value) is { } number && double.IsInteger(number) => value,
            var other => throw new ArgumentTransformationMetadataException($"'{other}' is not a whole number."),
        };
}
