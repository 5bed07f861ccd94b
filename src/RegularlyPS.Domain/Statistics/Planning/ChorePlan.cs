using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Domain.Statistics.Planning;

/// <summary>What one person does on one day.</summary>
/// <param name="Turns">Room by room, beginning with the room of the most pressing.</param>
/// <param name="Waiting">What is due to the person, and has no place in the day.</param>
internal sealed record PersonDay(
    DateOnly Day,
    string? Person,
    IReadOnlyList<ChoreTurn> Turns,
    IReadOnlyList<ChoreTurn> Waiting
)
{
    public double Minutes { get; } = Turns.Sum(turn => turn.Chore.Minutes);
}

/// <summary>
/// Who does what on which day. Each day is filled by the <see cref="DayRule"/> as if the days before it had gone to
/// plan, so a plan for a week is what seven plans for a day would give.
/// </summary>
internal sealed class ChorePlan(IReadOnlyList<ChoreToPlan> chores, DateOnly firstDay, int days, TimeGiven time)
{
    public DateOnly FirstDay => firstDay;

    public DateOnly LastDay => firstDay.Plus(days - 1);

    /// <summary>The people by name, and last whoever does the tasks without an owner.</summary>
    public IReadOnlyList<PersonTime> People { get; } =
    [
        .. DailyNeed
            .OfEach(chores, firstDay, days)
            .Select(own => new PersonTime(own.Person, own.Need, time))
            .OrderBy(own => own.Person is null)
            .ThenBy(own => own.Person ?? "", Names.Comparer),
    ];

    /// <summary>Each day of each person, worked out as it is asked for.</summary>
    public IEnumerable<PersonDay> Days()
    {
        var current = chores.ToArray();
        var timesDone = new int[current.Length];
        for (var dayNumber = firstDay.DayNumber; dayNumber <= LastDay.DayNumber; dayNumber++)
        {
            var day = DateOnly.FromDayNumber(dayNumber);
            var possible = current
                .Select((chore, index) => TurnOn(day, chore, index, timesDone[index]))
                .OfType<ChoreTurn>()
                .ToLookup(turn => turn.Person ?? "", Names.Comparer);
            foreach (var own in People)
            {
                var theirs = possible[own.Person ?? ""];
                var chosen = DayRule.Choose(theirs, day, own.On(day));
                foreach (var turn in chosen)
                {
                    current[turn.Index] = turn.Chore.DoneOn(day);
                    timesDone[turn.Index] = turn.Number;
                }

                var byRoom = chosen.GroupBy(turn => turn.Chore.Room).SelectMany(room => room);
                var waiting = theirs.Where(turn => turn.Due <= day && timesDone[turn.Index] < turn.Number);
                yield return new PersonDay(day, own.Person, [.. byRoom], [.. waiting]);
            }
        }
    }

    // Null if the chore may not be done on the day.
    private static ChoreTurn? TurnOn(DateOnly day, ChoreToPlan chore, int index, int timesDone)
    {
        if (chore.Row.NextDue(day) is not { } due || (due.Day > day && !chore.MayComeEarly(due, day)))
        {
            return null;
        }

        // A date past the end of the calendar comes out as its last day.
        if (due.Day == DateOnly.MaxValue)
        {
            return null;
        }

        // A day that the user chose holds even during a holiday.
        var isWorkingDay = chore.Row.Extras.Counts(day) || (due.Day == day && chore.Row.StandingPutOff?.Until == day);
        return isWorkingDay
            ? new ChoreTurn(index, chore, timesDone + 1, due.Day, chore.UrgencyTomorrow(due, day))
            : null;
    }
}
