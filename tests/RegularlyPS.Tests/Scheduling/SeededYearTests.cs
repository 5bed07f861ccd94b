using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Households;

namespace RegularlyPS.Tests.Scheduling;

/// <summary>
/// Years of late, early and missed ticks, skips and holidays. The oracle shares no code with the schedule, and finds
/// each day by walking the calendar.
/// </summary>
public class SeededYearTests
{
    private static readonly DateOnly Start = new(2027, 1, 1);

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_task_with_fixed_days_is_due_when_the_oracle_says_and_the_phone_follows(int seed)
    {
        var random = new Random(seed);
        var oracle = Oracle.Any(random);
        var life = new Life(oracle.Task);
        for (var today = Start; today < Start.AddDays(400); today = today.AddDays(1))
        {
            var daysUntilDue = oracle.Due(today).DayNumber - today.DayNumber;
            var chance = random.Next(100);
            if (chance < (daysUntilDue is <= 2 and >= -3 ? 25 : 2))
            {
                life.Edit(today, draft => draft.Log.Add(1, today));
                oracle.Tick(today);
            }
            else if (chance == 97)
            {
                life.Edit(today, draft => ScheduleEdits.Skip(draft, 1));
                oracle.Skip(today);
            }
            else if (chance == 98)
            {
                var from = today.AddDays(random.Next(-5, 20));
                var until = from.AddDays(random.Next(1, 22));
                life.Edit(today, draft => ScheduleEdits.Suspend(draft, 1, from, until));
                oracle.Holidays.Add((from, until));
            }
            else if (chance == 99 && daysUntilDue is >= 0 and < 7)
            {
                var day = today.AddDays(daysUntilDue + random.Next(1, 4));
                life.Edit(today, draft => ScheduleEdits.PutOff(draft, 1, day));
                oracle.PutOff(day);
            }

            var due = oracle.Due(today);
            Assert.Equal((today, due), (today, life.Task.Due(today)!.Value));
            Assert.True(oracle.IsFixedDay(due) || due == oracle.PutOffTo);

            // Only where our day is the earlier one does the phone keep its own.
            var byPeriod = oracle.LastDone.AddDays(oracle.Task.Period);
            Assert.Equal(due > byPeriod ? due : byPeriod, life.DueOnPhone(today));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_yearly_task_falls_due_in_every_season(int seed)
    {
        var random = new Random(seed);
        var firstMonth = random.Next(1, 11);
        var season = new Season(firstMonth, firstMonth + random.Next(1, 3));
        var on = seed % 2 == 0 ? FixedDays.OfWeek([(DayOfWeek)random.Next(7)]) : null;
        var lastDone = new DateOnly(2026, season.LastMonth, 25);
        var life = new Life(
            new(1, "Gutters", 365)
            {
                LastPerformed = lastDone,
                Extras = new() { Season = season, On = on },
            }
        );
        var yearsDue = new SortedSet<int>();
        DateOnly? tickOn = null;
        for (var today = lastDone.AddDays(1); today.Year < 2033; today = today.AddDays(1))
        {
            if (today.DayOfYear == 200)
            {
                var from = today.AddDays(random.Next(300));
                life.Edit(today, draft => ScheduleEdits.Suspend(draft, 1, from, from.AddDays(random.Next(7, 22))));
            }

            var due = life.Task.Due(today)!.Value;
            Assert.InRange(due.Month, season.FirstMonth, season.LastMonth);
            if (due <= today && yearsDue.Add(today.Year))
            {
                tickOn = random.Next(5) == 0 ? null : today.AddDays(random.Next(25));
            }

            if (today == tickOn)
            {
                var skips = random.Next(4) == 0 && on is null;
                life.Edit(today, skips ? draft => ScheduleEdits.Skip(draft, 1) : draft => draft.Log.Add(1, today));
            }
        }

        Assert.Equal(Enumerable.Range(2027, 6), yearsDue);
    }

    /// <summary>One task and its log, edited as the cmdlets do.</summary>
    private sealed class Life(TaskRow first)
    {
        private Household _household = Household.Of([first], [], [], [new LogRow(1, 1, first.LastPerformed, "")]);

        public TaskRow Task => _household.Tasks[0];

        public void Edit(DateOnly today, Action<Draft> edit)
        {
            var draft = new Draft(_household, today);
            draft.Log.Open([1]);
            edit(draft);
            var reread = draft.Task(1) with { StoredDetails = draft.Task(1).StoredDetails };
            _household = Household.Of([reread], [], [], [.. draft.Log.Of(1)]);
        }

        // The app adds the period to the newest log entry.
        public DateOnly DueOnPhone(DateOnly today)
        {
            var log = Markers.ToStore(_household, ChangeSet.None, today).Log.AppliedTo(_household.Log.ReadAll());
            return log.Max(entry => entry.Date.Day)!.Value.AddDays(Task.Period);
        }
    }

    private sealed class Oracle(bool isWeekly, int[] days, int period, Season? season)
    {
        private DateOnly? _skippedTo;

        public DateOnly LastDone { get; private set; } = Start.AddDays(-2);

        public DateOnly? PutOffTo { get; private set; }

        public List<(DateOnly From, DateOnly Until)> Holidays { get; } = [];

        public TaskRow Task =>
            new(1, "Bins", period)
            {
                LastPerformed = LastDone,
                Extras = new()
                {
                    On = isWeekly ? FixedDays.OfWeek(days.Select(day => (DayOfWeek)day)) : FixedDays.OfMonth(days),
                    Season = season,
                },
            };

        public static Oracle Any(Random random)
        {
            var isWeekly = random.Next(3) > 0;
            int[] days =
            [
                .. random.GetItems<int>(isWeekly ? [0, 1, 2, 3, 4, 5, 6] : [1, 10, 15, 29, 31], random.Next(1, 3)),
            ];
            var period = random.GetItems<int>(isWeekly ? [3, 7, 7, 14, 28] : [15, 30, 30, 60], 1)[0];
            var season = random.GetItems<Season?>([null, null, new(4, 10), new(11, 2)], 1)[0];
            return new(isWeekly, days, period, season);
        }

        public bool IsFixedDay(DateOnly day) =>
            isWeekly
                ? days.Contains((int)day.DayOfWeek)
                : days.Any(wanted => Math.Min(wanted, DateTime.DaysInMonth(day.Year, day.Month)) == day.Day);

        public void Tick(DateOnly today) => (LastDone, PutOffTo, _skippedTo) = (today, null, null);

        public void PutOff(DateOnly day) => (PutOffTo, _skippedTo) = (day, null);

        public void Skip(DateOnly today)
        {
            var day = Due(today);
            do
            {
                day = UsesEveryDay ? Walk(day.AddDays(1), IsFixedDay) : Following(day);
            } while (day <= today);

            (PutOffTo, _skippedTo) = (null, day);
        }

        public DateOnly Due(DateOnly today)
        {
            var due = Walk(PutOffTo ?? _skippedTo ?? Following(LastDone), day =>
                IsOpen(day) && (IsFixedDay(day) || day == PutOffTo)
            );

            // What is still undone when the season closes waits for the next.
            for (var day = due; day <= today; day = day.AddDays(1))
            {
                due = day > due && !IsInSeason(day) ? Walk(day, next => IsOpen(next) && IsFixedDay(next)) : due;
            }

            return due;
        }

        private bool UsesEveryDay => period <= (isWeekly ? 7 : 31);

        private static DateOnly Walk(DateOnly day, Func<DateOnly, bool> stops) =>
            Enumerable.Range(0, 1000).Select(day.AddDays).First(stops);

        private bool IsInSeason(DateOnly day) =>
            season is null
            || (
                season.FirstMonth <= season.LastMonth
                    ? day.Month >= season.FirstMonth && day.Month <= season.LastMonth
                    : day.Month >= season.FirstMonth || day.Month <= season.LastMonth
            );

        private bool IsOpen(DateOnly day) =>
            IsInSeason(day) && !Holidays.Exists(away => away.From <= day && day < away.Until);

        private DateOnly Following(DateOnly done) =>
            UsesEveryDay ? Walk(Nearest(done).AddDays(1), IsFixedDay) : Nearest(Nearest(done).AddDays(period));

        private DateOnly Nearest(DateOnly day) =>
            Enumerable
                .Range(0, 31)
                .SelectMany(away => new[] { day.AddDays(-away), day.AddDays(away) })
                .First(IsFixedDay);
    }
}
