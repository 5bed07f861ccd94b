using RegularlyPS.Domain.Households;

namespace RegularlyPS;

/// <summary>Why a database is the one in use.</summary>
public enum DatabaseSource
{
    Parameter,
    Pipeline,
    Environment,
    CurrentLocation,
    Default,
}

public sealed class RegularlyDatabase : RegularlyObject
{
    internal RegularlyDatabase(
        Household household,
        DatabaseSource source,
        bool exists,
        long completions,
        long changes,
        long formatVersion
    )
        : base(household.Path)
    {
        Source = source;
        Exists = exists;
        TaskCount = household.Tasks.Count;
        TagCount = household.Tags.Count;
        CompletionCount = completions;
        ChangeCount = changes;
        FormatVersion = formatVersion;
    }

    public string Path => DatabasePath!;

    public DatabaseSource Source { get; }

    /// <summary>False only for the default database before its first write.</summary>
    public bool Exists { get; }

    public int TaskCount { get; }

    public int TagCount { get; }

    public long CompletionCount { get; }

    /// <summary>How many changes can be undone.</summary>
    public long ChangeCount { get; }

    public long FormatVersion { get; }

    public override string ToString() => Path;
}
