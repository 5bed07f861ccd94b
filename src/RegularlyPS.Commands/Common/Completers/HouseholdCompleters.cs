using System.Management.Automation;
using RegularlyPS.Data.Phones;
using RegularlyPS.Domain.Changes;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS.Commands.Completers;

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TaskCompleterAttribute() : ArgumentCompleterAttribute(typeof(TasksInUse))
{
    private sealed class TasksInUse() : TaskNames((task, _) => !task.IsRetired);
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class RetiredTaskCompleterAttribute() : ArgumentCompleterAttribute(typeof(RetiredTaskNames))
{
    private sealed class RetiredTaskNames() : TaskNames((task, _) => task.IsRetired);
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class ResumableTaskCompleterAttribute() : ArgumentCompleterAttribute(typeof(ResumableTasks))
{
    private sealed class ResumableTasks() : TaskNames((task, today) => ScheduleEdits.CanResume(task.Extras, today));
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class SeasonCompleterAttribute() : ArgumentCompleterAttribute(typeof(Seasons))
{
    /// <summary>The values that tasks have already, and then some examples of how to write one.</summary>
    private sealed class Seasons : Completer
    {
        private static readonly string[] Usual = ["Apr-Oct", "Nov-Mar", "Mar-May", "Jun-Aug", "Sep-Nov", "Dec-Feb"];

        protected override IEnumerable<Offer> Offers(CommandLine line) =>
            line.ReadHousehold()
                .Tasks.Select(task => task.Extras.Season?.ToString())
                .OfType<string>()
                .Concat(Usual)
                .Select(season => new Offer(season, season));
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TaskIdCompleterAttribute() : ArgumentCompleterAttribute(typeof(TaskIds))
{
    private sealed class TaskIds : Completer
    {
        protected override bool OffersNumbers => true;

        protected override IEnumerable<Offer> Offers(CommandLine line) =>
            line.ReadHousehold().Tasks.Select(task => new Offer(CellText.Of(task.Id), $"{task.Id}: {task.Name}"));
    }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TagCompleterAttribute() : ArgumentCompleterAttribute(typeof(AllTags))
{
    private sealed class AllTags() : TagNames(role: null);
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class OwnerCompleterAttribute() : ArgumentCompleterAttribute(typeof(Owners))
{
    private sealed class Owners() : TagNames(TagRole.Owner);
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class RoomCompleterAttribute() : ArgumentCompleterAttribute(typeof(Rooms))
{
    private sealed class Rooms() : TagNames(TagRole.Room);
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class PhoneCompleterAttribute() : ArgumentCompleterAttribute(typeof(PhoneNames));

[AttributeUsage(AttributeTargets.Property)]
internal sealed class TripSideCompleterAttribute() : ArgumentCompleterAttribute(typeof(TripSides))
{
    private sealed class TripSides : PhoneNames
    {
        protected override IEnumerable<Offer> Offers(CommandLine line) =>
            base.Offers(line).Concat(Enum.GetNames<SyncSide>().Select(side => new Offer(side, side)));
    }
}

internal class PhoneNames : Completer
{
    protected override IEnumerable<Offer> Offers(CommandLine line) =>
        (line.Read(PhoneList.ReadPhones) ?? []).Select(phone => new Offer(phone.Name, phone.Path));
}

/// <summary>The tasks that are worth offering today.</summary>
internal abstract class TaskNames(Func<TaskRow, DateOnly, bool> isOffered) : Completer
{
    private static DateOnly Today => DateOnly.FromDateTime(DateTime.Today);

    protected override IEnumerable<Offer> Offers(CommandLine line) =>
        line.ReadHousehold()
            .Tasks.Where(task => isOffered(task, Today))
            .OrderBy(task => task.Name, Names.Comparer)
            .Select(task => new Offer(task.Name, TipOf(task)));

    private static string TipOf(TaskRow task) =>
        task.Due(Today) is { } due
            ? $"{task.Name}: every {Wording.Count(task.Period, "day")}, due {due.ToIso()}"
            : task.Name;
}

/// <summary>The tags that have the role, or all tags.</summary>
internal abstract class TagNames(TagRole? role) : Completer
{
    protected override IEnumerable<Offer> Offers(CommandLine line)
    {
        var household = line.ReadHousehold();
        return RegularlyTag
            .Of(household, household.Tags.Where(tag => role is null || tag.Role == role))
            .Select(tag => new Offer(tag.Name, $"{tag.Name}: {Wording.Count(tag.TaskCount, "task")}"));
    }
}
