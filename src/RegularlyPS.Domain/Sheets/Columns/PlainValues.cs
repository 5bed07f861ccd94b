using RegularlyPS.Domain.Households;

namespace RegularlyPS.Domain.Sheets.Columns;

/// <summary>A row's values for <see cref="TaskFields.Plain"/>, each in its field's own type. Null is a blank.</summary>
internal sealed record PlainValues
{
    private readonly object?[] _values;

    private PlainValues(object?[] values) => _values = values;

    public static PlainValues None { get; } = new(new object?[TaskFields.All.Count]);

    public object? this[TaskField field] => _values[field.Index];

    /// <param name="valueOf">Is asked for each field, in the table's order.</param>
    public static PlainValues Of(Func<TaskField, object?> valueOf)
    {
        var values = new object?[TaskFields.All.Count];
        foreach (var field in TaskFields.Plain)
        {
            values[field.Index] = valueOf(field);
        }

        return new(values);
    }

    public PlainValues With(TaskField field, object? value)
    {
        object?[] values = [.. _values];
        values[field.Index] = value;
        return new(values);
    }

    /// <summary>These values, with the other's in place of their blanks.</summary>
    public PlainValues FilledFrom(PlainValues other) =>
        ReferenceEquals(this, None) ? other : Of(field => this[field] ?? other[field]);

    public bool Equals(PlainValues? other) => other is not null && _values.SequenceEqual(other._values);

    public override int GetHashCode() => _values.Aggregate(0, HashCode.Combine);
}
