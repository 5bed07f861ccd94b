using System.Management.Automation;

namespace RegularlyPS.Commands.Common;

/// <summary>A cmdlet that works on the database in use.</summary>
public abstract class DatabaseCommand : RegularlyCommand
{
    private protected DatabaseCommand() { }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Database { get; set; }

    /// <summary>The database, unless a piped object names another.</summary>
    private protected DatabaseLocation Location =>
        field ??= Database is null
            ? DatabaseLocation.Ambient(Paths)
            : new(Paths.One(Database), DatabaseSource.Parameter);
}
