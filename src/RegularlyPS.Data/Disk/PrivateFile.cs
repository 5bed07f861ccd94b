using System.Runtime.Versioning;
using System.Security.AccessControl;

namespace RegularlyPS.Data.Disk;

/// <summary>A database's history and copies tell as much as the database, so they are open to no more people.</summary>
internal static class PrivateFile
{
    private const UnixFileMode OwnerReadWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Creates an empty file. If <paramref name="like"/> is no file, it has the usual permissions.</summary>
    public static FileStream Create(string path, string? like)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows() && File.Exists(like))
        {
            options.UnixCreateMode = File.GetUnixFileMode(like) | OwnerReadWrite;
        }

        var stream = new FileStream(path, options);
        if (OperatingSystem.IsWindows() && File.Exists(like))
        {
            Narrow(path, like);
        }

        return stream;
    }

    /// <summary>Takes from an existing file the permissions that <paramref name="like"/> does not give.</summary>
    public static void Narrow(string path, string like)
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                CopyOwnAccessRules(like, path);
            }
            else
            {
                NarrowMode(path, allowed: File.GetUnixFileMode(like) | OwnerReadWrite);
            }
        }
        catch (SystemException)
        {
            // The file is another user's, or on a drive that has no permissions for single files.
        }
    }

    [UnsupportedOSPlatform("windows")]
    private static void NarrowMode(string path, UnixFileMode allowed)
    {
        var mode = File.GetUnixFileMode(path);
        if ((mode & allowed) != mode)
        {
            File.SetUnixFileMode(path, mode & allowed);
        }
    }

    // A file that inherits its rules from the folder is as private as any new file there.
    [SupportedOSPlatform("windows")]
    private static void CopyOwnAccessRules(string from, string to)
    {
        var rules = new FileInfo(from).GetAccessControl(AccessControlSections.Access);
        if (rules.AreAccessRulesProtected)
        {
            var copy = new FileSecurity();
            copy.SetSecurityDescriptorBinaryForm(rules.GetSecurityDescriptorBinaryForm(), AccessControlSections.Access);
            new FileInfo(to).SetAccessControl(copy);
        }
    }
}
