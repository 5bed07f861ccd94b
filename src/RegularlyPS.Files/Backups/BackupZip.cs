using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.Checksum;
using ICSharpCode.SharpZipLib.Zip;
using RegularlyPS.Data;
using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files.Backups;

/// <summary>
/// A file in a backup. It is held in memory, so that nothing lies unencrypted beside an encrypted zip.
/// </summary>
internal sealed record ZippedFile(string Name, byte[] Content);

/// <summary>An ordinary zip. With a password it has WinZip's AES encryption, which 7-Zip opens too.</summary>
internal static class BackupZip
{
    private const int AesKeyBits = 256;

    // A database of a million log rows has 30 MB.
    private const long LargestFile = 1L << 30;

    public static void Write(Stream stream, IEnumerable<ZippedFile> files, string? password)
    {
        using var zip = new ZipOutputStream(stream) { IsStreamOwner = false, Password = password };
        foreach (var file in files)
        {
            var entry = new ZipEntry(file.Name)
            {
                Size = file.Content.Length,
                IsUnicodeText = true,
                AESKeySize = password is null ? 0 : AesKeyBits,
            };
            zip.PutNextEntry(entry);
            zip.Write(file.Content);
            zip.CloseEntry();
        }

        zip.Finish();
    }

    /// <summary>The files in a zip, each checked against its checksum.</summary>
    /// <param name="choose">Given the names of all files, gives those to read.</param>
    public static IReadOnlyList<ZippedFile> Read(
        string path,
        string? password,
        Func<IReadOnlyList<string>, IEnumerable<string>> choose,
        Observer observer
    )
    {
        using var stream = Open(path, observer);
        try
        {
            using var zip = new ZipFile(stream, leaveOpen: true) { Password = password };
            var entries = zip.Cast<ZipEntry>().Where(entry => entry.IsFile).ToList();
            var names = choose([.. entries.Select(entry => entry.Name)]);
            return [.. names.Select(name => Extract(zip, entries.First(entry => entry.Name == name), path, password))];
        }
        catch (OutOfMemoryException exception)
        {
            throw Problems.BackupNeedsMemory(path).ToException(exception);
        }
        catch (Exception exception) when (IsAboutContent(exception))
        {
            var problem = StartsLikeZip(stream)
                ? Problems.BackupDamaged(path, "a part of it is missing or has changed")
                : Problems.NotBackup(path, "it is not a zip file");
            throw problem.ToException(exception);
        }
    }

    private static FileStream Open(string path, Observer observer)
    {
        FileWork.RequireFile(path);
        try
        {
            return FileWork.OpenToRead(path, observer);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw Problems.FileUnreadable(path, FileFailure.Describe(exception)).ToException(exception);
        }
    }

    private static ZippedFile Extract(ZipFile zip, ZipEntry entry, string path, string? password)
    {
        if (entry.IsCrypted && password is null)
        {
            throw Problems.PasswordRequired(path).ToException();
        }

        if (entry.Size is < 0 or > LargestFile)
        {
            throw Problems.NotBackup(path, $"'{entry.Name}' in it is too large for a database").ToException();
        }

        var content = new byte[entry.Size];
        using var input = OpenEntry(zip, entry, path);
        input.ReadExactly(content);

        // Reaching the end makes the library check an encrypted entry's authentication code.
        var isWhole = input.ReadByte() < 0 && (entry.AESKeySize > 0 || ChecksumOf(content) == entry.Crc);
        if (!isWhole)
        {
            throw Problems.BackupDamaged(path, $"'{entry.Name}' in it has changed").ToException();
        }

        return new ZippedFile(entry.Name, content);
    }

    // The library tells a wrong password from other failures by its message alone.
    private static Stream OpenEntry(ZipFile zip, ZipEntry entry, string path)
    {
        try
        {
            return zip.GetInputStream(entry);
        }
        catch (ZipException exception) when (exception.Message.StartsWith("Invalid password", StringComparison.Ordinal))
        {
            throw Problems.WrongPassword(path).ToException(exception);
        }
    }

    private static long ChecksumOf(byte[] content)
    {
        var checksum = new Crc32();
        checksum.Update(content);
        return checksum.Value;
    }

    // On bytes that it does not expect, the library fails in many ways besides its own.
    private static bool IsAboutContent(Exception exception) => exception is SharpZipBaseException or SystemException;

    private static bool StartsLikeZip(Stream stream)
    {
        stream.Position = 0;
        return stream.ReadByte() == 'P' && stream.ReadByte() == 'K';
    }
}
