using System.Globalization;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Sheets.Columns;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Sheets.Syncing;

/// <summary>
/// The fields of a row or a task as invariant text, in which the sheet, the database and the memory can be compared.
/// A blank is the empty text; null is a field that is not known.
/// </summary>
internal sealed class FieldValues
{
    private const int LongestCell = 32_767;
    private static readonly TaskField[] AllPlain = [.. TaskFields.Plain];

    private readonly string?[] _texts = new string?[(int)ChoreField.AddTag];

    public static IReadOnlyList<ChoreField> Fields { get; } =
    [.. Enum.GetValues<ChoreField>().Except([ChoreField.AddTag])];

    /// <summary>The fields that define a task. The others are its id, its history, or computed.</summary>
    public static IReadOnlyList<ChoreField> Definitions { get; } =
    [.. Fields.Except([ChoreField.Id, ChoreField.LastPerformed, ChoreField.Due])];

    public string? this[ChoreField field]
    {
        get => _texts[(int)field];
        set => _texts[(int)field] = value;
    }

    public static FieldValues Of(ChoreRow row) =>
        new FieldValues
        {
            [ChoreField.Id] = Text(row.Id),
            [ChoreField.Name] = row.Name ?? "",
            [ChoreField.Owner] = Text(row.Owners),
            [ChoreField.Room] = row.Room ?? "",
            [ChoreField.Tags] = Text(row.Tags),
            [ChoreField.LastPerformed] = Text(row.LastPerformed),
            [ChoreField.Due] = Text(row.Due),
        }.WithPlain(AllPlain, row, (field, source) => source.Values[field]);

    /// <summary>The fields that the task's own row gives. Its tags and its due date take more than that.</summary>
    /// <param name="plain">The plain fields that are wanted, if not all.</param>
    public static FieldValues Of(TaskRow task, TaskField[]? plain = null) =>
        new FieldValues
        {
            [ChoreField.Id] = Text(task.Id),
            [ChoreField.Name] = task.Name,
            [ChoreField.LastPerformed] = Text(task.LastPerformed.Day),
        }.WithPlain(plain ?? AllPlain, task, (field, source) => field.Get(source));

    public FieldValues With(ChoreField field, string? text)
    {
        var copy = new FieldValues();
        _texts.CopyTo(copy._texts, 0);
        copy[field] = text;
        return copy;
    }

    public static string Text(long? number) => number?.ToString(CultureInfo.InvariantCulture) ?? "";

    public static string Text(DateOnly? day) => day?.ToIso() ?? "";

    public static string Text(IEnumerable<string>? tags) => tags is null ? "" : new TagList([.. tags]).ToString();

    public static bool IsDate(ChoreField field) => TypeOf(field) == FieldType.Day;

    /// <summary>The text as its field's type: a long, a day, a flag or text. A blank is null.</summary>
    public static object? Typed(ChoreField field, string? text) =>
        string.IsNullOrEmpty(text) ? null : TypeOf(field).ToCell(text);

    /// <summary>The text as a message shows it.</summary>
    public static string Show(ChoreField field, string text) =>
        Typed(field, text) switch
        {
            null => "blank",
            string words => Wording.Quote(words),
            _ => text,
        };

    /// <summary>
    /// Whether two values mean the same. The order of tags, outer spaces and the kind of line end do not count.
    /// </summary>
    public static bool Same(ChoreField field, string a, string b) =>
        field switch
        {
            _ when a == b => true,
            ChoreField.Owner or ChoreField.Tags => AreSameTags(a, b),
            ChoreField.Room => Names.Same(a, b),
            ChoreField.Name => FieldType.Text.AreSame(Names.Normalize(a), Names.Normalize(b)),
            _ => TypeOf(field).AreSame(a, b),
        };

    /// <summary>Whether the field is known, and not blank.</summary>
    public bool Has(ChoreField field) => !string.IsNullOrEmpty(this[field]);

    /// <summary>Forgets these fields.</summary>
    public FieldValues Without(ChoreField[] fields)
    {
        foreach (var field in fields)
        {
            this[field] = null;
        }

        return this;
    }

    /// <summary>Throws if a value is too long for a cell.</summary>
    public FieldValues RequireFit()
    {
        var index = Array.FindIndex(_texts, text => text?.Length > LongestCell);
        return index < 0
            ? this
            : throw Problems
                .TextTooLongForCell(this[ChoreField.Name]!, $"{(ChoreField)index}", _texts[index]!.Length)
                .ToException();
    }

    // An id is written as a period is: as a whole number.
    private static FieldType TypeOf(ChoreField field) =>
        field switch
        {
            ChoreField.Id => FieldType.Days,
            ChoreField.LastPerformed or ChoreField.Due => FieldType.Day,
            _ => field.AsPlain()?.Type ?? FieldType.Text,
        };

    private FieldValues WithPlain<T>(TaskField[] fields, T source, Func<TaskField, T, object?> valueOf)
    {
        foreach (var field in fields)
        {
            this[field.AsColumn()] = Households.Fields.Text(field.Show(valueOf(field, source))) ?? "";
        }

        return this;
    }

    private static bool AreSameTags(string a, string b) =>
        TagList.Parse(a).ToHashSet(Names.Comparer).SetEquals(TagList.Parse(b));
}
