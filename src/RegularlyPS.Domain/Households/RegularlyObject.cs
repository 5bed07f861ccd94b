namespace RegularlyPS;

/// <summary>
/// An object that a cmdlet emits. It knows its database, though not as a property that Export-Csv would show.
/// </summary>
public abstract class RegularlyObject
{
    private protected RegularlyObject(string? databasePath) => DatabasePath = databasePath;

    internal string? DatabasePath { get; }

    /// <summary>The task that the object stands for when it is piped to a cmdlet that chooses tasks, if any.</summary>
    internal virtual (long Id, string Name)? ChosenTask => null;
}
