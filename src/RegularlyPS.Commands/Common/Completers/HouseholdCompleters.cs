using System.Management.Automation;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completers;

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TaskCompleterAttribute() : ArgumentCompleterAttribute(typeof(TaskNames))
{
    private sealed class TaskNames : Completer
    {
        protected override IEnumerable<Offer> Offers(CommandLine line) =>
            line.ReadHousehold()
                .Tasks.OrderBy(task => task.Name, Names.Comparer)
                .Select(task => new Offer(task.Name, TipOf(task)));

        private static string TipOf(TaskRow task) =>
            task.Due() is { } due
                ? $"{task.Name}: every {Wording.Count(task.Period, "day")}, due {due.ToIso()}"
                : task.Name;
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TagCompleterAttribute() : ArgumentCompleterAttribute(typeof(TagNames))
{
    private sealed class TagNames : Completer
    {
        protected override IEnumerable<Offer> Offers(CommandLine line)
        {
            var household = line.ReadHousehold();
            return RegularlyTag
                .Of(household, household.Tags)
                .Select(tag => new Offer(tag.Name, $"{tag.Name}: {Wording.Count(tag.TaskCount, "task")}"));
        }
    }
}
