using RegularlyPS.Data;
using RegularlyPS.Data.Disk;
using RegularlyPS.Data.OtherApps.Loop;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.OtherApps;
using RegularlyPS.Files.OtherApps.LastGlance;

namespace RegularlyPS.Commands.OtherApps;

/// <summary>The apps whose backups we read and write.</summary>
internal sealed class KnownApps(Action throwIfCancelled)
{
    // A million completions take 230 MB in lastGLANCE's form.
    private const int LargestBackupInMegabytes = 250;
    private const long Megabyte = 1024 * 1024;

    private readonly IOtherApp[] _apps =
    [
        new LoopApp(Observer.CancelledBy(throwIfCancelled)),
        new LastGlanceApp(Observer.CancelledBy(throwIfCancelled)),
    ];

    public IOtherApp Named(string name) =>
        _apps.Single(app => app.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The content decides whose backup it is. Null if it is nobody's.</summary>
    public AppBackup? TryRead(string path, Remarks remarks)
    {
        FileWork.RequireFile(path);
        return new FileInfo(path).Length switch
        {
            0 => null,
            > LargestBackupInMegabytes * Megabyte => throw Problems
                .AppBackupTooLarge(path, LargestBackupInMegabytes)
                .ToException(),
            _ => _apps.Select(app => app.TryRead(path, remarks)).FirstOrDefault(backup => backup is not null),
        };
    }
}
