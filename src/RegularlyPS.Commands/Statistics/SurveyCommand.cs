using System.Management.Automation;
using RegularlyPS.Commands.Common;
using RegularlyPS.Commands.Completers;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Statistics;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Statistics;

/// <summary>A cmdlet that looks back or ahead from one day, at the chosen tasks as they stood then.</summary>
public abstract class SurveyCommand : TaskCommand
{
    private protected SurveyCommand() { }

    [Parameter, ValidateNotNullOrEmpty, SupportsWildcards, TagCompleter]
    public string[]? Tag { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public object? AsOf { get; set; }

    private protected IEnumerable<object> PipedValues =>
        Batches().SelectMany(batch => batch.Input, (_, item) => item.Value);

    private DateOnly Day => this.Day(AsOf, nameof(AsOf)) ?? Today;

    private protected Window WindowFrom(object? from) =>
        new Window(this.Day(from, "From"), Day) is var window && window.From > window.Today
            ? throw Problems.FromAfterAsOf(window.From.Value.ToIso(), window.Today.ToIso()).ToException()
            : window;

    /// <summary>Most urgent first, but tasks that were piped one by one stay in their order.</summary>
    private protected IReadOnlyList<RegularlyStatistics> Measure(Window window)
    {
        var keepsOrder = HasInput && PipedValues.All(value => value is RegularlyObject { ChosenTask: not null });
        return Survey(
            (household, tasks) =>
                household.Measure([.. keepsOrder ? tasks : tasks.MostUrgentFirst(window.Today)], window)
        );
    }

    /// <summary>Null if tasks were asked for and there are none.</summary>
    private protected IEnumerable<RegularlyOccurrence>? LookAhead(int days)
    {
        var today = Day;
        var chosen = Survey(
            (household, tasks) => tasks.MostUrgentFirst(today).Select(task => new RegularlyTask(household, task, today))
        );
        return FoundNothing(chosen.Count) ? null : Forecast.Of(chosen, today, days);
    }

    /// <summary>True after an empty pipeline or a mistyped name, neither of which should empty a report that exists.</summary>
    private protected bool FoundNothing(int tasks) => tasks == 0 && (HasInput || Name is not null || Id is not null);

    private List<T> Survey<T>(Func<Household, IEnumerable<TaskRow>, IEnumerable<T>> look)
    {
        var (results, day) = (new List<T>(), Day);
        foreach (var selection in Selections())
        {
            var remarks = new Remarks();
            results.AddRange(this.Read(selection.Database, session =>
                {
                    var then = AsOf is null ? session.Household : session.Household.AsOf(day);
                    return look(
                            then,
                            selection
                                .Choose(session.Household, remarks, Tag)
                                .Select(task => then.FindTask(task.Id))
                                .OfType<TaskRow>()
                        )
                        .ToList();
                }));
            Report(remarks);
        }

        return results;
    }
}
