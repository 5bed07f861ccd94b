using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.Households;

/// <summary>
/// Chooses as <see cref="TaskChooser"/> does, within a narrowing, which may also tell namesakes apart.
/// </summary>
internal sealed class NarrowedChooser
{
    private readonly Household _household;
    private readonly Remarks _remarks;
    private readonly bool _forWriting;
    private readonly Narrowing _narrowing;
    private readonly List<Func<TaskRow, bool>> _ownerTests;
    private readonly List<Func<TaskRow, bool>> _roomTests;

    public NarrowedChooser(Household household, Remarks remarks, bool forWriting, Narrowing narrowing)
    {
        _household = household;
        _remarks = remarks;
        _forWriting = forWriting;
        _narrowing = narrowing;
        _ownerTests = TestsFor(narrowing.Owners, TagRole.Owner);
        _roomTests = TestsFor(narrowing.Rooms, TagRole.Room);
    }

    public TaskScope Scope { get; init; } = TaskScope.InUse;

    /// <summary>
    /// A task that is left out is an error only if a cmdlet that writes was given its id or exact name.
    /// </summary>
    public IReadOnlyList<TaskRow> Tasks(TaskSelector selector, bool isPiped)
    {
        var strict = new TaskChooser(_household, _remarks, _forWriting) { Scope = Scope };
        if (_narrowing.IsEmpty)
        {
            return strict.Tasks(selector);
        }

        // The narrowing comes before the scope, since a room may pick the retired one of two namesakes.
        var lenient = new TaskChooser(_household, _remarks, forWriting: false) { Scope = TaskScope.All };
        var found = lenient.Tasks(selector);
        var within = found.Where(IsWithin).ToList();
        var kept = lenient.IsExact(selector) ? Scope.OfNamesakes(within) : Scope.Of(within);
        if (!_forWriting || found.Count == 0)
        {
            return kept;
        }

        var asksForOneTask = selector.Id is not null || selector.Name is { Wildcard: null };
        if (kept.Count == 0 && asksForOneTask && !isPiped)
        {
            _remarks.Error(Problems.TaskNotFound(found[0].Name, within: _narrowing.ToString(), namesakes: found.Count));
        }

        return AreToldApart(kept) ? kept : [.. strict.Tasks(selector).Where(IsWithin)];
    }

    private bool IsWithin(TaskRow task) =>
        _ownerTests.Exists(test => test(task)) && _roomTests.Exists(test => test(task));

    // "Vacuum -Room Hall, Bedroom" is as clear as two commands, if each room has one such task.
    private bool AreToldApart(IReadOnlyList<TaskRow> tasks) =>
        _ownerTests.All(hasOwner => _roomTests.All(isInRoom => tasks.Where(hasOwner).Count(isInRoom) <= 1));

    private List<Func<TaskRow, bool>> TestsFor(IReadOnlyList<NamePattern> names, TagRole role) =>
        names.Count == 0 ? [_ => true] : [.. names.Select(name => TestFor(name, role))];

    private Func<TaskRow, bool> TestFor(NamePattern name, TagRole role)
    {
        var withRole = _household.Tags.Where(tag => tag.Role == role).ToList();
        var ids = name.Choose(withRole, tag => tag.Name).Select(tag => tag.Id).ToHashSet();
        if (ids.Count == 0 && name.Wildcard is null)
        {
            var noun = role == TagRole.Owner ? "owner" : "room";
            _remarks.Warn($"There is no {noun} '{name.Text}'. {AdviceFor(name, role, withRole)}");
        }

        return task => _household.TagsOf(task.Id).Any(tag => ids.Contains(tag.Id));
    }

    private string AdviceFor(NamePattern name, TagRole role, List<TagRow> withRole)
    {
        var namesake = _household.Tags.FirstOrDefault(tag => name.IsMatch(tag.Name));
        var nearest = name.Nearest(withRole.Select(tag => tag.Name));
        return (namesake, nearest) switch
        {
            ({ Role: TagRole.None }, _) =>
                $"There is such a tag: make it one with Set-RegularlyTag '{namesake.Name}' -Role {role}.",
            (not null, _) => $"Did you mean -{namesake.Role}?",
            (_, not null) => $"Did you mean '{nearest}'?",
            _ when withRole.Count == 0 => $"No task has one yet: give it with Set-RegularlyTask -{role}.",
            _ => "Get-RegularlyTag lists the tags with their roles.",
        };
    }
}
