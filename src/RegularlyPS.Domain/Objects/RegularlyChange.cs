using System.Collections.ObjectModel;
using RegularlyPS.Domain.Changes;

namespace RegularlyPS;

/// <summary>What one command changed.</summary>
public sealed class RegularlyChange : RegularlyObject
{
    private readonly RecordedChange _change;

    internal RegularlyChange(string databasePath, RecordedChange change)
        : base(databasePath) => _change = change;

    public long Id => _change.Id;

    public DateTime When => _change.At.LocalDateTime;

    public string Command => _change.Command;

    public string Summary => _change.Content.Changes.Summary;

    public EditList Edits => field ??= new EditList([.. ChangeEdits.Of(_change.Content)]);

    internal int RowCount
    {
        get
        {
            var changes = _change.Content.Changes;
            return changes.Tasks.Count + changes.Tags.Count + changes.Links.Count + changes.Log.Count;
        }
    }

    public override string ToString() => $"{Command}: {Summary}";
}

/// <summary>Edits that print, in Export-Csv too, as a line for each task or tag.</summary>
public sealed class EditList : ReadOnlyCollection<RegularlyEdit>
{
    internal EditList(RegularlyEdit[] edits)
        : base(edits) { }

    public override string ToString() => string.Join('\n', ChangeStep.Of(this).Select(step => step.Text));
}
