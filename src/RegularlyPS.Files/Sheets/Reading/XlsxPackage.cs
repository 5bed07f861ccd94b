using System.IO.Compression;
using System.Xml;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Sheets.Reading;

/// <summary>The parts of an .xlsx archive. Elements are known by their local names, so Strict Open XML reads the same.</summary>
internal sealed class XlsxPackage
{
    private const long LargestUnpacked = 1024L * 1024 * 1024;

    // Control characters are not XML, but some programs write them into notes.
    private static readonly XmlReaderSettings Settings = new()
    {
        CheckCharacters = false,
        CloseInput = true,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    public XlsxPackage(string path, ZipArchive archive)
    {
        Path = path;

        // .NET unpacks no more than an entry declares, so the declared sizes can be trusted.
        if (archive.Entries.Sum(entry => (double)entry.Length) > LargestUnpacked)
        {
            throw Problems.SheetTooLarge($"'{path}'", "1 GB unpacked").ToException();
        }

        foreach (var entry in archive.Entries)
        {
            _parts[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
        }
    }

    public string Path { get; }

    /// <summary>Turns whatever a damaged archive makes its readers throw into our error.</summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (IsDamage(exception))
        {
            throw Problems.DamagedWorkbook(path, exception.Message).ToException(exception);
        }
    }

    public bool Has(string part) => _parts.ContainsKey(part);

    public XmlReader Open(string part) =>
        XmlReader.Create(
            Has(part) ? _parts[part].Open() : throw new InvalidDataException($"The part {part} is missing."),
            Settings
        );

    /// <summary>The reader, standing on each element of the part in turn.</summary>
    public IEnumerable<XmlReader> Elements(string part)
    {
        using var xml = Open(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>The parts that a part refers to, each with the last word of its type, such as <c>worksheet</c>.</summary>
    public List<(string? Id, string Type, string Part)> Related(string part)
    {
        var name = part.LastIndexOf('/') + 1;
        var relations = $"{part[..name]}_rels/{part[name..]}.rels";
        return !Has(relations)
            ? []
            :
            [
                .. Elements(relations)
                    .Where(xml => xml.LocalName == "Relationship" && xml["TargetMode"] != "External")
                    .Select(xml =>
                        (xml["Id"], (xml["Type"] ?? "").Split('/')[^1], Resolve(part[..name], xml["Target"] ?? ""))
                    ),
            ];
    }

    // ExcelDataReader meets a damaged file with whatever the runtime throws. PowerShell's exception for Ctrl+C must pass.
    private static bool IsDamage(Exception exception) =>
        exception
            is IOException
                or InvalidDataException
                or XmlException
                or FormatException
                or ArgumentException
                or ArithmeticException
                or IndexOutOfRangeException
                or InvalidOperationException
                or InvalidCastException
                or NotSupportedException
                or NullReferenceException
                or KeyNotFoundException
                or OutOfMemoryException
        || (
            exception is not ProblemException && exception.Source is "ExcelDataReader" or "System.Security.Cryptography"
        );

    private static string Resolve(string folder, string target)
    {
        var steps = new List<string>();
        foreach (var step in Uri.UnescapeDataString(target.StartsWith('/') ? target : folder + target).Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }
}
