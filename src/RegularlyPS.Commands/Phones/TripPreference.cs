using RegularlyPS.Commands.Common;
using RegularlyPS.Domain.Errors;
using RegularlyPS.Domain.Phones;

namespace RegularlyPS.Commands.Phones;

/// <summary>Who wins a trip's conflicts: a phone, the database or the workbook.</summary>
/// <param name="Path">The file of a phone or of the database.</param>
/// <param name="InSheetConflicts">What a phone has set is the database's by the time the workbook is synced.</param>
internal sealed record TripPreference(string? Path, SyncSide? InSheetConflicts)
{
    /// <param name="word">A phone's name, <c>Database</c>, <c>Sheet</c>, or the path of any of them.</param>
    public static TripPreference Of(
        string? word,
        Paths paths,
        IReadOnlyList<Phone> phones,
        string database,
        string? sheet
    )
    {
        if (word is null)
        {
            return new TripPreference(null, null);
        }

        bool Means(string? name, string path) =>
            word.Equals(name, StringComparison.OrdinalIgnoreCase)
            || Paths.Comparer.Equals(Paths.FollowLinks(paths.One(word)), path);

        var phone = phones.FirstOrDefault(phone => Means(phone.Name, phone.Path))
            ?? phones.FirstOrDefault(phone => Means(phone.Owner, System.IO.Path.GetDirectoryName(phone.Path)!));
        if (phone is not null || Means(nameof(SyncSide.Database), database))
        {
            return new TripPreference(phone?.Path ?? database, SyncSide.Database);
        }

        if (sheet is not null && Means(nameof(SyncSide.Sheet), Paths.FollowLinks(sheet)))
        {
            return new TripPreference(null, SyncSide.Sheet);
        }

        throw Problems.PreferIsNotOnTrip(word, [.. phones.Select(phone => phone.Name)]).ToException();
    }

    public bool Prefers(string path) => Paths.Comparer.Equals(Path, path);
}
