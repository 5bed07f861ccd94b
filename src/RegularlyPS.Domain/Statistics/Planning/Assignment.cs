namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>To whom a plan gives one turn of a task, and how long it takes.</summary>
/// <param name="Minutes">Null where chores are counted.</param>
internal sealed record Assignment(string? Person, double? Minutes)
{
    /// <summary>As in <c>15 min</c>.</summary>
    public string? Duration => Minutes is null ? null : FormattableString.Invariant($"{Minutes:0.#} min");
}
