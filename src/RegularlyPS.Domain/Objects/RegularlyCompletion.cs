using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.Values;

namespace RegularlyPS;

/// <summary>One entry of a task's log.</summary>
public sealed class RegularlyCompletion : RegularlyObject
{
    private readonly Household _household;
    private readonly LogRow _row;

    internal RegularlyCompletion(Household household, LogRow row)
        : base(household.Path)
    {
        (_household, _row) = (household, row);
        Name = household.FindTask(row.TaskId)?.Name ?? "";
    }

    public long Id => _row.Id;

    public long TaskId => _row.TaskId;

    public string Name { get; }

    public DateTime? Date => _row.Date.Day?.ToDateTime();

    public string Note => CompletionNote.TextOf(_row.Note);

    /// <summary>Who did it, if that was said.</summary>
    public TagList By => field ??= new TagList([.. CompletionNote.Parse(_row.Note).By]);

    /// <summary>The name, with the room if other tasks have that name too.</summary>
    public string DisplayName => _household.DisplayNameOf(TaskId);

    internal override (long Id, string Name)? ChosenTask => (TaskId, Name);

    public override string ToString() => $"{Name} {_row.Date}";
}
