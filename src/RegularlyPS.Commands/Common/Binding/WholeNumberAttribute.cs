using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Numerics;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Refuses what PowerShell would round, turn into 0 or find too large, on the way to an integer parameter.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class WholeNumberAttribute(long largest = int.MaxValue) : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        Piped.Unwrap(inputData) is IList items ? items.Cast<object>().Select(Convert).ToArray() : Convert(inputData);

    private static bool IsWhole(object? value) =>
        value is not null && Scalars.Number(value) is { } number && double.IsInteger(number);

    private object Convert(object? argument)
    {
        var value = Piped.Unwrap(argument);
        if (
            value is string text
            && BigInteger.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var parsed)
        )
        {
            value = parsed;
        }

        if (!IsWhole(value))
        {
            throw new ArgumentTransformationMetadataException($"{Wording.Quote(value ?? "")} is not a whole number.");
        }

        var number = LanguagePrimitives.ConvertTo<BigInteger>(value);
        return BigInteger.Abs(number) <= largest
            ? (long)number
            : throw new ArgumentTransformationMetadataException($"{Wording.Quote(number)} is too large.");
    }
}
