namespace RegularlyPS.Domain.Households;

/// <summary>How a field stands in the <see cref="DetailsLine"/>.</summary>
/// <param name="Write">The part for these extras, or null if they lack the field.</param>
/// <param name="Read">The extras with what a part says. Null if it is no such part, or if they have the field.</param>
internal sealed record LinePart(Func<TaskExtras, string?> Write, Func<TaskExtras, string, TaskExtras?> Read);

/// <summary>A row of <see cref="TaskFields"/>. Make one with <see cref="Of"/> or <see cref="OfExtras"/>.</summary>
internal sealed record TaskField : Field<TaskRow>
{
    private static readonly TaskRow Blank = new(0, "", 0);

    private readonly Func<TaskRow, object?> _get;
    private readonly Func<TaskRow, object?, TaskRow> _set;

    private TaskField(
        string name,
        Func<TaskRow, object?> get,
        Func<TaskRow, object?, TaskRow> set,
        Func<object, object?> show,
        Func<TaskRow, long> rank
    )
        : base(name, task => get(task) is { } value ? show(value) : null, (task, from) => set(task, get(from)), rank)
    {
        _get = get;
        _set = set;
        NameInEdits = name;
    }

    /// <summary>
    /// A field with a type is plain: it has a column and a parameter of its name. Other fields have commands.
    /// </summary>
    public FieldType? Type { get; private init; }

    /// <summary>Whether -Clear, or a cell that is emptied, takes the value away.</summary>
    public bool IsErasable { get; init; }

    /// <summary>Null for a column of the app's, and for the rests, which the line writes itself.</summary>
    public LinePart? LinePart { get; private init; }

    /// <summary>Its place in the table.</summary>
    public int Index { get; init; }

    /// <summary>The Property of its edits in Get-RegularlyChange.</summary>
    public string NameInEdits { get; init; }

    /// <summary>A plain field in one of the app's columns.</summary>
    /// <param name="rank">The lowest wins a conflict in a merge.</param>
    public static TaskField Of<T>(
        string name,
        FieldType type,
        Func<TaskRow, T> get,
        Func<TaskRow, T, TaskRow> set,
        Func<T, long> rank
    ) =>
        new(name, task => get(task), (task, value) => set(task, (T)value!), type.Show, task => rank(get(task)))
        {
            Type = type,
        };

    /// <summary>A field of <see cref="TaskExtras"/>, which is null for a task that lacks it.</summary>
    /// <param name="type">Null if it is not plain. Scripts then see a day as a DateTime, and all else as text.</param>
    /// <param name="rank">The lowest wins a conflict in a merge.</param>
    /// <param name="part">How the details line writes a value, and reads one back (null if the part is another's).</param>
    public static TaskField OfExtras<T>(
        string name,
        FieldType? type,
        Func<TaskExtras, T?> get,
        Func<TaskExtras, T?, TaskExtras> set,
        Func<T?, long> rank,
        (Func<T, string> Write, Func<string, T?> Read)? part = null
    )
    {
        var linePart = part is var (write, read)
            ? new LinePart(
                extras => get(extras) is { } value ? write(value) : null,
                (extras, text) => get(extras) is null && read(text) is { } value ? set(extras, value) : null
            )
            : null;
        return new(name, task => get(task.Extras), Set, type?.Show ?? ShowUntyped, task => rank(get(task.Extras)))
        {
            Type = type,
            LinePart = linePart,
        };

        TaskRow Set(TaskRow task, object? value) => task with { Extras = set(task.Extras, (T?)value) };
    }

    /// <summary>The task's value as a row of a list holds it: null for a blank.</summary>
    public object? Get(TaskRow task) => _get(task) is { } value && Type?.IsBlank(value) != true ? value : null;

    public TaskRow Set(TaskRow task, object value) => _set(task, value);

    public TaskRow Erase(TaskRow task) => Copy(task, Blank);

    /// <summary>A plain field's value as scripts see it.</summary>
    public object? Show(object? value) => value is null ? null : Type!.Show(value);

    // Each row of the table exists once.
    public bool Equals(TaskField? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Index;

    private static object? ShowUntyped(object value) =>
        value switch
        {
            DateOnly day => day.ToDateTime(TimeOnly.MinValue),
            _ => value.ToString(),
        };
}
