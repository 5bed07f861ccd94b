using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace RegularlyPS.Data.Disk;

/// <summary>
/// A file's history, copies and next version hold the same private data as the file, so they get its permissions.
/// </summary>
internal static class PrivateFile
{
    private const UnixFileMode OwnerReadWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    /// <summary>Creates an empty file. If <paramref name="like"/> is no file, it has the usual permissions.</summary>
    public static FileStream Create(string path, string? like)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite };
        if (!OperatingSystem.IsWindows() && File.Exists(like))
        {
            // Until its permissions are set, nobody else can open it.
            options.UnixCreateMode = OwnerReadWrite;
        }

        var stream = new FileStream(path, options);
        if (File.Exists(like))
        {
            Restrict(path, like, isNew: true);
        }

        return stream;
    }

    /// <summary>Takes from an existing file the permissions that <paramref name="like"/> does not give.</summary>
    public static void Narrow(string path, string like) => Restrict(path, like, isNew: false);

    private static void Restrict(string path, string like, bool isNew)
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                CopyOwnAccessRules(like, path);
                return;
            }

            var (mode, allowed) = (File.GetUnixFileMode(path), File.GetUnixFileMode(like) | OwnerReadWrite);
            var wanted = isNew ? allowed : mode & allowed;
            if (wanted != mode)
            {
                File.SetUnixFileMode(path, wanted);
            }
        }
        catch (SystemException)
        {
            // The file is another user's, or on a drive that has no permissions for single files.
        }
    }

    // A file that inherits its rules from the folder is as private as any new file there.
    [SupportedOSPlatform("windows")]
    private static void CopyOwnAccessRules(string from, string to)
    {
        var rules = new FileInfo(from).GetAccessControl(AccessControlSections.Access);
        var ownRules = rules.GetAccessRules(includeExplicit: true, includeInherited: false, typeof(SecurityIdentifier));
        if (rules.AreAccessRulesProtected || ownRules.Count > 0)
        {
            var copy = new FileSecurity();
            copy.SetSecurityDescriptorBinaryForm(rules.GetSecurityDescriptorBinaryForm(), AccessControlSections.Access);
            new FileInfo(to).SetAccessControl(copy);
        }
    }
}
