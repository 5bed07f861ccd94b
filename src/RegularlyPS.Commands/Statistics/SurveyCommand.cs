using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Data;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Phones;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Statistics;

/// <summary>A cmdlet that looks back or ahead from one day, at the chosen tasks as they stood then.</summary>
public abstract class SurveyCommand : TaskCommand
{
    private DateOnly? _firstDayAhead;
    private DateOnly _surveyedDay = DateOnly.MaxValue;

    private protected SurveyCommand() { }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public virtual string[]? Tag { get; set; }

    [Parameter, ValidateNotNullOrEmpty, AnyDayCompleter]
    public virtual object? AsOf { get; set; }

    /// <summary>True where what was done matters, which retired tasks are a part of.</summary>
    private protected virtual bool CountsRetiredTasks => false;

    private protected override TaskScope Scope => CountsRetiredTasks ? TaskScope.All : TaskScope.InUseOn(_surveyedDay);

    private protected IEnumerable<object> PipedValues =>
        Batches().SelectMany(batch => batch.Input, (_, item) => item.Value);

    private protected DateOnly FirstDayAhead => _firstDayAhead ??= AsOfDay(Looking.MostlyAhead);

    private protected Window WindowFrom(object? from)
    {
        var lastDay = AsOfDay(Looking.Back);
        var firstDay = this.Day(from, "From", Looking.Back, start: lastDay);
        if (firstDay > lastDay)
        {
            throw Problems.FromAfterAsOf(firstDay.Value.ToIso(), lastDay.ToIso()).ToException();
        }

        return new Window(firstDay, lastDay);
    }

    /// <summary>Most urgent first, but tasks that were piped one by one stay in their order.</summary>
    private protected IReadOnlyList<RegularlyStatistics> Measure(Window window)
    {
        var keepsOrder = HasInput && PipedValues.All(value => value is RegularlyObject { ChosenTask: not null });
        return Survey(window.Today, (household, tasks) =>
        {
            var ordered = keepsOrder ? tasks : tasks.MostUrgentFirst(window.Today);
            var measured = RegularlyStatistics.Of(household, [.. ordered], window);
            return measured.Where(task => !CountsRetiredTasks || !task.Task.Row.IsRetired || task.Completions > 0);
        });
    }

    /// <summary>The chosen tasks as they stand on the day, most urgent first.</summary>
    private protected IReadOnlyList<RegularlyTask> TasksOn(DateOnly day) =>
        Survey(day, (household, tasks) =>
            tasks.MostUrgentFirst(day).Select(task => new RegularlyTask(household, task, day))
        );

    /// <summary>True after an empty pipeline or a mistyped name, which should not empty an existing report.</summary>
    private protected bool FoundNothing(int tasksFound)
    {
        var askedForSome = HasInput || ChoosesByArguments;
        return askedForSome && tasksFound == 0;
    }

    /// <summary>A sentence on the phones of these databases, which have been read already. Null if they have none.</summary>
    private protected string? PhonesLastReported(IEnumerable<string?> databasePaths)
    {
        var phones = databasePaths.Distinct().Where(File.Exists).SelectMany(PhonesOf);
        return LastReports.Sentence(phones, Today);

        // What there is to say of the file was said when its tasks were read.
        List<Phone> PhonesOf(string? path)
        {
            using var session = DatabaseSession.ForReading(path!, Observer.CancelledBy(ThrowIfCancelled));
            return session.ReadPhones();
        }
    }

    /// <summary>Shows <paramref name="look"/> each database and its chosen tasks, as of the day.</summary>
    private protected List<T> Survey<T>(DateOnly day, Func<Household, IEnumerable<TaskRow>, IEnumerable<T>> look)
    {
        _surveyedDay = day;
        var results = new List<T>();
        foreach (var selection in Selections())
        {
            var remarks = new Remarks();
            var found = this.Read(selection.Database, session =>
            {
                var chosen = selection.Choose(session.Household, remarks, Tag);
                var householdThen = AsOf is null ? session.Household : session.Household.AsOf(day);
                var chosenThen = chosen.Select(task => householdThen.FindTask(task.Id)).OfType<TaskRow>();
                return look(householdThen, chosenThen).ToList();
            });
            results.AddRange(found);
            Report(remarks);
        }

        return results;
    }

    private DateOnly AsOfDay(Looking looking) => this.Day(AsOf, nameof(AsOf), looking) ?? Today;
}
