using System.Management.Automation;
using RegularlyPS.Data;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// Loads SQLite and compiles the code that reads a database on another core, while PowerShell finishes the import. It
/// touches no file.
/// </summary>
public sealed class WarmUp : IModuleAssemblyInitializer
{
    // If SQLite cannot be loaded, the first command that needs it says so.
    public void OnImport() =>
        Task.Run(() =>
        {
            using var session = DatabaseSession.ForMissing("", Observer.Silent);
            return session.Household.Tasks.MostUrgentFirst(default).Count();
        });
}
