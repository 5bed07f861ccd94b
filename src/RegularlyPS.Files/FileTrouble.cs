using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Files;

/// <summary>Waits for a file that another program holds for a moment.</summary>
internal static class FileTrouble
{
    // A sync client or a virus scanner lets go within this time. Excel does not.
    private const int PatienceInMilliseconds = 3000;
    private const int PauseInMilliseconds = 50;

    /// <summary>Does the work, trying again for a short while if another program holds the file.</summary>
    public static T Patiently<T>(Func<T> work)
    {
        var end = Environment.TickCount64 + PatienceInMilliseconds;
        while (true)
        {
            try
            {
                return work();
            }
            catch (IOException exception) when (FileFailure.IsHeld(exception) && Environment.TickCount64 < end)
            {
                Thread.Sleep(PauseInMilliseconds);
            }
        }
    }

    /// <summary>Opens the file even while Excel shows it, and so has it open for writing.</summary>
    public static FileStream OpenToRead(string path) =>
        Patiently(() => File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
}
