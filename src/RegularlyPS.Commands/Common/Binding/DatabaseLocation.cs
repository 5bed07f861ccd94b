namespace RegularlyPS.Commands.Common;

/// <summary>A database's path, and where that path came from: a parameter, the pipeline or a default.</summary>
internal sealed record DatabaseLocation
{
    private const string FileName = "regularly.db";

    public DatabaseLocation(string fullPath, DatabaseSource source)
    {
        Path = source == DatabaseSource.Pipeline ? fullPath : Paths.FollowLinks(fullPath);
        Source = source;
    }

    public string Path { get; }

    public DatabaseSource Source { get; }

    /// <summary>The default database is empty until the first write creates it. Any other must exist.</summary>
    public bool IsMissingDefault => Source == DatabaseSource.Default && !File.Exists(Path);

    /// <summary>The database when neither a parameter nor the input names one.</summary>
    public static DatabaseLocation Ambient(Paths paths)
    {
        var named = Environment.GetEnvironmentVariable("REGULARLYPS_DATABASE");
        if (!string.IsNullOrWhiteSpace(named))
        {
            return new(paths.One(named), DatabaseSource.Environment);
        }

        var here = System.IO.Path.Combine(paths.CurrentFolder, FileName);
        return File.Exists(here) ? new(here, DatabaseSource.CurrentLocation) : Default();
    }

    /// <summary>The database in the user's data folder.</summary>
    public static DatabaseLocation Default()
    {
        var localData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return new(System.IO.Path.Combine(localData, "RegularlyPS", FileName), DatabaseSource.Default);
    }

    /// <summary>True if the object came from this database, so that its id means something here.</summary>
    public bool IsHomeOf(RegularlyObject item) => Paths.Comparer.Equals(Path, item.DatabasePath);

    /// <summary>True if the object, or the one that it is a copy of, is known to come from another database.</summary>
    public bool IsForeign(Piped item) => item.Original is { } original && !IsHomeOf(original);
}
