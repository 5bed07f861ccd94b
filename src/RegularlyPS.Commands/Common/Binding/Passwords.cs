using System.Management.Automation;
using System.Net;
using System.Security;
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
            var plain => CellText.Of(plain),
        };
}
