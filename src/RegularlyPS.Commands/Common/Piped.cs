using System.Collections;
using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Rows;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>One object from the pipeline, numbered from 1.</summary>
internal sealed class Piped(PSObject source, int number)
{
    public PSObject Source => source;

    public object Value => source.BaseObject;

    /// <summary>For messages. Our own objects and plain values need none: the message names them.</summary>
    public string? Place => IsRow ? new RowPlace(null, null, number).ToString() : null;

    /// <summary>A bag of named values, as opposed to one of our objects, a file or a plain value.</summary>
    public bool IsRow => Value is not (RegularlyObject or string or FileSystemInfo or ValueType);

    /// <summary>The database that the object is, or came from.</summary>
    public DatabaseLocation? Database => Value switch
    {
        RegularlyDatabase { Exists: false } unborn => new(unborn.Path, DatabaseSource.Default),
        RegularlyObject { DatabasePath: { } path } => new(path, DatabaseSource.Pipeline),
        FileInfo file => new(DatabaseLocation.RealPath(file.FullName), DatabaseSource.Pipeline),
        _ => null,
    };

    /// <summary>The value without PowerShell's wrapper, lists included.</summary>
    public static object? Unwrap(object? value) => (value is PSObject wrapped ? wrapped.BaseObject : value) switch
    {
        DBNull => null,
        object[] items => Array.ConvertAll(items, Unwrap),
        var plain => plain,
    };

    /// <summary>True for our object of this type, also after Select-Object or a trip through Export-Clixml.</summary>
    public bool Is<T>() => Value is T || (Value is PSCustomObject && source.TypeNames is [var name, ..] && name.EndsWith($".{typeof(T).FullName}", StringComparison.Ordinal));

    public bool Has(string property) => TryGet(property, out _);

    /// <summary>The property or key, or null if it is missing or blank.</summary>
    public object? Get(string property) => TryGet(property, out var value) && !Scalars.IsBlank(value) ? value : null;

    public string? GetText(string property) => Get(property) is { } value ? CellText.Unescape(Scalars.Text(value)) : null;

    /// <summary>The argument's value for one piped object: a script block is run with that object as <c>$_</c>.</summary>
    public static object? Evaluate(Piped? item, object? argument, string parameter)
    {
        if (Unwrap(argument) is not ScriptBlock block)
        {
            return Unwrap(argument);
        }

        var source = item?.Source ?? throw Problems.ConflictingArguments($"-{parameter} is a script block, which needs piped input for $_.").ToException();
        try
        {
            var results = block.InvokeWithContext(null, [new PSVariable("_", source)], source);
            return Unwrap(results.Count > 1 ? results.ToArray<object>() : results.FirstOrDefault());
        }
        catch (RuntimeException exception) when (exception is not PipelineStoppedException)
        {
            throw Problems.ScriptBlockFailed(parameter, source, exception.Message).ToException(exception);
        }
    }

    public ProblemException IsNot(string expected) => Problems.WrongInput(
        source,
        Value is FileSystemInfo ? "a file, not what is in it" : IsRow && !source.TypeNames[0].Contains("RegularlyPS.Regularly", StringComparison.Ordinal) ? "without the properties needed" : $"a {source.TypeNames[0]}",
        expected).ToException();

    private bool TryGet(string property, out object? value)
    {
        if (Value is IDictionary table)
        {
            var key = table.Keys.Cast<object>().FirstOrDefault(key => property.Equals(key.ToString(), StringComparison.OrdinalIgnoreCase));
            value = key is null ? null : Unwrap(table[key]);
            return key is not null;
        }

        var found = source.Properties[property];
        value = Unwrap(found?.Value);
        return found is not null;
    }
}
