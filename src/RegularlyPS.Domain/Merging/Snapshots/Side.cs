namespace RegularlyPS.Domain.Merging;

/// <summary>One file of a merge.</summary>
internal sealed record Side(string Path, Snapshot Rows)
{
    /// <summary>What the output calls the file.</summary>
    public string Name { get; init; } = System.IO.Path.GetFileName(Path);

    /// <summary>The same for all exports of one phone, even if its app puts the date into each file's name.</summary>
    public string Source => QuadrantTwoDo.WithoutDate(Path);

    public bool IsOfQuadrantTwoDo => QuadrantTwoDo.IsExport(Path);

    public bool IsPreferred { get; init; }

    /// <summary>The tables and columns that the file has beyond the app's.</summary>
    public IReadOnlyList<string> Extras { get; init; } = [];

    /// <summary>What was done to its markers on the phone, which the rows no longer show.</summary>
    public IReadOnlyList<string> MarkerEdits { get; init; } = [];

    /// <summary>Who is credited with its new completions.</summary>
    public string? Owner { get; init; }

    /// <summary>The ids of the log entries to credit to <see cref="Owner"/> if the file has no base.</summary>
    public IReadOnlySet<long>? OwnEntries { get; init; }

    /// <summary>For a file that we wrote over an export, the fingerprint of that export.</summary>
    public long? StandsFor { get; init; }

    /// <summary>The file is the destination of other merges, so it bears stamps that are not ours.</summary>
    public bool StampsItself { get; init; }

    /// <summary>When the file was last written, if a trip has looked.</summary>
    public DateTimeOffset? FileTime { get; init; }

    /// <summary>The date in its name is later than that of its phone's last export.</summary>
    public bool IsDatedLater { get; init; }

    public Origin Origin => new(Path, Name);
}

/// <summary>A file, as the output of a merge names it.</summary>
internal sealed record Origin(string Path, string Name);
