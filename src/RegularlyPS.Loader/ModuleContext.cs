using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace RegularlyPS.Loader;

/// <summary>Keeps the cmdlets' dependencies apart from whatever else the session has loaded.</summary>
public sealed class ModuleContext : AssemblyLoadContext
{
    private static readonly string Folder = Path.GetDirectoryName(typeof(ModuleContext).Assembly.Location)!;
    private static readonly string PlatformFolder = Path.Combine(Folder, "runtimes", Platform);
    private static readonly ModuleContext Instance = new();

    // Domain goes into the session's own context, so that scripts can name its types.
    private readonly Assembly _domain = Default.LoadFromAssemblyPath(Find("RegularlyPS.Domain")!);

    private ModuleContext()
        : base("RegularlyPS") { }

    private static string Platform =>
        (
            OperatingSystem.IsWindows() ? "win"
            : OperatingSystem.IsMacOS() ? "osx"
            : IsMusl ? "linux-musl"
            : "linux"
        ) + $"-{RuntimeInformation.ProcessArchitecture}".ToLowerInvariant();

    private static bool IsMusl =>
        RuntimeInformation.RuntimeIdentifier.Contains("musl", StringComparison.Ordinal)
        || RuntimeInformation.RuntimeIdentifier.StartsWith("alpine", StringComparison.Ordinal);

    /// <summary>The assembly that holds the cmdlets. It is loaded once for all runspaces.</summary>
    public static Assembly LoadCommands() => Instance.LoadFromAssemblyName(new AssemblyName("RegularlyPS.Commands"));

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name == "RegularlyPS.Domain" ? _domain
        : Find(assemblyName.Name) is { } path ? LoadFromAssemblyPath(path)
        : null;

    // PowerShell does not probe runtimes/ for a module's native libraries.
    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        var file =
            OperatingSystem.IsWindows() ? $"{unmanagedDllName}.dll"
            : OperatingSystem.IsMacOS() ? $"lib{unmanagedDllName}.dylib"
            : $"lib{unmanagedDllName}.so";
        var path = Path.Combine(PlatformFolder, "native", file);
        return File.Exists(path) ? LoadUnmanagedDllFromPath(path) : 0;
    }

    // An image that is precompiled for this platform starts sooner than the portable one.
    private static string? Find(string? name) =>
        Array.Find(
            [Path.Combine(PlatformFolder, "lib", $"{name}.dll"), Path.Combine(Folder, $"{name}.dll")],
            File.Exists
        );
}
