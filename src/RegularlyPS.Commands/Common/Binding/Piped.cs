using System.Collections;
using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>One object from the pipeline, numbered from 1.</summary>
internal sealed class Piped(PSObject source, int number)
{
    private bool? _isTag;

    public PSObject Source => source;

    public object Value => source.BaseObject;

    /// <summary>For messages. Our own objects and plain values need none: the message names them.</summary>
    public string? Place => IsRow ? new RowPlace(null, null, number).ToString() : null;

    /// <summary>A bag of named values, as opposed to one of our objects, a file or a plain value.</summary>
    public bool IsRow => Value is not (RegularlyObject or string or FileSystemInfo or ValueType);

    /// <summary>The database that the object is, or came from.</summary>
    public DatabaseLocation? Database =>
        Value switch
        {
            RegularlyDatabase { Exists: false } unborn => new(unborn.Path, DatabaseSource.Default),
            FileInfo file => new(DatabaseLocation.RealPath(file.FullName), DatabaseSource.Pipeline),
            _ => Original?.DatabasePath is { } path ? new(path, DatabaseSource.Pipeline) : null,
        };

    /// <summary>Our object itself, or the task that Select-Object copied along with its Tags.</summary>
    public RegularlyObject? Original =>
        Value as RegularlyObject ?? (OwnType is null ? null : (Get(nameof(RegularlyTask.Tags)) as TagList)?.Holder);

    /// <summary>The name of our type that this is, also after Select-Object or a trip through Export-Clixml.</summary>
    public string? OwnType { get; } =
        source.BaseObject switch
        {
            RegularlyObject own => own.GetType().Name,
            PSCustomObject
                when source.TypeNames is [var name, ..]
                    && name.Contains(".RegularlyPS.Regularly", StringComparison.Ordinal) => name[
                (name.LastIndexOf('.') + 1)..
            ],
            _ => null,
        };

    /// <summary>A tag in any form, even one that has been through a CSV file.</summary>
    public bool IsTag =>
        _isTag ??=
            OwnType is nameof(RegularlyTag)
            || (OwnType is null && IsRow && !ImportedRows.IsImported(source) && Has(nameof(RegularlyTag.TaskCount)));

    /// <summary>False for our objects whose Id or Name is not a task's.</summary>
    public bool MayBeTask =>
        !IsTag
        && (
            OwnType
                is null
                    or nameof(RegularlyTask)
                    or nameof(RegularlyStatistics)
                    or nameof(RegularlyOccurrence)
                    or nameof(RegularlyCompletion)
            || Has("TaskId")
        );

    /// <summary>The value without PowerShell's wrapper, lists included.</summary>
    public static object? Unwrap(object? value) =>
        (value is PSObject wrapped ? wrapped.BaseObject : value) switch
        {
            DBNull => null,
            object[] items => Array.ConvertAll(items, Unwrap),
            var plain => plain,
        };

    /// <summary>As <see cref="Unwrap"/>, but a number that was typed as <c>007</c> or <c>1.50</c> is that text.</summary>
    public static object? AsTyped(object? argument) =>
        (argument, Unwrap(argument)) switch
        {
            (PSObject typed, { } number)
                when Scalars.Number(number) is not null
                    && LanguagePrimitives.ConvertTo<string>(typed) is var text
                    && text != LanguagePrimitives.ConvertTo<string>(number) => text,
            (object[] items, _) => Array.ConvertAll(items, AsTyped),
            var (_, plain) => plain,
        };

    public bool Has(string property) => TryGet(property, out _);

    /// <summary>The property or key, or null if it is missing or blank.</summary>
    public object? Get(string property) => TryGet(property, out var value) && !Scalars.IsBlank(value) ? value : null;

    public string? GetText(string property) =>
        Get(property) is { } value ? CellText.Unescape(Scalars.Text(value)) : null;

    /// <summary>The argument's value for one piped object: a script block is run with that object as <c>$_</c>.</summary>
    public static object? Evaluate(Piped? item, object? argument, string parameter)
    {
        if (Unwrap(argument) is not ScriptBlock block)
        {
            return AsTyped(argument);
        }

        var source = item?.Source
            ?? throw Problems
                .ConflictingArguments($"-{parameter} is a script block, which needs piped input for $_.")
                .ToException();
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

    public ProblemException IsNot(string expected) =>
        Problems
            .WrongInput(
                source,
                Value is FileSystemInfo ? "a file, not what is in it"
                    : IsTag ? "a tag"
                    : IsRow && OwnType is null ? "without the properties needed"
                    : $"a {OwnType ?? Value.GetType().Name}",
                expected
            )
            .ToException();

    private bool TryGet(string property, out object? value)
    {
        if (Value is IDictionary table)
        {
            var key = table
                .Keys.Cast<object>()
                .FirstOrDefault(key => property.Equals(key.ToString(), StringComparison.OrdinalIgnoreCase));
            value = key is null ? null : Unwrap(table[key]);
            return key is not null;
        }

        try
        {
            var found = source.Properties[property];
            value = Unwrap(found?.Value);
            return found is not null;
        }
        catch (GetValueException exception)
        {
            throw Problems
                .WrongInput(
                    source,
                    $"an object whose {property} cannot be read ({exception.Message})",
                    "objects with plain values"
                )
                .ToException(exception);
        }
    }
}
