using RegularlyPS.Domain.Errors;

namespace RegularlyPS.Domain.OtherApps;

/// <summary>An app that a household can move to, by a backup that the app restores.</summary>
internal interface IOtherApp
{
    string Name { get; }

    /// <summary>What the user must know before giving the app a backup.</summary>
    string RestoreAdvice { get; }

    /// <summary>The chore as the app can hold it, without the values that the app has no place for.</summary>
    AppChore Fit(AppChore chore);

    /// <summary>Writes chores that have been fitted.</summary>
    void Write(IReadOnlyList<AppChore> chores, Stream stream);

    /// <summary>Null if the file is not of this app's kind. Throws if it is, but is damaged.</summary>
    AppBackup? TryRead(string path, Remarks remarks);
}

/// <param name="IsOurs">It is as Export-ChoreHistory wrote it, and so holds no work that was done in the app.</param>
internal sealed record AppBackup(IOtherApp App, IReadOnlyList<AppChore> Chores, bool IsOurs);
