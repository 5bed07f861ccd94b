using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.OtherApps;

namespace RegularlyPS.Data.OtherApps.Loop;

/// <summary>A row of Loop's Repetitions table: what a habit had on one day.</summary>
/// <param name="Timestamp">Milliseconds since 1970 at the day's midnight in UTC, whatever the phone's time zone.</param>
/// <param name="Value">0 is not done, 1 implied, 2 done and 3 skipped. An amount is stored in thousandths.</param>
internal sealed record LoopEntry(long Habit, long Timestamp, long Value, string Notes)
{
    public const long Done = 2;

    private const long Skipped = 3;
    private const double UnitsPerAmount = 1000;

    private static readonly int FirstDayNumber = DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber;

    public bool HasPossibleDay => Timestamp >= 0 && DayNumber <= DateOnly.MaxValue.DayNumber;

    private long DayNumber => FirstDayNumber + (Timestamp / TimeSpan.MillisecondsPerDay);

    public static LoopEntry Of(AppCompletion done, long habit) =>
        new(habit, (done.Day.DayNumber - FirstDayNumber) * TimeSpan.MillisecondsPerDay, Done, done.Note.ToString());

    public bool IsCompletionOf(LoopHabit habit) => habit.IsNumeric == 0 ? Value == Done : Value is > 0 and not Skipped;

    /// <summary>An amount goes before the note, as in "2.5 km".</summary>
    public AppCompletion ToCompletion(LoopHabit habit)
    {
        var amount =
            habit.IsNumeric == 0 ? "" : FormattableString.Invariant($"{Value / UnitsPerAmount} {habit.Unit}").Trim();
        var note = amount == "" || Notes == "" ? amount + Notes : $"{amount}\n{Notes}";
        return new(DateOnly.FromDayNumber((int)DayNumber), CompletionNote.Parse(note));
    }
}
