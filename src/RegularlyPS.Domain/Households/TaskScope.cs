namespace RegularlyPS.Domain.Households;

/// <summary>
/// The tasks that a list, a wildcard, a tag or a room takes in. A name or an id also reaches the tasks outside it.
/// </summary>
internal sealed class TaskScope(Func<TaskRow, bool> includes)
{
    public static TaskScope InUse { get; } = new(task => !task.IsRetired);

    public static TaskScope Retired { get; } = new(task => task.IsRetired);

    public static TaskScope All { get; } = new(_ => true);

    public static TaskScope InUseOn(DateOnly day) => new(task => !task.IsRetiredOn(day));

    public IReadOnlyList<TaskRow> Of(IEnumerable<TaskRow> tasks) => [.. tasks.Where(includes)];

    /// <summary>Of the tasks that have a name, those in the scope, or else the others.</summary>
    public IReadOnlyList<TaskRow> OfNamesakes(IReadOnlyList<TaskRow> namesakes) =>
        Of(namesakes) is { Count: > 0 } included ? included : namesakes;
}
