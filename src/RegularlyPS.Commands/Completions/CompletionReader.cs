using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Sniffing.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completions;

/// <summary>The arguments that give a completion its values. Date, Note and By may each be a script block.</summary>
internal sealed record CompletionArguments(object? Date, object? Note, object? By, CultureInfo? Culture)
{
    public static CompletionArguments None { get; } = new(null, null, null, null);
}

/// <summary>
/// Reads the day, the note and the credit of a completion: from the arguments, else from the piped row.
/// </summary>
internal sealed class CompletionReader
{
    private const string Date = nameof(CompletionArguments.Date);

    private readonly DatabaseLocation _database;
    private readonly CompletionArguments _arguments;
    private readonly Dictionary<Piped, CompletionRow> _rows;
    private readonly DateOnly? _dayOfAll;
    private readonly Dictionary<Piped, NamedValue> _days = [];
    private readonly Dictionary<Piped, ProblemException> _failures = [];
    private readonly Func<object?, DateOnly?> _parse;

    public CompletionReader(RegularlyCommand command, Batch batch, CompletionArguments arguments, Remarks remarks)
    {
        _database = batch.Database;
        _arguments = arguments;
        var rows = new CompletionRows(batch.Input);
        _rows = batch.Input.ToDictionary(item => item, rows.Of);

        var isForEachObject = Piped.Unwrap(arguments.Date) is ScriptBlock && batch.Input.Count > 0;
        if (!isForEachObject)
        {
            _dayOfAll = command.Day(Piped.Evaluate(null, arguments.Date, Date), Date, culture: arguments.Culture);
        }

        // All dates are gathered first, as any one of them may settle the order of day and month.
        if (_dayOfAll is null)
        {
            GatherDays(batch.Input);
        }

        _parse = DateOrders.Parser(_days.Values.Select(day => day.Value), arguments.Culture, guess =>
            remarks.Warn(guess.Message)
        );
    }

    /// <summary>The day that the object itself has, whatever the arguments say.</summary>
    public DateOnly? DayOf(Piped item) => _parse(_rows[item].Day?.Value);

    /// <summary>
    /// The note that the object itself has: empty if it is blank, and null if there is no such property.
    /// </summary>
    public string? NoteOf(Piped item) => _rows[item].Note is { } note ? note.Text ?? "" : null;

    /// <summary>What is blank or not given is null.</summary>
    public CompletionValues Read(Piped? item)
    {
        if (item is not null && _failures.TryGetValue(item, out var failure))
        {
            throw failure;
        }

        var row = SaidBy(item);
        var ownDay = item is null ? null : _days.GetValueOrDefault(item);
        return new(_dayOfAll ?? _parse(ownDay?.Value), ReadNote(item, row), item?.Place)
        {
            By = ReadCredit(item, row),
            IsFromHistory = row.Day is not null,
        };
    }

    /// <summary>
    /// For a new entry. To take a blank or unknown date in a history for today would invent a completion.
    /// </summary>
    public CompletionValues ReadNew(Piped? item)
    {
        var values = Read(item);
        if (values.Day is not null || item is null)
        {
            return values;
        }

        if (_days.TryGetValue(item, out var blank))
        {
            throw Problems.DateRequired(blank.Name.Trim()).ToException();
        }

        return SaidBy(item).UnknownDay is { } unknown
            ? throw Problems.UnknownDateColumn(unknown.Name).ToException()
            : values;
    }

    /// <summary>
    /// As <see cref="ReadNew"/>. But a row that Import-ChoreSheet made of a log holds all its chore's days.
    /// </summary>
    public IReadOnlyList<CompletionValues> ReadAllNew(Piped item)
    {
        var cell = _arguments.Date is null && item.IsRow ? item.Get(nameof(ChoreField.Completions)) : null;
        if (cell is null || !LoggedDay.AreIn(cell))
        {
            return [ReadNew(item)];
        }

        var (note, by) = (ReadNote(item, CompletionRow.Silent), ReadCredit(item, CompletionRow.Silent));
        return [.. LoggedDay.AllIn(cell).Select(WithArguments)];

        CompletionValues WithArguments(LoggedDay done)
        {
            var logged = CompletionNote.Parse(done.Note);
            return done.ToValues(item.Place) with { Note = note ?? logged.Text, By = by ?? logged.By };
        }
    }

    private void GatherDays(IReadOnlyList<Piped> input)
    {
        foreach (var item in input)
        {
            try
            {
                var day = _arguments.Date is null
                    ? SaidBy(item).Day
                    : new NamedValue(Date, Piped.Evaluate(item, _arguments.Date, Date));
                if (day is not null)
                {
                    _days[item] = day;
                }
            }
            catch (ProblemException exception)
            {
                _failures[item] = exception;
            }
        }
    }

    private string? ReadNote(Piped? item, CompletionRow row)
    {
        if (_arguments.Note is null)
        {
            return row.Note?.Text;
        }

        return Piped.Evaluate(item, _arguments.Note, nameof(CompletionArguments.Note)) is { } note
            ? Scalars.Text(note)
            : null;
    }

    // An empty -By takes a credit away, but an empty list in a row is a blank cell, and erases nothing.
    private IReadOnlyList<string>? ReadCredit(Piped? item, CompletionRow row)
    {
        if (_arguments.By is not null)
        {
            return Piped.Evaluate(item, _arguments.By, nameof(CompletionArguments.By)) is { } by
                ? Scalars.Owners(by)
                : null;
        }

        var names = row.By switch
        {
            { Value: string } cell => Scalars.Owners(cell.Text!),
            { Value: { } list } => Scalars.Owners(list),
            _ => [],
        };
        return names.Count > 0 ? names : null;
    }

    // A completion of this database only chooses: kept in a variable, it must not write its old values back.
    private CompletionRow SaidBy(Piped? item)
    {
        var onlyChooses =
            item is null
            || (item.Value is RegularlyObject own and not RegularlyPlannedChore && _database.IsHomeOf(own));
        return onlyChooses ? CompletionRow.Silent : _rows[item!];
    }
}
