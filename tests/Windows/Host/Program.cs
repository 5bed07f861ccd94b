// Runs `-Command <script>` or `-File <path> <arguments>` as pwsh does. PowerShell's console host does not start under
// Wine, so this opens a runspace of its own.
using System.Management.Automation;
using System.Management.Automation.Runspaces;
using System.Text;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var state = InitialSessionState.CreateDefault2();
state.ExecutionPolicy = Microsoft.PowerShell.ExecutionPolicy.Bypass;
using var shell = PowerShell.Create(state);

switch (args.SkipWhile(argument => argument is "-NoProfile" or "-NonInteractive").ToArray())
{
    case ["-Command", var script]:
        shell.AddScript(script);
        break;
    case ["-File", var path, .. var arguments]:
        shell.AddCommand(path).AddParameters(arguments);
        break;
    default:
        Console.Error.WriteLine("Usage: -Command <script> | -File <path> <arguments>");
        return 2;
}

using var output = new PSDataCollection<PSObject>();
output.DataAdded += (_, added) => Console.WriteLine(output[added.Index]);
shell.Streams.Information.DataAdded += (_, added) => Console.WriteLine(shell.Streams.Information[added.Index]);
shell.Streams.Error.DataAdded += (_, added) => Console.Error.WriteLine(shell.Streams.Error[added.Index]);
try
{
    shell.Invoke(input: null, output);
    return 0;
}
catch (RuntimeException exception)
{
    Console.Error.WriteLine(exception.ErrorRecord);
    return 1;
}
