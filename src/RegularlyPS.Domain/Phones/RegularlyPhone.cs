using RegularlyPS.Domain.Phones;

namespace RegularlyPS;

/// <summary>A phone that has been on a trip with the database.</summary>
public sealed class RegularlyPhone : RegularlyObject
{
    private readonly Phone _phone;

    internal RegularlyPhone(string databasePath, Phone phone, int? changesWaiting)
        : base(databasePath) => (_phone, ChangesWaiting) = (phone, changesWaiting);

    public string Name => _phone.Name;

    /// <summary>Who is credited with its new completions.</summary>
    public string? By => _phone.Owner;

    public DateTime? LastExport => _phone.ExportedAt?.LocalDateTime;

    /// <summary>Whether that export had loaded the result before it. Null after the phone's first trip.</summary>
    public bool? LoadedLastResult => _phone.HadLoaded;

    /// <summary>
    /// How many changes the next trip will bring it. Null if its last result is too old to be remembered.
    /// </summary>
    public int? ChangesWaiting { get; }

    /// <summary>Its export.</summary>
    public string Path => _phone.Path;

    public override string ToString() => Name;
}
