using RegularlyPS.Data.Disk;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.OtherApps;

namespace RegularlyPS.Data.OtherApps.Loop;

/// <summary>Loop Habit Tracker. Its backup is a SQLite file, which it merges into its own habits by their uuid.</summary>
internal sealed class LoopApp(Observer observer) : IOtherApp
{
    public const string AppName = "Loop";

    public string Name => AppName;

    public string RestoreAdvice =>
        "Loop's import adds to the habits that it has, and updates those of an earlier export.";

    public AppChore Fit(AppChore chore)
    {
        var task = chore.TaskWithOnly(TaskFields.Details, TaskFields.Retired);
        var reminder = chore.Task.NotificationsEnabled ? LoopHabit.TimeOf(chore.Task.NotificationTime) : null;
        return chore with
        {
            Task = task with { NotificationTime = reminder is null ? null : chore.Task.NotificationTime },
            Owners = [],
            Room = chore.HasNamesake ? chore.Room : null,
            Tags = [],
            Completions = [.. chore.Completions.GroupBy(done => done.Day, done => done.Note).Select(AsOne)],
        };
    }

    public void Write(IReadOnlyList<AppChore> chores, Stream stream) =>
        stream.Write(LoopWriter.Bytes(chores, observer));

    public AppBackup? TryRead(string path, Remarks remarks) =>
        DatabaseHeader.StartsFile(path, observer) ? new LoopReader(path, observer, remarks).TryRead(this) : null;

    private static AppCompletion AsOne(IGrouping<DateOnly, CompletionNote> day)
    {
        var text = string.Join('\n', day.Select(note => note.Text).Where(text => text != "").Distinct());
        return new(day.Key, new CompletionNote(text, []).CreditedTo(day.SelectMany(note => note.By)));
    }
}
