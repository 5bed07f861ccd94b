using RegularlyPS.Commands.Common;

namespace RegularlyPS.Commands.Databases;

/// <summary>For the cmdlets whose only input is the databases to work on.</summary>
internal static class PipedDatabases
{
    /// <summary>Throws if anything was piped that is neither a database nor a file.</summary>
    public static List<DatabaseLocation> Databases(this IReadOnlyList<Batch> batches)
    {
        var input = batches.SelectMany(batch => batch.Input);
        if (input.FirstOrDefault(item => item.Value is not (RegularlyDatabase or FileInfo)) is { } other)
        {
            throw other.IsNot("databases");
        }

        return [.. batches.Select(batch => batch.Database)];
    }
}
