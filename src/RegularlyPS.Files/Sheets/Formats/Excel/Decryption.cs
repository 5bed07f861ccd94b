using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using OpenMcdf;

namespace RegularlyPS.Files.Sheets.Formats.Excel;

/// <summary>
/// Takes the package out of a workbook with a password, by [MS-OFFCRYPTO] 2.3.4. ExcelDataReader can decrypt, but
/// keeps the package to itself, and with it the Tables. Only AES is done here, which is what Excel writes.
/// </summary>
internal static class Decryption
{
    public const string PackageStream = "EncryptedPackage";

    // Excel encrypts with this, and asks for nothing, when only a workbook's structure is protected.
    private const string DefaultPassword = "VelvetSweatshop";
    private const int AesBlock = 16;
    private const int MostSpins = 10_000_000;

    /// <summary>The package, or null for a wrong password or another cipher. The library deals with those.</summary>
    public static byte[]? TryDecrypt(SheetSource source)
    {
        try
        {
            using var file = RootStorage.Open(new MemoryStream(source.Content));
            var (info, stored) = (Read(file, "EncryptionInfo"), Read(file, PackageStream));
            var length = checked((int)BinaryPrimitives.ReadInt64LittleEndian(stored));
            var blocks = stored.AsSpan(sizeof(long), (stored.Length - sizeof(long)) / AesBlock * AesBlock);
            var password = source.Password ?? DefaultPassword;
            var isAgile = info is [4, 0, 4, 0, ..];
            var package = isAgile ? DecryptAgile(info, blocks, password) : DecryptStandard(info, blocks, password);
            return ZipPackage.IsZip(package) ? package[..length] : null;
        }
        catch (Exception exception) when (exception is CryptographicException || Damage.IsSignOfDamage(exception))
        {
            return null;
        }
    }

    // Excel 2010 and later: the password unlocks a key, and each segment has a starting vector of its own.
    private static byte[] DecryptAgile(byte[] info, ReadOnlySpan<byte> blocks, string password)
    {
        const int XmlStart = 8;
        const int SegmentLength = 4096;
        ReadOnlySpan<byte> keyPurpose = [0x14, 0x6E, 0x0B, 0xE7, 0xAB, 0xAC, 0xD0, 0xD6];

        var description = XDocument.Load(new MemoryStream(info[XmlStart..])).Descendants().ToList();
        var data = description.First(element => element.Name.LocalName == "keyData");
        var locked = description.First(element => element.Attribute("spinCount") is not null);

        var spun = Spin(HashOf(locked), Bytes(locked, "saltValue"), password, Number(locked, "spinCount"));
        using var aes = Aes.Create();
        aes.Key = Fit(Hash(HashOf(locked), [.. spun, .. keyPurpose]), Number(locked, "keyBits") / 8);
        var key = aes.DecryptCbc(Bytes(locked, "encryptedKeyValue"), Bytes(locked, "saltValue"), PaddingMode.None);
        aes.Key = Fit(key, Number(data, "keyBits") / 8);

        var package = new byte[blocks.Length];
        for (var start = 0; start < blocks.Length; start += SegmentLength)
        {
            var vector = Hash(HashOf(data), [.. Bytes(data, "saltValue"), .. LittleEndian(start / SegmentLength)]);
            var segment = blocks.Slice(start, Math.Min(SegmentLength, blocks.Length - start));
            aes.DecryptCbc(segment, Fit(vector, AesBlock), package.AsSpan(start), PaddingMode.None);
        }

        return package;
    }

    // Excel 2007 and LibreOffice: the key comes straight from the password.
    private static byte[] DecryptStandard(byte[] info, ReadOnlySpan<byte> blocks, string password)
    {
        const int HeaderLengthAt = 8;
        const int HeaderAt = 12;
        const int KeyBitsAt = HeaderAt + 16;
        const int Spins = 50_000;

        var saltAt = HeaderAt + BinaryPrimitives.ReadInt32LittleEndian(info.AsSpan(HeaderLengthAt)) + sizeof(int);
        var spun = Spin(HashAlgorithmName.SHA1, info[saltAt..(saltAt + AesBlock)], password, Spins);
        var hash = Hash(HashAlgorithmName.SHA1, [.. spun, .. LittleEndian(0)]);
        byte[] stretched = [.. Stretch(hash, 0x36), .. Stretch(hash, 0x5C)];

        using var aes = Aes.Create();
        aes.Key = stretched[..(BinaryPrimitives.ReadInt32LittleEndian(info.AsSpan(KeyBitsAt)) / 8)];
        return aes.DecryptEcb(blocks, PaddingMode.None);
    }

    private static byte[] Stretch(byte[] hash, byte filler)
    {
        const int Length = 64;
        var block = Enumerable.Range(0, Length).Select(i => (byte)(hash.ElementAtOrDefault(i) ^ filler));
        return Hash(HashAlgorithmName.SHA1, [.. block]);
    }

    private static byte[] Spin(HashAlgorithmName algorithm, byte[] salt, string password, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MostSpins);
        var hash = Hash(algorithm, [.. salt, .. Encoding.Unicode.GetBytes(password)]);
        for (var spin = 0; spin < count; spin++)
        {
            hash = Hash(algorithm, [.. LittleEndian(spin), .. hash]);
        }

        return hash;
    }

    // Cut short, or padded as the specification says.
    private static byte[] Fit(byte[] bytes, int length) =>
        [.. bytes.Concat(Enumerable.Repeat((byte)0x36, length)).Take(length)];

    private static byte[] Hash(HashAlgorithmName algorithm, byte[] bytes) =>
        CryptographicOperations.HashData(algorithm, bytes);

    private static byte[] LittleEndian(int number)
    {
        var bytes = new byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(bytes, number);
        return bytes;
    }

    private static HashAlgorithmName HashOf(XElement element) => new(Text(element, "hashAlgorithm"));

    private static byte[] Bytes(XElement element, string name) => Convert.FromBase64String(Text(element, name));

    private static int Number(XElement element, string name) =>
        int.Parse(Text(element, name), CultureInfo.InvariantCulture);

    private static string Text(XElement element, string name) => element.Attribute(name)?.Value ?? "";

    private static byte[] Read(RootStorage file, string name)
    {
        using var stream = file.OpenStream(name);
        using var content = new MemoryStream();
        stream.CopyTo(content);
        return content.ToArray();
    }
}
