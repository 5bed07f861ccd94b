using System.Collections.ObjectModel;
using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Host;
using System.Management.Automation.Runspaces;
using System.Security;

namespace RegularlyPS.TestKit;

/// <summary>A PowerShell host that records what it is shown, and has the test answer its prompts.</summary>
public sealed class ScriptedHost : PSHost
{
    private readonly Screen _screen;

    private ScriptedHost(Func<string, string>? answer) => _screen = new Screen(answer);

    public override string Name => nameof(ScriptedHost);

    public override Version Version { get; } = new(1, 0);

    public override Guid InstanceId { get; } = Guid.NewGuid();

    public override PSHostUserInterface UI => _screen;

    public override CultureInfo CurrentCulture => CultureInfo.CurrentCulture;

    public override CultureInfo CurrentUICulture => CultureInfo.CurrentUICulture;

    /// <summary>The lines and prompts shown, then the output, then the ids of errors.</summary>
    public static string[] Run(string script, Func<string, string>? answer)
    {
        var host = new ScriptedHost(answer);
        using var runspace = RunspaceFactory.CreateRunspace(host);
        runspace.Open();
        using var shell = PowerShell.Create();
        shell.Runspace = runspace;
        var running = shell.AddScript(script).BeginInvoke();

        // The answer is a script block, which has to run on the test's own thread.
        while (!running.AsyncWaitHandle.WaitOne(10))
        {
            host._screen.AnswerPending();
        }

        var output = shell.EndInvoke(running).Select(item => $"{item}");
        return
        [
            .. host._screen.Lines,
            .. output,
            .. shell.Streams.Error.Select(error => $"Error: {error.FullyQualifiedErrorId.Split(',')[0]}"),
        ];
    }

    public override void SetShouldExit(int exitCode) => throw new NotSupportedException();

    public override void EnterNestedPrompt() => throw new NotSupportedException();

    public override void ExitNestedPrompt() => throw new NotSupportedException();

    public override void NotifyBeginApplication() => throw new NotSupportedException();

    public override void NotifyEndApplication() => throw new NotSupportedException();

    private sealed class Screen(Func<string, string>? answer) : PSHostUserInterface
    {
        private Task<string>? _pending;

        public List<string> Lines { get; } = [];

        public override PSHostRawUserInterface? RawUI => null;

        public void AnswerPending() => Interlocked.Exchange(ref _pending, null)?.RunSynchronously();

        public override int PromptForChoice(
            string caption,
            string message,
            Collection<ChoiceDescription> choices,
            int defaultChoice
        )
        {
            Lines.Add($"Prompt: {message}");
            var reply = new Task<string>(() => answer?.Invoke(message) ?? "Yes");
            _pending = reply;
            return choices
                .Select(choice => choice.Label.Replace("&", "", StringComparison.Ordinal))
                .ToList()
                .IndexOf(reply.Result);
        }

        public override void WriteLine(string value) => Lines.Add(value);

        public override void Write(string value) => Lines.Add(value);

        public override void Write(ConsoleColor foregroundColor, ConsoleColor backgroundColor, string value) =>
            Lines.Add(value);

        public override void WriteErrorLine(string value) => Lines.Add(value);

        public override void WriteDebugLine(string message) => Lines.Add($"Debug: {message}");

        public override void WriteVerboseLine(string message) => Lines.Add($"Verbose: {message}");

        public override void WriteWarningLine(string message) => Lines.Add($"Warning: {message}");

        public override void WriteProgress(long sourceId, ProgressRecord record) =>
            Lines.Add($"Progress: {record.RecordType}");

        public override string ReadLine() => throw new NotSupportedException();

        public override SecureString ReadLineAsSecureString() => throw new NotSupportedException();

        public override Dictionary<string, PSObject> Prompt(
            string caption,
            string message,
            Collection<FieldDescription> descriptions
        ) => throw new NotSupportedException();

        public override PSCredential PromptForCredential(
            string caption,
            string message,
            string userName,
            string targetName
        ) => throw new NotSupportedException();

        public override PSCredential PromptForCredential(
            string caption,
            string message,
            string userName,
            string targetName,
            PSCredentialTypes allowedCredentialTypes,
            PSCredentialUIOptions options
        ) => throw new NotSupportedException();
    }
}
