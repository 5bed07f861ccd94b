using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace RegularlyPS.Loader;

/// <summary>Keeps the cmdlets' dependencies apart from whatever else the session has loaded.</summary>
public sealed class ModuleContext : AssemblyLoadContext
{
    private static readonly string Folder = Path.GetDirectoryName(typeof(ModuleContext).Assembly.Location)!;
    private static readonly ModuleContext Instance = new();

    private ModuleContext()
        : base("RegularlyPS")
    {
    }

    /// <summary>The assembly that holds the cmdlets. It is loaded once for all runspaces.</summary>
    public static Assembly LoadCommands() => Instance.LoadFromAssemblyName(new AssemblyName("RegularlyPS.Commands"));

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        // Domain is the session's own copy, so that scripts can name its types.
        if (assemblyName.Name == "RegularlyPS.Domain")
        {
            return null;
        }

        var path = Path.Combine(Folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    // PowerShell does not probe runtimes/ for a module's native libraries.
    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        var (system, file) =
            OperatingSystem.IsWindows() ? ("win", $"{unmanagedDllName}.dll")
            : OperatingSystem.IsMacOS() ? ("osx", $"lib{unmanagedDllName}.dylib")
            : (IsMusl ? "linux-musl" : "linux", $"lib{unmanagedDllName}.so");
        var processor = RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "arm64" : "x64";
        var path = Path.Combine(Folder, "runtimes", $"{system}-{processor}", "native", file);
        return File.Exists(path) ? LoadUnmanagedDllFromPath(path) : 0;
    }

    private static bool IsMusl =>
        RuntimeInformation.RuntimeIdentifier.Contains("musl", StringComparison.Ordinal)
        || RuntimeInformation.RuntimeIdentifier.StartsWith("alpine", StringComparison.Ordinal);
}
