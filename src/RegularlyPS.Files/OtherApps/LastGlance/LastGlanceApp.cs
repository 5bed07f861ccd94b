using RegularlyPS.Data;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Households;
using RegularlyPS.Domain.OtherApps;

namespace RegularlyPS.Files.OtherApps.LastGlance;

/// <summary>lastGLANCE. Its backup is a JSON file, in which a room is a category and an owner is a user.</summary>
internal sealed class LastGlanceApp(Observer observer) : IOtherApp
{
    public const string AppName = "lastGLANCE";

    // The app refuses the whole file for one text that is longer.
    private const int LongestName = 500;
    private const int LongestUserName = 100;
    private const int LongestDetails = 2000;

    public string Name => AppName;

    public string RestoreAdvice => "Restoring this file replaces all that lastGLANCE has.";

    public static string UserName(string name) => Cut(AppChore.NameOrPlaceholder(name), LongestUserName);

    public AppChore Fit(AppChore chore) =>
        chore with
        {
            Task = chore.TaskWithOnly(TaskFields.NotificationsEnabled, TaskFields.Season) with
            {
                Name = Cut(chore.Task.Name, LongestName),
                Period = chore.Task.IsRetired ? 0 : chore.Task.Period,
                Details = Cut(chore.Task.Details, LongestDetails),
            },
            Owners = [.. chore.Owners.Select(UserName)],
            Room = chore.Room is null ? null : Cut(AppChore.NameOrPlaceholder(chore.Room), LongestName),
            Tags = [],
        };

    public void Write(IReadOnlyList<AppChore> chores, Stream stream) => LastGlanceWriter.Write(chores, stream);

    public AppBackup? TryRead(string path, Remarks remarks) => LastGlanceReader.TryRead(this, path, observer, remarks);

    private static string Cut(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)];
}
