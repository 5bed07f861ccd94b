using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Households;

/// <summary>
/// A skip or a putting-off: the day that the user chose for a task's next time. The completion that ends it leaves it
/// in the row, so that it holds again if that tick was a mistake and is removed. The completion after that drops it.
/// </summary>
/// <param name="LastDone">
/// The newest completion that does not end it, or <see cref="NeverDone"/>. Null where <see cref="ChosenOn"/> says
/// enough, or if it was typed on the phone without either.
/// </param>
internal sealed record PutOff(DateOnly Until, bool IsSkip, DateOnly? LastDone)
{
    public static DateOnly NeverDone => DateOnly.MinValue;

    /// <summary>The day of the choice. A completion before it, such as a phone's that comes in late, ends nothing.</summary>
    public DateOnly? ChosenOn { get; init; }

    public bool IsEndedBy(DateOnly? lastDone) =>
        LastDone is null ? lastDone >= (ChosenOn ?? Until) : lastDone > LastDone;

    /// <summary>The same choice, to hold until the task is done later than it has been now.</summary>
    public PutOff After(DateOnly? lastDone) =>
        this with
        {
            LastDone = ChosenOn is null || lastDone >= ChosenOn ? lastDone ?? NeverDone : null,
        };

    public override string ToString() => $"{(IsSkip ? "skipped" : "put off")} to {Until.ToIso()}";
}
