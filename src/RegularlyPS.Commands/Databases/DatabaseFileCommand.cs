using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;

namespace RegularlyPS.Commands.Databases;

/// <summary>A cmdlet that acts on whole database files: those named or piped, else the one in use.</summary>
public abstract class DatabaseFileCommand : RegularlyCommand
{
    private readonly List<DatabaseLocation> _databases = [];

    private protected DatabaseFileCommand() { }

    [
        Parameter(Position = 0, ParameterSetName = nameof(Path)),
        Alias("Database"),
        ValidateNotNullOrEmpty,
        SupportsWildcards
    ]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath)), Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject)), NoCompleter]
    public PSObject? InputObject { get; set; }

    private protected abstract void Process(DatabaseLocation database);

    private protected sealed override void Process()
    {
        if (InputObject is not null)
        {
            Try(() => _databases.AddRange(Locate(new Piped(InputObject, _databases.Count + 1))));
        }
        else if (Path is null && LiteralPath is null)
        {
            _databases.Add(DatabaseLocation.Ambient(Paths));
        }
        else
        {
            _databases.AddRange(Named(Paths.Files(Path, LiteralPath)));
        }
    }

    private protected sealed override void End()
    {
        foreach (var database in _databases.DistinctBy(database => database.Path, Paths.Comparer))
        {
            Try(() => Process(database));
        }
    }

    private static IEnumerable<DatabaseLocation> Named(IEnumerable<string> paths) =>
        paths.Select(path => new DatabaseLocation(path, DatabaseSource.Parameter));

    private IEnumerable<DatabaseLocation> Locate(Piped item)
    {
        if (item.Database is { } database)
        {
            return [database];
        }

        if (item.Value is string pattern)
        {
            return Named(Paths.Expand(pattern));
        }

        var path = item.GetText("PSPath") ?? item.GetText("Path") ?? item.GetText("FullName");
        return path is null ? throw item.IsNot("database files, or their paths") : Named([Paths.Literal(path)]);
    }
}
