using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Tasks;

/// <summary>A cmdlet's arguments as a row. Plain values are read once, script blocks for each piped object.</summary>
internal sealed class TaskArguments(DateOnly today, CultureInfo? culture)
{
    private readonly List<(ChoreField Field, string Parameter, ScriptBlock Block)> _blocks = [];
    private readonly HashSet<ChoreField> _fields = [];
    private readonly HashSet<string> _warnings = [];
    private ChoreRow _plain = new();

    public CultureInfo? Culture => culture;

    /// <summary>The fields that a piped row need not have, or have right.</summary>
    public IReadOnlySet<ChoreField> Overridden => _fields;

    public bool IsEmpty => !HasScriptBlocks && _plain == new ChoreRow();

    public bool HasScriptBlocks => _blocks.Count > 0;

    public IReadOnlyCollection<string> Warnings => _warnings;

    /// <summary>Takes in an argument, if it was given. A bad one throws.</summary>
    public TaskArguments With(ChoreField field, string parameter, object? argument)
    {
        if (Piped.AsTyped(argument) is not { } value)
        {
            return this;
        }

        // A row's own tags are added too, and its own owner and room still help to find its task.
        if (field is not (ChoreField.AddTag or ChoreField.Owner or ChoreField.Room))
        {
            _fields.Add(field);
        }

        if (value is ScriptBlock block)
        {
            _blocks.Add((field, parameter, block));
        }
        else
        {
            _plain = Set(_plain, field, parameter, value);
        }

        return this;
    }

    /// <summary>The values that the arguments have for one piped object.</summary>
    public ChoreRow For(Piped? item)
    {
        var row = _plain;
        foreach (var (field, parameter, block) in _blocks)
        {
            // A script block that gives nothing is a blank cell. But empty text for Details erases, and so do no tags.
            var value = Piped.Evaluate(item, block, parameter);
            var isValue = field == ChoreField.Details ? value is not null : !Scalars.IsBlank(value);
            if (isValue)
            {
                row = Set(row, field, parameter, value!);
            }
            else if (field == ChoreField.Tags)
            {
                row = row with { Tags = [] };
            }
        }

        return row;
    }

    // A string is one tag, commas and all.
    private static string[] Tags(object value) =>
        value is string tag ? [Arguments.Name(tag)] : [.. Scalars.Tags(value)];

    private static TagList Owners(object value)
    {
        var owners = Scalars.IsBlank(value) ? throw Problems.BlankName().ToException() : Scalars.Owners(value);
        return new([.. owners.Select(NameWithoutWildcards)]) { IsInTurn = owners is TagList { IsInTurn: true } };
    }

    // Whoever types a wildcard here means to choose, and would make a tag called "Bed*".
    private static string NameWithoutWildcards(string name)
    {
        if (name.Contains('*'))
        {
            var message = $"'{name}' would be set as it stands. To choose by it, pipe from Get-RegularlyTask.";
            throw Problems.ConflictingArguments(message).ToException();
        }

        return name;
    }

    private ChoreRow Set(ChoreRow row, ChoreField field, string parameter, object value)
    {
        try
        {
            return field switch
            {
                ChoreField.Id => row with { Id = Scalars.Id(value) },
                ChoreField.Name => row with { Name = Arguments.Name(value) },
                ChoreField.Period => WithPlain(row, field, value) with
                {
                    Weekdays = Periods.WeekdaysIn(value),
                    Months = Periods.MonthsIn(value),
                },
                ChoreField.Tags => row with { Tags = Tags(value) },
                ChoreField.Owner => row with { Owners = Owners(value) },
                ChoreField.Room => row with { Room = NameWithoutWildcards(Arguments.Name(value)) },
                ChoreField.AddTag => row with { AddTags = Tags(value) },
                ChoreField.LastPerformed => row with { LastPerformed = Day(field, value, Looking.Back) },
                ChoreField.Due => row with { PutOffUntil = Day(field, value, Looking.Ahead) },
                _ => WithPlain(row, field, value),
            };
        }
        catch (ProblemException exception)
        {
            throw exception.Problem.At($"-{parameter}").ToException(exception.InnerException);
        }
    }

    private ChoreRow WithPlain(ChoreRow row, ChoreField column, object argument)
    {
        var field = column.AsPlain()!;
        var value = argument switch
        {
            _ when field.Type == FieldType.Day => Day(column, argument, Looking.Ahead),
            SwitchParameter flag => flag.IsPresent,
            _ => argument,
        };
        return value is null ? row : row with { Values = row.Values.With(field, field.Type!.Parse(value, Warn)) };
    }

    private DateOnly? Day(ChoreField field, object value, Looking looking)
    {
        if (Scalars.IsBlank(value))
        {
            throw Problems.DateRequired("The value").ToException();
        }

        // Only plain arguments may be in words. What a script block gives is read as strictly as a cell.
        var isFromBlock = _blocks.Exists(argument => argument.Field == field);
        var words = new DayWords(today, looking, culture ?? CultureInfo.CurrentCulture);
        return isFromBlock ? DayArguments.Read(value, culture, Warn) : DayArguments.Read(value, words, culture, Warn);
    }

    private void Warn(string warning) => _warnings.Add(warning);
}
