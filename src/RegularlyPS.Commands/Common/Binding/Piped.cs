using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Internal;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Common;

/// <summary>One object from the pipeline, numbered from 1.</summary>
internal sealed class Piped(PSObject source, int number)
{
    private bool? _isTag;
    private bool? _isPlanned;

    public PSObject Source => source;

    /// <summary>Null unless the object is a row that Import-ChoreSheet made.</summary>
    public RowOrigin? Origin { get; } = ImportedRows.OriginOf(source);

    public int Number => number;

    public object Value => source.BaseObject;

    /// <summary>
    /// The object's place in the input, for messages. Null for our own objects and plain values, which a message names.
    /// </summary>
    public string? Place => IsRow ? new RowPlace(null, null, number).ToString() : null;

    /// <summary>A bag of named values, as opposed to one of our objects, a file or a plain value.</summary>
    public bool IsRow => Value is not (RegularlyObject or string or FileSystemInfo or ValueType);

    /// <summary>The database that the object is, or came from.</summary>
    public DatabaseLocation? Database =>
        Value switch
        {
            RegularlyDatabase { Exists: false } missing => new(missing.Path, DatabaseSource.Default),
            FileInfo file => new(Paths.FollowLinks(file.FullName), DatabaseSource.Pipeline),
            _ => Original?.DatabasePath is { } path ? new(path, DatabaseSource.Pipeline) : null,
        };

    /// <summary>Our object itself, or the task that Select-Object copied along with its Tags.</summary>
    public RegularlyObject? Original => Value as RegularlyObject ?? CopiedTask;

    /// <summary>The name of our type that this is, also after Select-Object or a trip through Export-Clixml.</summary>
    public string? OwnType { get; } = OwnTypeOf(source);

    /// <summary>A tag in any form, even one that has been through a CSV file.</summary>
    public bool IsTag => _isTag ??= OwnType is nameof(RegularlyTag) || IsExportedTag;

    /// <summary>A row of Get-ChorePlan in any form, even one that has been through a CSV or JSON file.</summary>
    public bool IsPlanned =>
        _isPlanned ??= OwnType is null
            ? IsRow && PlannedRows.HasShapeOfPlan(this)
            : OwnType is nameof(RegularlyPlannedChore);

    /// <summary>False for our objects whose Id or Name is not a task's.</summary>
    public bool MayBeTask => !IsTag && (OwnType is null || IsNamedAfterTask || Has("TaskId"));

    private RegularlyTask? CopiedTask =>
        OwnType is null ? null : (Get(nameof(RegularlyTask.Tags)) as TagList)?.Holder as RegularlyTask;

    // Export-Csv adds no apostrophe to our tasks, tags and completions, and Import-ChoreSheet has taken them off.
    private bool HasTextAsStored =>
        OwnType is not null
        || ImportedRows.IsImported(source)
        || IsTag
        || Has(nameof(RegularlyTask.Age))
        || Has(nameof(RegularlyCompletion.TaskId));

    private bool IsExportedTag =>
        OwnType is null && IsRow && !ImportedRows.IsImported(source) && Has(nameof(RegularlyTag.TaskCount));

    private bool IsNamedAfterTask =>
        OwnType
            is nameof(RegularlyTask)
                or nameof(RegularlyStatistics)
                or nameof(RegularlyOccurrence)
                or nameof(RegularlyPlannedChore)
                or nameof(RegularlyMove)
                or nameof(RegularlyCompletion);

    /// <summary>The value without PowerShell's wrapper, lists included.</summary>
    public static object? Unwrap(object? value)
    {
        // What a statement without output leaves in a property. PowerShell itself shows it as $null.
        if (ReferenceEquals(value, AutomationNull.Value))
        {
            return null;
        }

        var plain = value is PSObject wrapped ? wrapped.BaseObject : value;
        return plain switch
        {
            DBNull => null,
            object[] items => Array.ConvertAll(items, Unwrap),
            _ => plain,
        };
    }

    /// <summary>
    /// As <see cref="Unwrap"/>, but a number that was typed as <c>007</c> or <c>1.50</c> is that text.
    /// </summary>
    public static object? AsTyped(object? argument)
    {
        if (argument is object[] items)
        {
            return Array.ConvertAll(items, AsTyped);
        }

        var plain = Unwrap(argument);
        if (argument is not PSObject || plain is null || Scalars.Number(plain) is null)
        {
            return plain;
        }

        // PowerShell keeps the text of a number on its wrapper.
        var typed = LanguagePrimitives.ConvertTo<string>(argument);
        return typed == LanguagePrimitives.ConvertTo<string>(plain) ? plain : typed;
    }

    public bool Has(string property) => TryGet(property, out _);

    /// <summary>The property or key, or null if it is missing or blank.</summary>
    public object? Get(string property) => TryGet(property, out var value) && !Scalars.IsBlank(value) ? value : null;

    public string? GetText(string property) => Unescaped(Get(property)) is { } value ? Scalars.Text(value) : null;

    /// <summary>One of the object's values, without the apostrophe that our CSV files put before a formula.</summary>
    public object? Unescaped(object? value) =>
        value is string text && text.StartsWith('\'') && !HasTextAsStored ? CellText.Unescape(text) : value;

    /// <summary>
    /// The argument's value for one piped object: a script block is run with that object as <c>$_</c>.
    /// </summary>
    public static object? Evaluate(Piped? item, object? argument, string parameter)
    {
        if (Unwrap(argument) is not ScriptBlock block)
        {
            return AsTyped(argument);
        }

        if (item is null)
        {
            var message = $"-{parameter} is a script block, which needs piped input for $_.";
            throw Problems.ConflictingArguments(message).ToException();
        }

        var source = item.Source;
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

    public ProblemException IsNot(string expected) => Problems.WrongInput(source, Describe(), expected).ToException();

    // A copy is a custom object whose type name is ours behind "Selected." or "Deserialized.".
    private static string? OwnTypeOf(PSObject source)
    {
        if (source.BaseObject is RegularlyObject own)
        {
            return own.GetType().Name;
        }

        if (source.BaseObject is not PSCustomObject || source.TypeNames is not [var name, ..])
        {
            return null;
        }

        var isCopy = name.Contains(".RegularlyPS.Regularly", StringComparison.Ordinal);
        return isCopy ? name[(name.LastIndexOf('.') + 1)..] : null;
    }

    private string Describe() =>
        this switch
        {
            { Value: FileSystemInfo } => "a file, not what is in it",
            { IsTag: true } => "a tag",
            { IsRow: true, OwnType: null } => "without the properties needed",
            _ => $"a {OwnType ?? Value.GetType().Name}",
        };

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
            var given = $"an object whose {property} cannot be read";
            throw Problems.WrongInput(source, given, "objects with plain values").ToException(exception);
        }
    }
}
