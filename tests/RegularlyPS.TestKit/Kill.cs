using System.Diagnostics;

namespace RegularlyPS.TestKit;

/// <summary>The stages of a write, as the files in its folder show them.</summary>
public enum WriteStage
{
    Start,

    /// <summary>The rollback journal exists: rows are being changed in memory.</summary>
    Journal,

    /// <summary>The super-journal exists: the commit has begun.</summary>
    Commit,

    /// <summary>The database file has begun to grow.</summary>
    Write,

    /// <summary>The super-journal is gone again.</summary>
    Committed,
}

public static class Kill
{
    /// <summary>Kills a writer as soon as the folder has so many files that match the pattern.</summary>
    public static void AtFiles(Process writer, string folder, string pattern, int count)
    {
        while (Directory.GetFiles(folder, pattern).Length < count && !writer.HasExited) { }

        writer.Kill();
        writer.WaitForExit();
    }

    /// <summary>Kills a writer so long after it reaches a stage. A script's loop is too slow to catch a commit.</summary>
    public static void At(Process writer, string database, WriteStage stage, double milliseconds)
    {
        var length = new FileInfo(database).Length;
        bool HasGrown() => new FileInfo(database).Length > length;
        bool IsCommitting() => Directory.GetFiles(Path.GetDirectoryName(database)!, "*-mj*").Length > 0;
        bool IsReached() =>
            stage switch
            {
                WriteStage.Start => true,
                WriteStage.Journal => File.Exists(database + "-journal"),
                WriteStage.Commit => IsCommitting(),
                WriteStage.Write => HasGrown(),
                _ => HasGrown() && !IsCommitting(),
            };

        while (!File.Exists(database + "-journal") && !IsReached() && !writer.WaitForExit(1)) { }

        while (!IsReached() && !writer.HasExited) { }

        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalMilliseconds < milliseconds; )
        {
            Thread.SpinWait(10);
        }

        writer.Kill();
        writer.WaitForExit();
    }
}
