using System.Collections;
using System.Diagnostics;
using System.Management.Automation;
using System.Management.Automation.Language;
using RegularlyPS.Commands.Common;
using RegularlyPS.Data;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Commands.Completers;

/// <summary>The files that a half-typed command line names. Nothing on the line is run: only strings and variables are read.</summary>
internal sealed class CommandLine(CommandAst command, IDictionary bound)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly long _started = Stopwatch.GetTimestamp();

    private SessionState Session =>
        field ??= (SessionState)ScriptBlock.Create("$ExecutionContext.SessionState").Invoke()[0].BaseObject;

    private Paths Paths => field ??= new Paths(Session);

    /// <summary>The command's own -Path or -LiteralPath.</summary>
    public IEnumerable<string> Files =>
        (Argument(command, "LiteralPath") ?? Argument(command, "Path")) is { } path ? Paths.Expand(path) : [];

    /// <summary>Ends a wait for a lock, or a long read, rather than freeze the prompt.</summary>
    public void Pulse()
    {
        if (Stopwatch.GetElapsedTime(_started) > Patience)
        {
            throw new TimeoutException();
        }
    }

    /// <summary>The database of the command, or of the nearest one before it in the pipeline that names one, or else the one in use.</summary>
    public Household ReadHousehold()
    {
        var pipeline = (command.Parent as PipelineAst)
            ?.PipelineElements.TakeWhile(element => element != command)
            .OfType<CommandAst>()
            ?? [];
        var named = pipeline
            .Append(command)
            .Reverse()
            .Select(each =>
                Argument(each, "Database")
                ?? (
                    each.GetCommandName()?.EndsWith("RegularlyDatabase", StringComparison.OrdinalIgnoreCase) == true
                        ? Argument(each, "Path")
                        : null
                )
            )
            .FirstOrDefault(path => path is not null);
        var path = (
            named is null ? DatabaseLocation.Ambient(Paths) : new(Paths.One(named), DatabaseSource.Parameter)
        ).Path;

        // Recovering from a killed write would create a file.
        if (!File.Exists(path) || DeadJournal.MayLieBeside(path))
        {
            return Household.Empty;
        }

        using var session = DatabaseSession.ForReading(path, Observer.Silent with { Pulse = Pulse });
        return session.Household;
    }

    private string? Argument(CommandAst of, string parameter) =>
        StaticParameterBinder.BindCommand(of, resolve: true).BoundParameters.TryGetValue(parameter, out var binding)
        && binding.Value is not null
            ? Text(binding.Value)
        : of == command ? bound[parameter]?.ToString()
        : null;

    private string? Text(Ast argument) =>
        argument switch
        {
            StringConstantExpressionAst constant => constant.Value,
            VariableExpressionAst variable => Session.PSVariable.GetValue(variable.VariablePath.UserPath)?.ToString()
                ?? throw new NotSupportedException(),
            ExpandableStringExpressionAst text
                when text.NestedExpressions.All(nested => nested is VariableExpressionAst) =>
                Session.InvokeCommand.ExpandString(text.Value),
            MemberExpressionAst
            {
                Expression: VariableExpressionAst variable,
                Member: StringConstantExpressionAst member
            }
            and not InvokeMemberExpressionAst => PSObject
                .AsPSObject(Session.PSVariable.GetValue(variable.VariablePath.UserPath))
                .Properties[member.Value]
                .Value.ToString(),

            // Better to offer nothing than the names of another database.
            _ => throw new NotSupportedException(),
        };
}
