using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Sheets.Grids;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Readings;

/// <summary>
/// Every decision about how one list is read. <see cref="ChoreList.Read"/> follows it, and decides nothing.
/// </summary>
internal sealed record ListReading(ListBounds Bounds, ChoreLayout Layout, ColumnMap Columns, Corrections Corrections)
{
    public Fit Fit { get; init; }

    /// <summary>The evidence for the layout.</summary>
    public string Reason { get; init; } = "";

    public IReadOnlyDictionary<ChoreField, DateReading> DateOrders { get; init; } =
        new Dictionary<ChoreField, DateReading>();

    /// <summary>
    /// By row number. A row that has no entry is a chore, or is not used if the reading has <see cref="Chores"/>.
    /// </summary>
    public IReadOnlyDictionary<int, RowRole> Rows { get; init; } = new Dictionary<int, RowRole>();

    /// <summary>The chores of a rota, a log or a document. Null where each row is a chore.</summary>
    public IReadOnlyList<FoundChore>? Chores { get; init; }

    /// <summary>What the heading above the list, or the name of its sheet, says of all its rows.</summary>
    public ListHeading Heading { get; init; } = new();

    /// <summary>The columns whose values hold for the blank cells below.</summary>
    public IReadOnlyList<Column> FilledDown { get; init; } = [];

    /// <summary>The rows or their names are put together by us, so they cannot be written back.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>The list gives periods of its own, in whatever way.</summary>
    public bool HasPeriods { get; init; }

    public IReadOnlyList<Guess> Guesses { get; init; } = [];

    /// <summary>
    /// Every filled cell that is not used. A sheet's first list also has the cells outside all lists.
    /// </summary>
    public IReadOnlyList<LeftOut> LeftOut { get; init; } = [];

    /// <summary>The bad values that a layout met in putting <see cref="Chores"/> together.</summary>
    public IReadOnlyList<Problem> Errors { get; init; } = [];

    /// <summary>Why the list must not be read before the user has said more.</summary>
    public Problem? Refusal { get; init; }

    public ListReading With(params IEnumerable<Guess> guesses) => this with { Guesses = [.. Guesses, .. guesses] };

    /// <summary>The fields whose blank cells take a default or the value above. In these, a dash means none.</summary>
    public List<ChoreField> FieldsWithoutBlanks() =>
        [
            .. ChoreFields.Optional.Where(field =>
                Corrections.Defaults.ContainsKey(field) || FilledDown.Contains(Columns.ColumnOf(field))
            ),
        ];

    public RememberedReading ToRemember()
    {
        var columns = Columns.Roles.Where(role => role.Use != ColumnUse.Excluded).Select(Remember);
        return new(Bounds.Sheet, Bounds.Table?.Name, [.. columns]);

        RememberedColumn Remember(ColumnRole role) =>
            new(role.Column.Title, role.Use, role.Field)
            {
                Unit = role.Unit,
                DateOrder = role.Field is { } field ? DateOrders.GetValueOrDefault(field)?.Order : null,
            };
    }
}

/// <summary>Values for the rows that have none of their own.</summary>
internal sealed record ListHeading(
    PeriodReading? Period = null,
    string? Room = null,
    IReadOnlyList<string>? Owners = null,
    string? Text = null
);
