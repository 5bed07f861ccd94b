using System.IO.Compression;
using System.Text;

namespace RegularlyPS.TestKit;

/// <summary>Zip archives from their parts, for the formats that no library of the tests can write.</summary>
public static class Archives
{
    public static byte[] Of(params (string Name, string Text)[] parts) =>
        Of([.. parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Text)))]);

    public static byte[] Of(params (string Name, byte[] Content)[] parts)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return stream.ToArray();
    }
}
