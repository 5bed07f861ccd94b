using System.Collections;
using System.Globalization;
using System.Management.Automation;
using System.Net;
using System.Security;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

internal static class Passwords
{
    /// <summary>The text of a -Password, which is a secure string, a credential or plain text.</summary>
    public static string? TextOf(object? argument) =>
        Piped.Unwrap(argument) switch
        {
            null => null,
            SecureString secret => new NetworkCredential("", secret).Password,
            PSCredential credential => credential.GetNetworkCredential().Password,
            ICollection => throw Problems.PasswordNeedsQuotes().ToException(),

            // PowerShell reads 01021985 as a number, but keeps the text that was typed.
            ValueType when argument is PSObject typed => typed.ToString(null, CultureInfo.InvariantCulture),
            var plain => CellText.Of(plain),
        };

    /// <summary>
    /// The texts that a backup made with this -Password may have. Version 1.1 encrypted with a number's value, and with
    /// a list's type name.
    /// </summary>
    public static IReadOnlyList<string?> CandidatesFor(object? argument) =>
        Piped.Unwrap(argument) switch
        {
            ICollection list => [CellText.Of(list)],
            ValueType number => [TextOf(argument), CellText.Of(number)],
            _ => [TextOf(argument)],
        };
}
