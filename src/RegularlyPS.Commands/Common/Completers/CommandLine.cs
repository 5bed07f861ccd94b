using System.Collections;
using System.Diagnostics;
using System.Management.Automation;
using System.Management.Automation.Language;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data;
using RegularlyPS.Data.Recovery;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Completers;

/// <summary>
/// The files that a half-typed command line names. Nothing on the line is run: only strings and variables are read.
/// </summary>
internal sealed class CommandLine(CommandAst command, IDictionary bound)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly long _started = Stopwatch.GetTimestamp();

    private SessionState Session =>
        field ??= (SessionState)ScriptBlock.Create("$ExecutionContext.SessionState").Invoke()[0].BaseObject;

    private Paths Paths => field ??= new Paths(Session);

    /// <summary>The command's own -Path or -LiteralPath.</summary>
    public IEnumerable<string> Files
    {
        get
        {
            var path = Argument(command, "LiteralPath") ?? Argument(command, "Path");
            return path is null ? [] : Paths.Expand(path);
        }
    }

    /// <summary>Ends a wait for a lock, or a long read, rather than freeze the prompt.</summary>
    public void ThrowIfCancelled()
    {
        if (Stopwatch.GetElapsedTime(_started) > Patience)
        {
            throw new TimeoutException();
        }
    }

    /// <summary>
    /// The database of the command, or of the nearest one before it in the pipeline that names one, or else the one in
    /// use.
    /// </summary>
    public Household ReadHousehold() => Read(session => session.Household) ?? Household.Empty;

    /// <summary>Null if there is no such database, or it must not be opened.</summary>
    public T? Read<T>(Func<DatabaseSession, T> read)
        where T : class
    {
        var path = FindDatabase().Path;

        // A database with a journal is not opened: recovery from a killed write would create a file, which Tab must not
        // do.
        if (!File.Exists(path) || DeadJournal.MayLieBeside(path))
        {
            return null;
        }

        using var session = DatabaseSession.ForReading(
            path,
            Observer.Silent with
            {
                ThrowIfCancelled = ThrowIfCancelled,
            }
        );
        return read(session);
    }

    private DatabaseLocation FindDatabase()
    {
        var elements = (command.Parent as PipelineAst)?.PipelineElements ?? Enumerable.Empty<CommandBaseAst>();
        var upstream = elements.TakeWhile(element => element != command).OfType<CommandAst>();
        var named = upstream.Append(command).Reverse().Select(DatabaseOf).OfType<string>().FirstOrDefault();
        return named is null ? DatabaseLocation.Ambient(Paths) : new(Paths.One(named), DatabaseSource.Parameter);
    }

    private string? DatabaseOf(CommandAst element)
    {
        var name = element.GetCommandName() ?? "";
        var takesItAsPath = name.EndsWith("RegularlyDatabase", StringComparison.OrdinalIgnoreCase);
        return Argument(element, "Database") ?? (takesItAsPath ? Argument(element, "Path") : null);
    }

    private string? Argument(CommandAst element, string parameter)
    {
        var bindings = StaticParameterBinder.BindCommand(element, resolve: true).BoundParameters;
        if (bindings.TryGetValue(parameter, out var binding) && binding.Value is not null)
        {
            return Text(binding.Value);
        }

        return element == command ? bound[parameter]?.ToString() : null;
    }

    // An argument that cannot be read without running it throws: it is better to offer nothing than the names of
    // another database.
    private string? Text(Ast argument) =>
        argument switch
        {
            StringConstantExpressionAst constant => constant.Value,
            VariableExpressionAst variable => ValueOf(variable).ToString(),
            ExpandableStringExpressionAst text when HoldsOnlyVariables(text) => Session.InvokeCommand.ExpandString(
                text.Value
            ),
            MemberExpressionAst member and not InvokeMemberExpressionAst => ValueOf(member).ToString(),
            _ => throw new NotSupportedException(),
        };

    private static bool HoldsOnlyVariables(ExpandableStringExpressionAst text) =>
        text.NestedExpressions.All(nested => nested is VariableExpressionAst);

    private object ValueOf(VariableExpressionAst variable) =>
        Session.PSVariable.GetValue(variable.VariablePath.UserPath) ?? throw new NotSupportedException();

    private object ValueOf(MemberExpressionAst member)
    {
        if (
            member.Expression is not VariableExpressionAst variable
            || member.Member is not StringConstantExpressionAst name
        )
        {
            throw new NotSupportedException();
        }

        return PSObject.AsPSObject(ValueOf(variable)).Properties[name.Value].Value;
    }
}
