using System.Diagnostics;
using System.Management.Automation;
using System.Runtime.InteropServices;
using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Commands.Common;

/// <summary>
/// What every cmdlet shares: errors, progress and Ctrl+C. A <see cref="ProblemException"/> that reaches it ends the
/// command.
/// </summary>
public abstract class RegularlyCommand : PSCmdlet
{
    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(250);

    private long _started;
    private TimeSpan _nextProgress;
    private bool _showsProgress;

    private protected RegularlyCommand() { }

    /// <summary>Read once, so that a command that runs over midnight agrees with itself.</summary>
    internal DateOnly Today { get; } = DateOnly.FromDateTime(DateTime.Now);

    internal Paths Paths => field ??= new Paths(SessionState);

    /// <summary>True if any error would end this command.</summary>
    internal bool StopsOnError =>
        Preference<ActionPreference>("ErrorAction", "ErrorActionPreference") == ActionPreference.Stop;

    private bool IsDebugging => LanguagePrimitives.IsTrue(MyInvocation.BoundParameters.GetValueOrDefault("Debug"));

    internal bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>A common parameter's value, or else that of its preference variable.</summary>
    internal T? Preference<T>(string parameter, string variable)
    {
        var given = MyInvocation.BoundParameters.GetValueOrDefault(parameter) ?? GetVariableValue(variable);
        return LanguagePrimitives.TryConvertTo(given, out T value) ? value : default;
    }

    /// <summary>Under -Debug alone, PowerShell would stop at every verbose message to ask whether to go on.</summary>
    internal new void WriteVerbose(string text)
    {
        if (IsDebugging && !IsBound("Verbose"))
        {
            WriteDebug(text);
        }
        else
        {
            base.WriteVerbose(text);
        }
    }

    /// <summary>Under -Debug alone, PowerShell would also stop at every warning.</summary>
    internal new void WriteWarning(string text)
    {
        if (IsDebugging && !IsBound("WarningAction"))
        {
            Host.UI.WriteWarningLine(text);
        }
        else
        {
            base.WriteWarning(text);
        }
    }

    /// <summary>
    /// Shows a line as Write-Host does: it stays out of the pipeline, and <c>6&gt;$null</c> hides it.
    /// </summary>
    internal void Tell(string text) => WriteInformation(new HostInformationMessage { Message = text }, ["PSHOST"]);

    /// <summary>Writes a non-terminating error.</summary>
    internal void Report(Problem problem) => WriteError(ToRecord(problem.ToException()));

    internal void Report(Remarks remarks)
    {
        foreach (var warning in remarks.Warnings)
        {
            WriteWarning(warning);
        }

        foreach (var problem in remarks.Errors)
        {
            Report(problem);
        }
    }

    /// <summary>Does the work on one item or file. Its problem is reported, and the command goes on.</summary>
    internal void Try(Action work)
    {
        try
        {
            work();
        }
        catch (ProblemException exception)
        {
            WriteError(ToRecord(exception));
        }
    }

    /// <summary>Downstream commands run at once, so no file may be open.</summary>
    internal void Emit(IEnumerable<object> objects)
    {
        EndProgress();
        foreach (var item in objects)
        {
            WriteObject(item);
        }
    }

    /// <summary>Call often in long work: it obeys Ctrl+C. After a second it also shows progress.</summary>
    internal void ThrowIfCancelled()
    {
        if (Stopping)
        {
            throw new PipelineStoppedException();
        }

        var elapsed = Stopwatch.GetElapsedTime(_started);
        if (elapsed > _nextProgress)
        {
            _nextProgress = elapsed + ProgressInterval;
            _showsProgress = true;
            WriteProgress(
                new ProgressRecord(0, MyInvocation.MyCommand.Name, $"Working for {(int)elapsed.TotalSeconds} s")
            );
        }
    }

    protected sealed override void BeginProcessing() => Run(Begin);

    protected sealed override void ProcessRecord() => Run(Process);

    protected sealed override void EndProcessing() => Run(End);

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    private static ErrorRecord ToRecord(ProblemException exception) =>
        new(
            exception,
            exception.Problem.Id,
            Enum.Parse<ErrorCategory>(exception.Problem.Kind.ToString()),
            exception.Problem.Target
        );

    private void Run(Action stage)
    {
        _started = Stopwatch.GetTimestamp();
        _nextProgress = QuietTime;
        try
        {
            stage();
            EndProgress();
        }
        catch (ProblemException exception)
        {
            EndProgress();
            ThrowTerminatingError(ToRecord(exception));
        }
        catch (Exception exception) when (!IsPowerShells(exception))
        {
            EndProgress();
            var problem = exception.GetBaseException() switch
            {
                OutOfMemoryException => Problems.OutOfMemory(),
                DllNotFoundException => Problems.UnsupportedPlatform(RuntimeInformation.RuntimeIdentifier),
                _ => Problems.UnexpectedFailure(),
            };
            ThrowTerminatingError(ToRecord(problem.ToException(exception)));
        }
    }

    // PowerShell stops pipelines and refuses prompts by exceptions of its own, which must reach it as they are.
    private static bool IsPowerShells(Exception exception) => exception.GetType().Assembly == typeof(PSCmdlet).Assembly;

    private void EndProgress()
    {
        if (_showsProgress)
        {
            _showsProgress = false;
            WriteProgress(
                new ProgressRecord(0, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed }
            );
        }
    }
}
