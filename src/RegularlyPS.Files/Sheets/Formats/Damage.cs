using System.Xml;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Sheets.Formats;

/// <summary>Turns whatever a damaged file makes a library throw into one of our errors.</summary>
internal static class Damage
{
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (OutOfMemoryException exception)
        {
            throw Problems.SheetTooLarge($"'{path}'", "this PowerShell's memory").ToException(exception);
        }
        catch (Exception exception) when (IsSignOfDamage(exception))
        {
            throw Problems.DamagedWorkbook(path, Describe(exception)).ToException(exception);
        }
    }

    /// <summary>
    /// Libraries meet a damaged file with whatever the runtime throws. Our own errors must pass, and so must
    /// PowerShell's exception for Ctrl+C.
    /// </summary>
    public static bool IsSignOfDamage(Exception exception) =>
        exception switch
        {
            ProblemException => false,
            IOException or InvalidDataException or XmlException or FormatException => true,
            ArgumentException or ArithmeticException or IndexOutOfRangeException or KeyNotFoundException => true,
            InvalidOperationException or InvalidCastException or NotSupportedException => true,
            NullReferenceException => true,
            _ => exception.Source is "ExcelDataReader" or "OpenMcdf" or "System.Security.Cryptography",
        };

    /// <summary>What is wrong, in our words: an exception's own text means nothing to a household.</summary>
    public static string Describe(Exception exception) =>
        exception switch
        {
            XmlException => "A part of it is cut off or garbled.",
            InvalidDataException or EndOfStreamException => "A part of it is missing or cannot be unpacked.",
            _ => "It holds something that its format does not allow.",
        };
}
