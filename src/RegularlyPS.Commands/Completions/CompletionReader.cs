using System.Globalization;
using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completions;

/// <summary>Reads the day and note of a completion: from -Date and -Note, else from the piped row.</summary>
internal sealed class CompletionReader
{
    private const string Date = nameof(Date);
    private const string Note = nameof(Note);

    private readonly DatabaseLocation _database;
    private readonly object? _note;
    private readonly ScriptBlock? _dateBlock;
    private readonly DateOnly? _plainDay;
    private readonly Dictionary<Piped, object?> _dates = [];
    private readonly Dictionary<Piped, ProblemException> _failures = [];
    private readonly Func<object?, DateOnly?> _parse;

    public CompletionReader(
        RegularlyCommand command,
        DatabaseLocation database,
        IReadOnlyList<Piped> input,
        Remarks remarks,
        object? date = null,
        object? note = null,
        CultureInfo? culture = null
    )
    {
        (_database, _note, _dateBlock) = (database, note, Piped.Unwrap(date) as ScriptBlock);
        _plainDay =
            _dateBlock is not null && input.Count > 0
                ? null
                : command.Day(Piped.Evaluate(null, date, Date), Date, culture: culture);

        // All dates are gathered first, as any one of them may settle the order of day and month.
        foreach (
            var item in input.Where(item =>
                _dateBlock is not null || (_plainDay is null && Speaks(item) && item.Has(Date))
            )
        )
        {
            try
            {
                _dates[item] = _dateBlock is null ? item.Get(Date) : Piped.Evaluate(item, _dateBlock, Date);
            }
            catch (ProblemException exception)
            {
                _failures[item] = exception;
            }
        }

        _parse = DateColumns.Parser(_dates.Values, culture, remarks);
    }

    /// <summary>The day in the object's own Date property.</summary>
    public DateOnly? DayOf(Piped item) => _parse(item.Get(Date));

    /// <summary>What is blank or not given is null.</summary>
    public CompletionValues Read(Piped? item)
    {
        if (item is not null && _failures.TryGetValue(item, out var failure))
        {
            throw failure;
        }

        var note =
            _note is not null ? Piped.Evaluate(item, _note, Note)
            : item is not null && Speaks(item) ? item.GetText(Note)
            : null;
        return new(
            _plainDay ?? (item is null ? null : _parse(_dates.GetValueOrDefault(item))),
            note is null ? null : Scalars.Text(note),
            item?.Place
        );
    }

    /// <summary>For a new entry. Taking a blank date in a history for today would invent a completion.</summary>
    public CompletionValues ReadNew(Piped? item) =>
        Read(item) is var values && values.Day is null && item is not null && _dates.ContainsKey(item)
            ? throw Problems.DateRequired(Date).ToException()
            : values;

    // Our own objects only choose, unless they bring a completion from another database.
    private bool Speaks(Piped item) =>
        item.IsRow || (item.Value is RegularlyCompletion own && !_database.IsHomeOf(own));
}
